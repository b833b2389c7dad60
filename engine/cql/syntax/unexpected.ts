/** Likely causes for a token that cannot stand where it does. */
import type { Fix } from './diagnostic.ts';
import type { Parser } from './parser.ts';
import { error, insertAt, joinSpans, ParseFault, replaceWith, type Problem } from './problem.ts';
import { describeToken, type Token } from './token.ts';
import type { FilterType } from './tree.ts';
import { conversionFix, describeType } from './type-check.ts';
import { refuseAsName, refuseOldWord } from './unknown-names.ts';

/** What each group of operators needs on its left. */
const LEFT_OPERANDS: [symbols: string[], needs: string, types: FilterType[]][] = [
  [['+'], 'a number or a string', ['number', 'string']],
  [['*', '/', '%'], 'a number', ['number']],
  [['|', '&', '->', '<-', 'attacks', 'attack', 'attackedby', 'attacked'], 'a set of squares', ['set']],
  [['==', '!=', '<', '<=', '>', '>='], 'a value', ['set', 'number', 'string', 'position']],
  [[':', '[<]', '[<=]', '[>]', '[>=]'], 'a position', ['position']],
  [['in'], 'a set of squares or a string', ['set', 'string']],
  [['~~', '['], 'a string', ['string']],
];

/** Words that only mean something as part of another filter, and which one. */
const OWNERS = new Map(
  Object.entries({
    '`move`': 'capture captures promote null',
    '`if`': 'then else',
    '`pin`': 'through',
    '`path`': 'focus keepallbest piecepath title verbose',
    '`line` or `path`': 'firstmatch lastposition nestban singlecolor',
    '`find`, `square` or `piece`': 'all',
    '`find`, `move` or a transform. The size of a set is `#x`': 'count',
    'the `cql( )` header': 'input output variations matchcount matchstring quiet',
  }).flatMap(([owner, words]) => words.split(' ').map((word) => [word, owner])),
);

const unexpected = (token: Token, message: string, fix?: Fix): Problem => error('unexpected', token.span, message, fix);

export const explainNegativeArrow = (arrow: Token): Problem =>
  unexpected(
    arrow,
    '`<-` is an arrow. To compare with a negative number, write `< -`.',
    replaceWith(arrow.span, '< -'),
  );

/** For `&` or `|` between tests. */
export function useConnective({ symbol, span, gap }: Token): Fix | undefined {
  const word = { '&': 'and', '|': 'or' }[symbol];
  return word ? replaceWith(span, gap === 'none' ? ` ${word} ` : word) : undefined;
}

/** Operators of other languages, which are two tokens here. */
const FOREIGN_OPERATORS = new Map([
  ['&&', 'and'],
  ['||', 'or'],
  ['<>', '!='],
  ['=>', '>='],
  ['=<', '<='],
]);

function foreignOperator(first: Token, second: Token): Problem | undefined {
  const meant =
    second.gap === 'none' && first !== second ? FOREIGN_OPERATORS.get(first.symbol + second.symbol) : undefined;
  if (!meant) return undefined;
  const span = joinSpans(first.span, second.span);
  const fix = replaceWith(span, first.gap === 'none' ? ` ${meant} ` : meant);
  return error('unexpected', span, `In CQL this operator is written \`${meant}\`.`, fix);
}

function explainPunctuation(parser: Parser, token: Token): Problem | undefined {
  const { span, symbol, text } = token;
  const before = parser.previous();
  const after = parser.peek(1);
  const foreign = foreignOperator(before, token) ?? foreignOperator(token, after);
  if (foreign) return foreign;
  switch (symbol) {
    case ',':
      return unexpected(
        token,
        'Arguments are separated by spaces, not commas.',
        replaceWith(span, after.gap === 'none' ? ' ' : '', 'Remove the comma'),
      );
    case '=':
      return unexpected(
        token,
        `\`=\` assigns to a variable, and ${describeToken(before)} cannot name one. To compare, write \`==\`.`,
        replaceWith(span, '=='),
      );
    case '+=':
    case '-=':
      if (before.symbol === ']')
        return unexpected(
          token,
          `An entry of a dictionary takes only \`=\`. Write \`D[key] = D[key] ${symbol[0]} …\`.`,
        );
      return refuseAsName(before);
    case '-->':
    case '<--':
      return unexpected(
        token,
        `\`${text}\` belongs to a \`line\`, which has one filter after each arrow. Put several filters in braces.`,
      );
    case '?':
    case '{*}':
    case '{+}':
      return unexpected(
        token,
        `\`${text}\` repeats a constituent of a \`line\` or a \`path\`, and there is none before it.`,
      );
  }
  return undefined;
}

/** An operator that the filter before it could not take. */
function explainOperator(parser: Parser, token: Token): Problem | undefined {
  const { symbol, span, text } = token;
  const [, needs, types] = LEFT_OPERANDS.find(([symbols]) => symbols.includes(symbol)) ?? [];
  if (!types) return undefined;
  const left = parser.latest?.end === parser.index ? parser.latest.node : undefined;
  if (symbol === '~~' && left?.type !== 'string' && parser.peek(1).kind !== 'string') {
    return unexpected(
      token,
      '`~~` matches a regular expression. Two complements need a space between them.',
      replaceWith(span, '~ ~'),
    );
  }
  if (symbol.startsWith('attack') && parser.peek(1).symbol === '(' && left?.type !== 'set') {
    return error('old-syntax', span, '`attack(x y)` belongs to CQL 5. Write `x attacks y`.');
  }
  if (symbol === '[' && left?.type !== 'string') {
    return error(
      'bad-designator',
      span,
      'A list has no spaces, and holds pieces (`[RQ]`) or squares (`[a1,h8]`), in one notation.',
    );
  }
  if (symbol === ':' && parser.peek(1).gap === 'none' && token.gap !== 'none' && left?.type !== 'position') {
    return error(
      'old-syntax',
      span,
      'Keywords that begin with `:` belong to CQL 3. Leave out the colon.',
      replaceWith(span, '', 'Remove the colon'),
    );
  }
  if (!left) return unexpected(token, `\`${text}\` needs ${needs} on its left.`);
  if (symbol === '<-' && left.type === 'number') return explainNegativeArrow(token);
  if (parser.heldOperand?.operator === token) {
    const number = left.type === 'number' ? left : parser.heldOperand.node;
    return error('type-mismatch', span, '`+` cannot join a string and a number.', conversionFix(number, ['string']));
  }
  if (types.includes(left.type))
    return unexpected(token, `\`${text}\` cannot go on with the filter before it. Put that filter in braces.`);
  const fix = useConnective(token) ?? conversionFix(left, types.slice(0, 1));
  return error(
    'type-mismatch',
    span,
    `\`${text}\` needs ${needs} on its left, but has ${describeType(left.type)}.`,
    fix,
  );
}

function explain(parser: Parser, token: Token): Problem | undefined {
  const { kind, text, span, symbol } = token;
  if (kind === 'result') {
    const message = `\`${text}\` is a game's result, which comes after \`result\`. A subtraction needs spaces.`;
    const isOperand = parser.previous().kind === 'punctuation' && !/[({})]/.test(parser.previous().symbol);
    return unexpected(
      token,
      message,
      isOperand ? replaceWith(span, text.replace('-', ' - ')) : insertAt(span.from, 'result '),
    );
  }
  if (kind === 'repetition') {
    const fix = text.includes(',') ? undefined : replaceWith(span, `{ ${text.slice(1, -1)} }`);
    return unexpected(
      token,
      `\`${text}\` repeats a constituent of a \`line\` or a \`path\`. A number in braces needs spaces.`,
      fix,
    );
  }
  if (symbol === 'cql') return unexpected(token, 'The `cql( )` header comes once, before all filters.');
  if (symbol === 'variations')
    return unexpected(
      token,
      '`variations` goes in the header, as `cql(variations)`. The test for a side line is `variation`.',
    );
  const owner = OWNERS.get(symbol);
  if (owner)
    return parser.peek(1).symbol === '='
      ? refuseAsName(token)
      : unexpected(token, `\`${text}\` can only be part of ${owner}.`);
  return (kind === 'punctuation' ? explainPunctuation(parser, token) : undefined) ?? explainOperator(parser, token);
}

/** The fault for the next token, if it can start no filter and the cause is a known one. */
export function explainUnexpected(parser: Parser): ParseFault | undefined {
  const token = parser.peek();
  if (token.kind === 'invalid') return new ParseFault();
  const problem = explain(parser, token);
  return problem && new ParseFault(problem);
}

/** The fault for a place that needs a filter and has none. */
export function explainMissingFilter(parser: Parser): ParseFault {
  const token = parser.peek();
  const before = parser.previous();
  if (token.kind === 'keyword') refuseOldWord(token);
  const explained = explainUnexpected(parser);
  if (explained) return explained;
  if (parser.atClose() && token.symbol && !parser.context.inBrackets) {
    return new ParseFault(
      unexpected(token, `This \`${token.text}\` closes nothing.`, replaceWith(token.span, '', 'Remove it')),
    );
  }
  const found =
    token.kind === 'end' && token.gap === 'blankLine' && parser.context.blankLineEnds
      ? 'a blank line, which ends a path'
      : describeToken(token);
  const after = before === token ? '' : ` after ${describeToken(before)}`;
  const span = token.kind === 'end' || token.kind === 'lineEnd' ? before.span : token.span;
  return new ParseFault(error('expected', span, `Expected a filter${after}, but found ${found}.`));
}
