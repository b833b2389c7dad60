/** Comments, messages, sorting and files. */
import { someNode } from '../children.ts';
import { fail, insertAt, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, SortKey } from '../tree.ts';
import { Level } from './levels.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import { atom, parseList, type Rules } from './rule.ts';
import { counted } from './type-check.ts';
import { acceptWholeDictionary } from './variables.ts';

function parsePart(parser: Parser): Node {
  const first = parser.peek();
  const slot = acceptWholeDictionary(parser);
  if (slot !== undefined) return { kind: 'dictionaryText', type: 'string', span: first.span, slot };
  return parser.within({ printedArgument: first }, () => parser.filter());
}

function parsePartList(parser: Parser): Node[] {
  return [parsePart(parser), ...parseList(parser, () => parsePart(parser))];
}

function parseParts(parser: Parser): Node[] {
  return parser.accept('(') ? parser.bracketed(')', () => parsePartList(parser)) : [parsePart(parser)];
}

function parsePrintLine(parser: Parser, word: Token): Node {
  const { kind, text } = parser.peek();
  const isUnknown = kind === 'name' && !parser.symbols.isDefined(text) && parser.peek(1).kind !== 'punctuation';
  if (isUnknown || kind === 'lineEnd') {
    const message =
      '`///` is no comment: it adds the values of the filters after it to the game. A comment begins with `//`.';
    fail('print-line', word.span, message, replaceWith(word.span, '//'));
  }
  const parts = parser.within({ blankLineEnds: false, afterDash: false }, () => parsePartList(parser));
  const span = parser.spanFrom(word);
  parser.expectKind('lineEnd', 'the end of the line that `///` prints');
  return { kind: 'comment', type: 'logical', span, parts };
}

function parseSortLabel(parser: Parser): Omit<SortKey, 'type'> {
  const quiet = parser.accept('quiet');
  const best = (['min', 'max'] as const).find((direction) => parser.accept(direction));
  if (parser.peek().kind === 'string' && parser.peek().text !== '') {
    return { label: parser.next().text, best: best ?? 'max', quiet };
  }
  if (best && parser.at('quiet')) {
    fail(
      'expected',
      parser.peek().span,
      `\`quiet\` comes before \`${best}\`.`,
      replaceWith({ from: parser.previous().span.from, to: parser.peek().span.to }, `quiet ${best}`),
    );
  }
  if (best) {
    const { span } = parser.previous();
    fail('expected', span, `\`sort ${best}\` needs a label in quotes.`, insertAt(span.to, ' "key"', 'Add a label'));
  }
  return { label: `<sort-id-${++parser.unlabelledSorts}>`, best: 'max', quiet };
}

function parseSort(parser: Parser, word: Token): Node {
  const settings = parseSortLabel(parser);
  const body = counted(parser.operand(Level.or, word.text, 'number', 'set', 'string'));
  if (body.kind === 'number') {
    fail(
      'old-syntax',
      body.span,
      '`sort` takes no range and no constant. Put the limits in the key: `sort 5 <= ply <= 20`.',
    );
  }
  if (settings.best === 'min' && someNode(body, ({ kind }) => kind === 'echo')) {
    fail(
      'bad-parameter',
      word.span,
      '`echo` gives its greatest value, so `sort min` cannot hold one. Negate the value instead.',
    );
  }
  const type = body.type === 'string' ? 'string' : 'number';
  const span = parser.spanFrom(word);
  return { kind: 'sort', type, span, key: parser.symbols.sortKey({ ...settings, type }, span), body };
}

const SIMILAR_WORDS = ['nosort', 'notransform'];

function parseSimilarPosition(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word, SIMILAR_WORDS);
  while (parameters.accept(SIMILAR_WORDS));
  const { text: file, span: fileSpan } = parser.expectKind('string', 'the name of a PGN file in quotes');
  if (!/\.(?:pgn|PGN)$/.test(file)) fail('bad-parameter', fileSpan, 'The name of this file must end in `.pgn`.');
  if ((parser.similarFile ??= file) !== file) {
    fail('bad-parameter', fileSpan, 'All `similarposition` filters of a query must name one file.');
  }
  const span = parser.spanFrom(word);
  const key = parameters.has('nosort')
    ? undefined
    : parser.symbols.sortKey({ label: 'submission game', type: 'number', best: 'min', quiet: false }, span);
  return { kind: 'similarPosition', type: 'logical', span, file, transforms: !parameters.has('notransform'), key };
}

export const OUTPUT_RULES: Rules = {
  '///': parsePrintLine,
  comment(parser, word) {
    const parts = parseParts(parser);
    return { kind: 'comment', type: 'logical', span: parser.spanFrom(word), parts };
  },
  message(parser, word) {
    const quiet = parser.accept('quiet');
    const parts = parseParts(parser);
    return { kind: 'message', type: 'logical', span: parser.spanFrom(word), parts, quiet };
  },
  str(parser, word) {
    const parts = parseParts(parser);
    return { kind: 'str', type: 'string', span: parser.spanFrom(word), parts };
  },
  removecomment: atom({ kind: 'removeComment', type: 'logical' }),
  sort: parseSort,
  readfile(parser, word) {
    const name = parser.operand(Level.sum, word.text, 'string');
    return { kind: 'readFile', type: 'string', span: parser.spanFrom(word), name };
  },
  writefile(parser, word) {
    const readString = (): Node => parser.operand(Level.sum, word.text, 'string');
    const [name, text] = parser.parenthesised(word.text, () => [readString(), readString()]);
    return { kind: 'writeFile', type: 'logical', span: parser.spanFrom(word), name, text };
  },
  similarposition: parseSimilarPosition,
};
