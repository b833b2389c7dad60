// Before a comment is searched, it loses the numbers that cannot matter, so that more comments share one answer.
import { I64, ifElse, select, when, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { numbersTouchedBy, Touches } from '../plan/regex-reach.ts';
import type { Scope } from '../scope.ts';
import { ifComment, remembered, type CallOut } from './call-outs.ts';
import type { Template } from './host.ts';
import { Comment } from './memory.ts';

const TEMPLATE_BITS = i64.const(Comment.flag * 2 - 1);
const BITS = {
  clock: i64.const((1n << BigInt(Comment.evalShift)) - (1n << BigInt(Comment.clockShift))),
  eval: i64.const(-1n << BigInt(Comment.evalShift)),
};

/** Studying a template takes as long as many searches, and pays only for the few that are used again and again. */
const MOST_STUDIED = 1000;
const LONGEST_STUDIED = 100;
const NOT_STUDIED = Touches.both | 4;

function studyTemplates(touches: (template: Template) => number): CallOut {
  const studied = new Map<string, number>();
  return (host) => {
    const template = host.template(0);
    if (template.length === 1) return 0;
    const key = JSON.stringify(template);
    if (studied.size < MOST_STUDIED && key.length <= LONGEST_STUDIED && !studied.has(key))
      studied.set(key, touches(template));
    return studied.get(key) ?? NOT_STUDIED;
  };
}

/** A string in which the pattern finds the same texts, though maybe at other offsets. */
export function withoutIdleNumbers(text: Code, pattern: string, scope: Scope): Code {
  const { unit } = scope;
  const touches = numbersTouchedBy(pattern);
  if (!touches) return text;
  return ifComment(scope, text, (comment) => {
    const touched = scope.local();
    /** Where a match could touch both numbers, one of them often rules it out alone. */
    const aloneOr = (number: 'clock' | 'eval', otherwise: Code): Code => {
      const withNumber = i64.and(comment, i64.or(TEMPLATE_BITS, BITS[number]));
      const rest = remembered(unit, `with ${number} ${pattern}`, [withNumber], (host) =>
        touches(host.template(0, number)),
      );
      return ifElse(I64, i64.eqz(rest), i64.const(Touches[number]), otherwise);
    };
    const ifTouched = (number: 'clock' | 'eval'): Code =>
      select(i32.and(i32.wrap(touched.get), i32.const(Touches[number])), BITS[number], i64.const(0));
    return [
      touched.set(remembered(unit, `touches ${pattern}`, [i64.and(comment, TEMPLATE_BITS)], studyTemplates(touches))),
      when(i64.eq(touched.get, i64.const(Touches.both)), touched.set(aloneOr('clock', aloneOr('eval', touched.get)))),
      i64.and(comment, i64.or(TEMPLATE_BITS, ifTouched('clock'), ifTouched('eval'))),
    ];
  });
}
