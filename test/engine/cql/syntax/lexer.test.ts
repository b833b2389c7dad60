import { describe, expect, it } from 'vitest';
import { squareName } from '../../../../engine/chess/square.ts';
import { highlight } from '../../../../engine/cql/syntax/highlight.ts';
import { lex } from '../../../../engine/cql/syntax/lexer.ts';
import { ANY_MASK, BLACK_MASK, letterMask, WHITE_MASK } from '../../../../engine/cql/syntax/piece-mask.ts';

const tokens = (text) =>
  lex(text)
    .tokens.slice(0, -1)
    .map(({ kind, symbol, text }) => symbol || `${kind}:${text}`)
    .join(' ');

describe('tokens', () => {
  it.each([
    ['1-0 11-0 1-0-1', 'result:1-0 number:11 - number:0 number:1 - result:0-1'],
    ['{3} { 3 } {,5}', 'repetition:{3} { number:3 } repetition:{,5}'],
    ['x<-5 ~~A', 'name:x <- number:5 ~~ designator:A'],
    ['b ab Kx a1z e9 _', 'designator:b name:ab name:Kx name:a1z name:e9 designator:_'],
    ['R[x]q--> o-o-o', 'designator:R [x] designator:q --> o-o-o'],
    ['"a\\n" \\t \\1 \\-2', 'string:a\\n string:\t regexGroup:\\1 regexGroup:\\-2'],
    ['\ufeff⬓♖♜a1―― ∪= ∙', 'flipcolor designator:♖♜a1 -- |= currentposition'],
    ['input ../my-games.pgn)', 'input fileName:../my-games.pgn )'],
    ['K // a\n; b\n//// c\n/* d\n */ Q', 'designator:K designator:Q'],
    ['/// K\rQ', '/// designator:K lineEnd: designator:Q'],
    ['/// K // runs on\nQ', '/// designator:K designator:Q lineEnd:'],
  ])('%s', (text, expected) => expect(tokens(text)).toBe(expected));

  it.each([
    ['K\n\nQ', 'blankLine'],
    ['K // note\r\n \t\r\nQ', 'blankLine'],
    ['K\n// note\nQ', 'newline'],
    ['K/*\n\n*/Q', 'space'],
  ])('tells a blank line from a line with a comment: %j', (text, gap) => expect(lex(text).tokens[1].gap).toBe(gap));
});

describe('designators', () => {
  it.each([
    ['b7', ANY_MASK, 'b7'],
    ['bb7', letterMask('b'), 'b7'],
    ['aa-b6', BLACK_MASK, 'a6 b6'],
    ['[A_][h8,a1-2]', WHITE_MASK | letterMask('_'), 'a1 a2 h8'],
    ['♕♜d-e4-5', letterMask('Q') | letterMask('r'), 'd4 e4 d5 e5'],
  ])('%s', (text, pieces, squares) => {
    const { designator } = lex(text).tokens[0];
    expect(designator.pieces).toBe(pieces);
    expect(designator.squares.toArray().map(squareName).join(' ')).toBe(squares);
  });
});

it('highlights unfinished and faulty text', () => {
  const text = 'flip {Ka1 /* c */ x≥2 é "open';
  expect(highlight(text).map(({ kind, from, to }) => `${kind}:${text.slice(from, to)}`)).toEqual([
    'transform:flip',
    'bracket:{',
    'designator:Ka1',
    'comment:/* c */',
    'name:x',
    'operator:≥',
    'number:2',
    'invalid:é',
    'invalid:"open',
  ]);
});
