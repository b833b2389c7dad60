/** A function's body is kept as tokens and read anew at each call, so its types may differ from call to call. */
import { explainUnexpected } from '../hints/unexpected.ts';
import { fail, insertAt } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, Slot } from '../tree.ts';
import type { Parser } from './parser.ts';
import type { Rules } from './rule.ts';
import { parseBraces } from './sequence.ts';
import type { FunctionDefinition } from './symbols.ts';
import { requireData } from './type-check.ts';
import { acceptWholeDictionary, defining, expectName } from './variables.ts';

function parseParameterNames(parser: Parser): string[] {
  const names = new Set<string>();
  while (!parser.atClose()) {
    if (parser.at(',')) throw explainUnexpected(parser);
    const { text, span } = expectName(parser);
    if (names.has(text)) fail('name-taken', span, `There is already a parameter \`${text}\`.`);
    names.add(text);
  }
  return [...names];
}

function skipBody(parser: Parser): Token[] {
  const start = parser.index;
  const open = parser.peek();
  if (open.kind === 'repetition') throw explainUnexpected(parser);
  parser.expect('{', 'to begin the body of the function');
  for (let depth = 1; depth > 0; parser.index++) {
    const { kind, symbol } = parser.tokens[parser.index];
    if (kind === 'end') {
      fail(
        'unclosed-bracket',
        open.span,
        'This `{` is not closed.',
        insertAt(parser.previous().span.to, '}', 'Add the missing `}`'),
      );
    }
    depth += Number(symbol === '{') - Number(symbol === '}');
  }
  parser.spend(parser.index - start, open.span);
  return [...parser.tokens.slice(start, parser.index), parser.tokens[parser.tokens.length - 1]];
}

function parseDefinition(parser: Parser, word: Token): Node {
  const name = expectName(parser);
  const { symbols } = parser;
  if (symbols.functions.has(name.text) || symbols.variableOf(name.text)) {
    fail('name-taken', name.span, `\`${name.text}\` is already defined.`);
  }
  defining(parser, name, () => {
    const parameters = parser.parenthesised(name.text, () => parseParameterNames(parser));
    symbols.functions.set(name.text, { parameters, body: skipBody(parser), outerParameters: symbols.parameters });
  });
  return { kind: 'declaration', type: 'logical', span: parser.spanFrom(word) };
}

/** A lone variable is passed by reference, as its slot. Anything else is a value. */
function parseArguments(parser: Parser): (Slot | Node)[] {
  const found = [];
  while (!parser.atClose()) {
    const argument = acceptWholeDictionary(parser) ?? parser.filter();
    found.push(typeof argument !== 'number' && argument.kind === 'variable' ? argument.slot : argument);
  }
  return found;
}

function readBody(parser: Parser, name: Token, body: Token[], parameters: Map<string, Slot>): Node {
  const { tokens, index, symbols } = parser;
  const outerParameters = symbols.parameters;
  Object.assign(parser, { tokens: body, index: 1 });
  symbols.parameters = parameters;
  parser.calls.push(name.text);
  try {
    return parser.within({ blankLineEnds: false }, () => parseBraces(parser, body[0]));
  } finally {
    parser.calls.pop();
    symbols.parameters = outerParameters;
    Object.assign(parser, { tokens, index, heldOperand: undefined });
  }
}

/** Reads a call from just after the function's name, and expands it. */
export function parseCall(parser: Parser, name: Token, definition: FunctionDefinition): Node {
  if (parser.calls.includes(name.text)) {
    fail('recursion', name.span, `\`${name.text}\` calls itself, which CQL functions cannot do.`);
  }
  const given = parser.parenthesised(name.text, () => parseArguments(parser));
  const span = parser.spanFrom(name);
  const wanted = definition.parameters.length;
  if (given.length !== wanted) {
    fail(
      'argument-count',
      span,
      `\`${name.text}\` takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given.length}.`,
    );
  }

  const slots: Slot[] = [];
  const values: Node[] = [];
  const parameters = new Map(definition.outerParameters);
  given.forEach((argument, position) => {
    const parameter = definition.parameters[position];
    if (typeof argument === 'number') return parameters.set(parameter, argument);
    const slot = parser.symbols.allocate(parameter, argument.span, requireData(argument, name.text));
    slots.push(slot);
    values.push(argument);
    return parameters.set(parameter, slot);
  });
  const body = readBody(parser, name, definition.body, parameters);
  return { kind: 'call', type: body.type, span, name: name.text, slots, values, body };
}

export const FUNCTION_RULES: Rules = { function: parseDefinition };
