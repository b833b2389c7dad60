/** Why a word is not known, and what was probably meant. */
import type { Parser } from '../grammar/parser.ts';
import { RESERVED_WORDS } from '../keywords.ts';
import { fail, insertAt, joinSpans, ParseFault, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import { refuseOldWord } from './old-words.ts';
import { closestWord } from './spelling.ts';

/** Words that chess players try first. */
const SYNONYMS = new Map(
  Object.entries({
    checkmate: 'mate',
    castles: 'castle',
    castling: 'castle',
    ep: 'enpassant',
    promotes: 'promote',
    promotion: 'promote',
    pinned: 'pin',
    rating: 'elo',
    opening: 'eco',
    material: 'power',
    defends: 'attacks',
    defendedby: 'attackedby',
    king: 'K',
    queen: 'Q',
    rook: 'R',
    bishop: 'B',
    knight: 'N',
    pawn: 'P',
    empty: '_',
    flipcolour: 'flipcolor',
  }),
);

export function refuseAsName({ text, span, kind }: Token): never {
  const meaning = kind === 'keyword' ? 'a reserved word' : 'a piece or a square';
  fail('reserved-name', span, `\`${text}\` is ${meaning}, so it cannot be a name.`);
}

/** Words that come close to being a piece designator. */
function refuseNearDesignator(parser: Parser, { text, span }: Token): void {
  if (/^[KQRBNPkqrbnpA][a-h]$/.test(text)) {
    fail('bad-designator', span, `A file needs its ranks, as in \`${text}1-8\`.`, insertAt(span.to, '1-8'));
  }
  if (/^[KQRBNPkqrnpA][1-8]$/.test(text)) {
    const meant = `${text[0]}a-h${text[1]}`;
    fail('bad-designator', span, `A rank needs its files, as in \`${meant}\`.`, replaceWith(span, meant));
  }
  if (/^[KQRBNPkqrbnpAa_]$/.test(text)) refuseSpacedList(parser, span);
  if (/^[KQRBNPkqrbnp]{2,}$/.test(text)) {
    fail('unknown-name', span, `A choice of pieces goes in brackets: \`[${text}]\`.`, replaceWith(span, `[${text}]`));
  }
}

/** `O-O` is three tokens, and `O-O-O` five. */
function refuseCapitalCastling(parser: Parser, { span }: Token): void {
  const written = /^O-O(?:-O)?/.exec(parser.sourceOf(span).slice(span.from, span.from + 'O-O-O'.length))?.[0];
  if (!written) return;
  const whole = { ...span, to: span.from + written.length };
  fail('unknown-name', whole, 'Castling is written in lower case.', replaceWith(whole, written.toLowerCase()));
}

const LONGEST_LIST = 130;

/** A list of squares that starts at the next token, and failed to be part of a designator. */
function refuseSpacedList(parser: Parser, span: Token['span']): never {
  const rest = parser.tokens.slice(parser.index, parser.index + LONGEST_LIST);
  const list = rest.slice(0, rest.findIndex(({ symbol }) => symbol === ']') + 1);
  const whole = joinSpans(span, list.at(-1)?.span ?? span);
  const squares = list.slice(1, -1).filter(({ symbol }) => symbol !== ',');
  const isMendable = squares.length > 0 && squares.every(({ designator }) => designator?.pieceLength === 0);
  const fix = isMendable
    ? replaceWith(joinSpans(list[0].span, whole), `[${squares.map(({ text }) => text).join(',')}]`)
    : undefined;
  fail(
    'bad-designator',
    whole,
    'Squares are written like `Ka-c8`, or as a list with commas and no spaces: `K[g1,h1]`.',
    fix,
  );
}

/** Fails for a name that has just been read. */
export function refuseUnknownName(parser: Parser, name: Token): never {
  const { text, span } = name;
  const { symbols, tokens } = parser;
  if (symbols.broken.has(text)) throw new ParseFault();
  if (parser.peek().kind === 'invalid') {
    symbols.broken.add(text);
    throw new ParseFault();
  }
  const defines = (token: Token, index: number): boolean =>
    token !== name &&
    token.kind === 'name' &&
    token.text === text &&
    (tokens[index + 1].symbol === '=' || tokens[index - 1]?.symbol === 'function');
  if (tokens.some(defines)) fail('unknown-name', span, `\`${text}\` is used before it is defined.`);
  if (parser.previous() !== name) {
    const message = `\`${text}\` has no value to change. Assign it one first, or make it \`persistent\` to count across games.`;
    fail('unknown-name', span, message, insertAt(span.from, 'persistent '));
  }
  refuseOldWord(name);
  refuseCapitalCastling(parser, name);

  if (
    /^(?:player|white|black|event|site|eco|date)$/.test(tokens[parser.index - 2]?.symbol) &&
    name.gap === 'space' &&
    /^[A-Z]/.test(text)
  ) {
    fail(
      'unknown-name',
      span,
      `\`${text}\` is not known. Text to search for goes in quotes.`,
      replaceWith(span, `"${text}"`),
    );
  }
  const own = [...symbols.parameters.keys(), ...symbols.definedNames().map((defined) => defined.name)];
  const isCase = RESERVED_WORDS.has(text.toLowerCase());
  if (!isCase) refuseNearDesignator(parser, name);
  const meant = SYNONYMS.get(text.toLowerCase()) ?? closestWord(text, [...own, ...RESERVED_WORDS]);
  if (meant) {
    fail('unknown-name', span, `\`${text}\` is not known. Did you mean \`${meant}\`?`, replaceWith(span, meant));
  }
  if (parser.at('in')) {
    fail(
      'unknown-name',
      span,
      `\`${text}\` is not known. A loop begins \`square ${text} in\` or \`piece ${text} in\`.`,
      insertAt(span.from, 'square '),
    );
  }
  fail('unknown-name', span, `\`${text}\` is not a filter, and no variable or function of that name is defined.`);
}
