import { refuseUnknownName } from '../hints/unknown-names.ts';
import type { Token } from '../token.ts';
import type { Node } from '../tree.ts';
import { UNRESERVED_BOARD_RULES } from './board.ts';
import { parseCall } from './function.ts';
import { parseElementLoop } from './board-loops.ts';
import type { Parser } from './parser.ts';
import { UNRESERVED_TAG_RULES } from './tags.ts';
import { isAssignment, parseAssignment, parseEntry } from './variables.ts';

const UNRESERVED_RULES = new Map(Object.entries({ ...UNRESERVED_BOARD_RULES, ...UNRESERVED_TAG_RULES }));

/** A filter that begins with a name, from just after it. */
export function parseName(parser: Parser, name: Token): Node {
  const after = parser.peek();
  const isPromotion = parser.context.afterDash && after.symbol === '=';
  if (isAssignment(after) && !isPromotion) return parseAssignment(parser, name, name);
  if (parser.accept('[element]')) return parseElementLoop(parser, name, name);

  const rule = UNRESERVED_RULES.get(name.text);
  if (rule && !parser.symbols.isDefined(name.text)) return rule(parser, name);

  const slot = parser.symbols.slotOf(name.text);
  if (slot === undefined) {
    return parseCall(parser, name, parser.symbols.functions.get(name.text) ?? refuseUnknownName(parser, name));
  }
  const { type } = parser.symbols.variables[slot];
  return type === 'dictionary' ? parseEntry(parser, name, slot) : { kind: 'variable', type, span: name.span, slot };
}
