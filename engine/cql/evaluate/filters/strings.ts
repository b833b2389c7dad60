// Strings and regular expressions.
import { pieceLetter } from '../../../chess/piece.ts';
import { NO_SQUARE, squareName } from '../../../chess/square.ts';
import type { CharacterAt, Node, RegexGroup, RegexOffset, Slice } from '../../syntax/tree.ts';
import { isTrue, mapValue, mapValues, type Builder, type Family, type Run } from '../builder.ts';
import { kindsIn } from '../effects.ts';
import type { GamePosition } from '../game-position.ts';
import { LIMITS } from '../limits.ts';
import type { RunState } from '../run-state.ts';
import { printValue, type Value } from '../values.ts';

export function concatenate(left: string, right: string, node: Node, state: RunState): string {
  if (left.length + right.length > LIMITS.stringLength) {
    state.fail(node, `A string grew beyond ${LIMITS.stringLength} characters`);
  }
  return left + right;
}

function printer(part: Node, build: Builder): Run<string> {
  const { log, query, variables } = build.state;
  const value = build.value(part);
  if (part.kind !== 'variable') return (at) => printValue(value(at), log);
  const { name, piece } = query.variables[part.slot];
  return (at) => {
    const held = variables.values[part.slot];
    if (held === undefined) return `<unbound: ${name}>`;
    const shown = value(at);
    if (!piece) return printValue(shown, log);
    const square = at.squareOf(held as number);
    return square === NO_SQUARE ? '' : pieceLetter(at.board.board[square]) + squareName(square);
  };
}

/** The arguments of `str`, `comment` or `message`, joined. */
export function joinedText(node: Node & { parts: Node[] }, build: Builder): Run<string> {
  const printers = node.parts.map((part) => printer(part, build));
  return (at) => printers.reduce((text, print) => concatenate(text, print(at), node, build.state), '');
}

/** Where a part of a string lies; undefined if a filter that says so has no value. */
type Bounds = (text: string, at: GamePosition) => [start: number, end: number] | undefined;

/** Of `s[start:end]`. */
export function sliceBounds(node: { start?: Node; end?: Node }, build: Builder): Bounds {
  const first = node.start ? build.number(node.start) : () => 0;
  const last = node.end ? build.number(node.end) : () => Infinity;
  return ({ length }, at) => {
    const clamp = (bound: number): number => Math.min(length, Math.max(0, bound < 0 ? bound + length : bound));
    const start = first(at);
    if (start === undefined) return undefined;
    const end = last(at);
    return end === undefined ? undefined : [clamp(start), Math.max(clamp(start), clamp(end))];
  };
}

/** Of `s[index]`. */
export function characterBounds(index: Node, build: Builder): Bounds {
  const indexAt = build.number(index);
  return ({ length }, at) => {
    const given = indexAt(at) ?? Infinity;
    const start = given < 0 ? given + length : given;
    return start >= 0 && start < length ? [start, start + 1] : undefined;
  };
}

function partOf(node: CharacterAt | Slice, build: Builder, boundsIn: Bounds): Run<Value> {
  const part = mapValue(build.string(node.text), (text, at) => {
    const bounds = boundsIn(text, at);
    return bounds && text.slice(...bounds);
  });
  return build.retracting(node, part);
}

function latestMatch(node: RegexGroup | RegexOffset, state: RunState): RegExpExecArray {
  const match = state.record.regexMatch;
  if (!match) state.fail(node, `There is no group ${node.group}, as no ~~ has matched just before`);
  if (node.group >= match.length) state.fail(node, `The latest regular expression has no group ${node.group}`);
  return match;
}

/** Noting where the groups lie takes several times as long as matching. */
const offsetFlag = ({ query }: RunState): string => (kindsIn(query).has('regexOffset') ? 'd' : '');

function toInteger(text: string): number | undefined {
  const value = /^-?\d+$/.test(text) ? Number(text) + 0 : NaN;
  return Number.isSafeInteger(value) ? value : undefined;
}

const asciiCase =
  (letters: RegExp, convert: (run: string) => string) =>
  (node: { operand: Node }, build: Builder): Run<Value> =>
    mapValue(build.string(node.operand), (text) => text.replace(letters, convert));

export const strings = {
  values: {
    string: (node) => () => node.value,
    str: joinedText,
    concatenate: (node, build) =>
      mapValues(build.string(node.left), build.string(node.right), (left, right) =>
        concatenate(left, right, node, build.state),
      ),
    length: (node, build) => mapValue(build.string(node.operand), (text) => text.length),
    toInt: (node, build) => mapValue(build.string(node.operand), toInteger),
    charCode: (node, build) =>
      mapValue(build.string(node.operand), (text) => (text.length === 1 ? text.charCodeAt(0) : undefined)),
    character: (node, build) =>
      mapValue(build.number(node.operand), (code) =>
        code >= 1 && code <= 255 ? String.fromCharCode(code) : undefined,
      ),
    lowercase: asciiCase(/[A-Z]+/g, (run) => run.toLowerCase()),
    uppercase: asciiCase(/[a-z]+/g, (run) => run.toUpperCase()),
    characterAt: (node, build) => partOf(node, build, characterBounds(node.index, build)),
    slice: (node, build) => partOf(node, build, sliceBounds(node, build)),
    indexOf: (node, build) =>
      mapValues(build.string(node.left), build.string(node.right), (part, text) => {
        const index = text.indexOf(part);
        return index < 0 ? undefined : index;
      }),
    regexMatch(node, build) {
      const { state } = build;
      const pattern = new RegExp(node.pattern, offsetFlag(state));
      return mapValue(build.string(node.text), (text) => {
        state.record.regexMatch = pattern.exec(text) ?? undefined;
        return state.record.regexMatch?.[node.group ?? 0];
      });
    },
    regexGroup: (node, build) => () => latestMatch(node, build.state)[node.group],
    regexOffset: (node, build) => () => latestMatch(node, build.state).indices?.[node.group]?.[0],
  },
  tests: {
    substring: (node, build) =>
      isTrue(mapValues(build.string(node.left), build.string(node.right), (part, text) => text.includes(part))),
    regexLoop(node, build) {
      const { state } = build;
      const [text, body] = [build.string(node.text), build.test(node.body)];
      const pattern = new RegExp(node.pattern, `${offsetFlag(state)}g`);
      return build.retracting(node, (at) => {
        const searched = text(at);
        if (searched === undefined) return false;
        for (const match of searched.matchAll(pattern)) {
          state.poll();
          state.record.regexMatch = match;
          body(at);
        }
        return true;
      });
    },
  },
} satisfies Family;
