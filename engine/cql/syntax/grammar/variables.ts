import { refuseAsName, refuseUnknownName } from '../hints/unknown-names.ts';
import { fail, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Assignment, AssignmentOperator, DataType, Node, Slot } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import type { Rules } from './rule.ts';
import { DATA_TYPES, requireData, requireType } from './type-check.ts';

/** The types that each operator works on. */
const ASSIGNMENTS: Partial<Record<string, readonly DataType[]>> = {
  '=': DATA_TYPES,
  '=?': ['set'],
  '|=': ['set'],
  '&=': ['set'],
  '+=': ['number', 'string'],
  '-=': ['number'],
  '*=': ['number'],
  '/=': ['number'],
  '%=': ['number'],
};

export const isAssignment = ({ symbol }: Token): boolean => ASSIGNMENTS[symbol] !== undefined;

export function expectName(parser: Parser): Token {
  const token = parser.peek();
  if (token.kind === 'designator' || token.kind === 'keyword') refuseAsName(token);
  return parser.expectKind('name', 'a name');
}

/** Reads the rest of what defines a name. If that fails, later uses of the name draw no errors of their own. */
export function defining<Result>(parser: Parser, name: Token, read: () => Result): Result {
  try {
    return read();
  } catch (fault) {
    parser.symbols.broken.add(name.text);
    throw fault;
  }
}

/** Reads on from just after the name. A persistent variable starts with a value, so `+=` may be its first mention. */
export function parseAssignment(parser: Parser, first: Token, name: Token, persistent = false): Assignment {
  const written = parser.peek();
  const types = ASSIGNMENTS[written.symbol] ?? parser.expected(`\`=\` or another assignment after \`${name.text}\``);
  const operator = parser.next().symbol as AssignmentOperator;
  const known = parser.symbols.variableOf(name.text);
  if (!known && !persistent && operator !== '=' && operator !== '=?') refuseUnknownName(parser, name);
  if (known?.piece) {
    const fix = operator === '=' ? replaceWith(name.span, `piece ${name.text}`) : undefined;
    fail(
      'variable-type',
      name.span,
      `\`${name.text}\` is a piece variable, which only \`piece ${name.text} = …\` can assign.`,
      fix,
    );
  }
  return defining(parser, name, () => {
    const value = parser.operand(Level.sum, written.text, ...types);
    const slot = parser.symbols.declare(name, requireData(value, written.text));
    return { kind: 'assign', type: 'logical', span: parser.spanFrom(first), slot, operator, value };
  });
}

function parseDictionary(parser: Parser, first: Token): Node {
  const name = expectName(parser);
  const persistent = first.symbol !== 'local';
  const known = parser.symbols.variableOf(name.text);
  const slot = parser.symbols.declare(name, 'dictionary');
  if (known && known.persistent !== persistent) {
    fail('variable-type', name.span, `\`${name.text}\` cannot be both local and lasting.`);
  }
  Object.assign(parser.symbols.variables[slot], { persistent, quiet: true });
  return parseEntry(parser, first, slot);
}

function parsePersistent(parser: Parser, word: Token): Node {
  if (parser.accept('dictionary')) return parseDictionary(parser, word);
  const quiet = parser.accept('quiet');
  const name = expectName(parser);
  const known = parser.symbols.variableOf(name.text);
  if (known && !known.persistent) {
    fail('variable-type', name.span, `\`persistent\` must come at the first mention of \`${name.text}\`.`);
  }
  const assignment = parseAssignment(parser, word, name, true);
  requireType(assignment.value, word.text, 'number', 'set', 'string');
  if (!known) Object.assign(parser.symbols.variables[assignment.slot], { persistent: true, quiet });
  return assignment;
}

function parseAtomic(parser: Parser, word: Token): Node {
  const assignment = parseAssignment(parser, word, expectName(parser));
  parser.symbols.variables[assignment.slot].atomic = true;
  parser.atomicSlots.add(assignment.slot);
  return assignment;
}

function parseIsBound(parser: Parser, word: Token): Node {
  const name = parser.peek().kind === 'string' ? parser.next() : expectName(parser);
  const span = parser.spanFrom(word);
  const operand: Node = {
    kind: 'isBound',
    type: 'logical',
    span,
    slot: parser.symbols.anticipate(name.text, name.span),
  };
  return word.symbol === 'isbound' ? operand : { kind: 'not', type: 'logical', span, operand };
}

function parseUnbind(parser: Parser, word: Token): Node {
  const name = expectName(parser);
  const slot = parser.symbols.slotOf(name.text) ?? refuseUnknownName(parser, name);
  if (parser.symbols.variables[slot].type !== 'dictionary' || !acceptKeyBracket(parser)) {
    return { kind: 'unbind', type: 'logical', span: parser.spanFrom(word), slot };
  }
  const key = parseKey(parser, slot);
  return { kind: 'dictionaryRemove', type: 'logical', span: parser.spanFrom(word), slot, key };
}

/** The first key or value in the text fixes the type of all. */
function fitToDictionary(parser: Parser, slot: Slot, field: 'keyType' | 'valueType', node: Node): Node {
  const dictionary = parser.symbols.variables[slot];
  const user = field === 'keyType' ? `${dictionary.name}[ ]` : `${dictionary.name}[ ] =`;
  const type = requireData(node, user);
  if (type === 'position' && dictionary.persistent) {
    fail('type-mismatch', node.span, 'A position lasts for one game, so only a `local dictionary` can hold it.');
  }
  return requireType(node, user, (dictionary[field] ??= type));
}

function parseKey(parser: Parser, slot: Slot): Node {
  return fitToDictionary(
    parser,
    slot,
    'keyType',
    parser.bracketed(']', () => parser.filter()),
  );
}

/** Reads the `[` after the name of a dictionary, if there is one. */
function acceptKeyBracket(parser: Parser): boolean {
  const { text, span, gap } = parser.peek();
  if (gap === 'none' && /^\[.+\]$/.test(text) && !parser.at('[')) {
    const message = `\`${text}\` is one token with a meaning of its own. As a key it needs spaces inside the brackets.`;
    fail('expected', span, message, replaceWith(span, `[ ${text.slice(1, -1)} ]`));
  }
  return parser.accept('[');
}

/** `D`, `D[key]` and `D[key] = value`, from just after the name. */
export function parseEntry(parser: Parser, first: Token, slot: Slot): Node {
  if (!acceptKeyBracket(parser)) return { kind: 'declaration', type: 'logical', span: parser.spanFrom(first) };
  const key = parseKey(parser, slot);
  if (parser.at('=') && !parser.context.afterDash) {
    parser.next();
    const value = fitToDictionary(parser, slot, 'valueType', parser.filter());
    return { kind: 'dictionaryWrite', type: 'logical', span: parser.spanFrom(first), slot, key, value };
  }
  const type = parser.symbols.variables[slot].valueType ?? 'logical';
  return { kind: 'dictionaryRead', type, span: parser.spanFrom(first), slot, key };
}

/** Reads the name of a dictionary, if one comes next with no key after it. */
export function acceptWholeDictionary(parser: Parser): Slot | undefined {
  const { kind, text } = parser.peek();
  if (kind !== 'name' || parser.symbols.variableOf(text)?.type !== 'dictionary' || parser.peek(1).symbol === '[') {
    return undefined;
  }
  return parser.symbols.slotOf(parser.next().text);
}

export const VARIABLE_RULES: Rules = {
  persistent: parsePersistent,
  atomic: parseAtomic,
  isbound: parseIsBound,
  isunbound: parseIsBound,
  unbind: parseUnbind,
  dictionary: parseDictionary,
  local(parser, word) {
    parser.expect('dictionary', 'after `local`');
    return parseDictionary(parser, word);
  },
};
