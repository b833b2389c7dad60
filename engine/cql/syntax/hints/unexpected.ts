/** Likely causes for a token that cannot stand where it does. */
import type { Fix } from '../diagnostic.ts';
import type { Parser } from '../grammar/parser.ts';
import { error, insertAt, ParseFault, replaceWith, type Problem } from '../problem.ts';
import { describeToken, type Token } from '../token.ts';
import { explainForeignOperator, explainOperator } from './misused-operators.ts';
import { refuseOldWord } from './old-words.ts';
import { refuseAsName } from './unknown-names.ts';

/** For each filter, the words that mean something only as part of it. */
const PARTS = {
  '`move`': 'capture captures promote null',
  '`if`': 'then else',
  '`pin`': 'through',
  '`path`': 'focus keepallbest piecepath title verbose',
  '`line` or `path`': 'firstmatch lastposition nestban singlecolor',
  '`find`, `square` or `piece`': 'all',
  '`find`, `move` or a transform. The size of a set is `#x`': 'count',
  'the `cql( )` header': 'input output matchcount matchstring quiet',
  'the header, as `cql(variations)`. The test for a side line is `variation`': 'variations',
};

const OWNERS = new Map(
  Object.entries(PARTS).flatMap(([owner, words]) => words.split(' ').map((word) => [word, owner])),
);

interface Cause {
  message: string;
  fix?: Fix;
}

function strayResult({ text, span }: Token, before: Token): Cause {
  const isOperand = before.kind === 'punctuation' && !/[({})]/.test(before.symbol);
  return {
    message: `\`${text}\` is a game's result, which comes after \`result\`. A subtraction needs spaces.`,
    fix: isOperand ? replaceWith(span, text.replace('-', ' - ')) : insertAt(span.from, 'result '),
  };
}

function straySuffix({ text, span }: Token): Cause {
  const message = `\`${text}\` repeats a constituent of a \`line\` or a \`path\`, and there is none before it.`;
  const number = /^\{(\d+)\}$/.exec(text)?.[1];
  if (!number) return { message };
  return { message: `${message} A number in braces needs spaces.`, fix: replaceWith(span, `{ ${number} }`) };
}

function causeOf(token: Token, before: Token, after: Token): Cause | undefined {
  const { kind, symbol, span, text } = token;
  if (kind === 'result') return strayResult(token, before);
  if (kind === 'repetition' || ['?', '{*}', '{+}'].includes(symbol)) return straySuffix(token);
  switch (symbol) {
    case ',':
      return {
        message: 'Arguments are separated by spaces, not commas.',
        fix: replaceWith(span, after.gap === 'none' ? ' ' : '', 'Remove the comma'),
      };
    case '=':
      return {
        message: `\`=\` assigns to a variable, and ${describeToken(before)} cannot name one. To compare, write \`==\`.`,
        fix: replaceWith(span, '=='),
      };
    case '+=':
    case '-=':
      if (before.symbol !== ']') return { message: `\`${text}\` needs the name of a variable on its left.` };
      return { message: `An entry of a dictionary takes only \`=\`. Write \`D[key] = D[key] ${symbol[0]} …\`.` };
    case '-->':
    case '<--':
      return {
        message: `\`${text}\` belongs to a \`line\`, which has one filter after each arrow. Braces hold several.`,
      };
    case 'cql':
      return { message: 'The `cql( )` header comes once, before all filters.' };
  }
  const owner = OWNERS.get(symbol);
  if (owner && after.symbol === '=') refuseAsName(token);
  return owner ? { message: `\`${text}\` can only be part of ${owner}.` } : undefined;
}

function explain(parser: Parser): Problem | undefined {
  const [before, token, after] = [parser.previous(), parser.peek(), parser.peek(1)];
  const foreign = explainForeignOperator(before, token) ?? explainForeignOperator(token, after);
  if (foreign) return foreign;
  const cause = causeOf(token, before, after);
  return cause ? error('unexpected', token.span, cause.message, cause.fix) : explainOperator(parser, token);
}

/** The fault for the next token, if it can start no filter and the cause is a known one. */
export function explainUnexpected(parser: Parser): ParseFault | undefined {
  if (parser.peek().kind === 'invalid') return new ParseFault();
  const problem = explain(parser);
  return problem && new ParseFault(problem);
}

/** The fault for a place that needs a filter and has none. */
export function explainMissingFilter(parser: Parser): ParseFault {
  const [before, token] = [parser.previous(), parser.peek()];
  if (token.kind === 'keyword') refuseOldWord(token);
  const explained = explainUnexpected(parser);
  if (explained) return explained;
  if (parser.atClose() && token.symbol && !parser.context.inBrackets) {
    const fix = replaceWith(token.span, '', 'Remove it');
    return new ParseFault(error('unexpected', token.span, `This \`${token.text}\` closes nothing.`, fix));
  }
  const endsPath = token.gap === 'blankLine' && parser.context.blankLineEnds;
  const found = endsPath ? 'a blank line, which ends a path' : describeToken(token);
  const place = before === token ? '' : ` after ${describeToken(before)}`;
  const span = token.kind === 'end' || token.kind === 'lineEnd' ? before.span : token.span;
  return new ParseFault(error('expected', span, `Expected a filter${place}, but found ${found}.`));
}
