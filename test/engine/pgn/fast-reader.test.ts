import { expect, test } from 'vitest';
import type { MoveNode } from '../../../engine/chess/game.ts';
import { ScanBlockBuilder } from '../../../engine/packed/scan-block.ts';
import { parseBatch } from '../../../engine/pgn/batch.ts';
import { FastReader } from '../../../engine/pgn/fast/game-reader.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { smallGame } from './support.ts';

const random = seededRandom(5);
const some = (pieces: string[], most: number) =>
  Array.from({ length: random.between(1, most) }, () => random.pick(pieces)).join('');

// prettier-ignore
const CLOCKS = ['0:02:56', '0:00:00', '1:59:59.9', '12:00:01', '01:00:00', '100:00:00', '0:60:00', '0:1:2', '0:00:001', '5:00', '0:00:01.'];
// prettier-ignore
const EVALS = ['0.17', '-0.00', '-12.3', '0.17,23', '1.5,', '+0.2', '#3', '#-12', '#0', '#03', '#1.5', '00.10', '105.25', '1.234', '7', '1.', '-'];
const WORDS = [
  ' ',
  ' ',
  'Good',
  'move.',
  '[#]',
  '[%cal Ge2e4]',
  '(1. e4)',
  '$1',
  '1-0',
  'é',
  '\u00a0',
  '|',
  '"',
  '\\ ',
  ';',
];

const randomComment = () =>
  some(
    [`[%clk ${random.pick(CLOCKS)}]`, `[%eval ${random.pick(EVALS)}]`, ' ', random.pick(WORDS), random.pick(WORDS)],
    4,
  );

function randomText() {
  const game = randomGame(random, { maxPlies: 24, annotated: random.chance(0.6) });
  const visit = (node: MoveNode) => {
    while (random.chance(0.4)) (node.comments ??= []).push(randomComment());
    node.children.forEach(visit);
  };
  visit(game.root);
  const [tags, moves] = writeGame(game).split('\n\n');
  const suffixed = moves.replace(/ \$([1-6])\b/g, (nag, digit) =>
    random.pick([nag, ['!', '?', '!!', '??', '!?', '?!'][digit - 1]]),
  );
  const spaced = suffixed.replace(/[ ]|(?<=[{(])|(?=[})])/g, (space) =>
    random.chance(0.2) ? some([' ', '\n', '\r\n', '\t'], 2) : space,
  );
  return `${random.chance(0.8) ? tags.replace(/\\./g, '') : tags}\n\n${spaced}\n\n`;
}

const ODDITIES = [
  '{',
  '}',
  '(',
  ')',
  '()',
  '{}',
  '{ }',
  '{x}',
  '\\',
  '$',
  '$256',
  '$7',
  '!',
  '?',
  '\n%',
  ';',
  ' * ',
  '\xe9',
];

function withOddity(text: string) {
  const at = text.indexOf(random.pick([' ', ')', '}', '\n']), random.between(text.indexOf('\n\n'), text.length - 1));
  const place = (at < 0 ? text.length - 2 : at) + random.below(2);
  return text.slice(0, place) + random.pick(ODDITIES) + text.slice(place);
}

function expectAgreement(bytes: Buffer) {
  const { games, skipped, warnings } = parsePgn(bytes);
  const builder = new ScanBlockBuilder();
  for (const game of games) builder.addGame(game);
  const batch = parseBatch({ file: 'PGN', line: 1, bytes: new Uint8Array(bytes), bytesRead: 0 });
  const hex = (parts: object) => Object.values(parts).map((part) => Buffer.from(part).toString('hex'));
  const tags = Array.from({ length: batch.count }, (_, index) => [...batch.tagsOf(index)]);
  expect([hex(batch.packed), tags, batch.skipped, batch.warnings], bytes.toString()).toEqual([
    hex(builder.finishGames()),
    games.map((game) => [...game.tags]),
    skipped,
    warnings,
  ]);
}

const isTaken = (bytes: Buffer) => new FastReader(bytes).readGame(0) !== undefined;

test('packs the bytes that the lenient reader gives', () => {
  let taken = 0;
  for (let round = 0; round < 400; round++) {
    const bytes = Buffer.from(randomText());
    if (isTaken(bytes)) taken++;
    expectAgreement(bytes);
    for (let odd = 0; odd < 3; odd++) expectAgreement(Buffer.from(withOddity(bytes.toString('latin1')), 'latin1'));
  }
  expect(taken).toBeGreaterThan(200);
});

test.each([
  '1. e4 { [%eval 0.2] [%clk 0:03:00] } 1... e5?! { Inaccuracy. [%eval #-3] } (1... c5 $1 {Größer} 2. Nf3) 2. Nf3',
  '{First} 1. e4 ({Or} 1. d4 d5 (1... f5!) {or} (1... e6) {ends}) {Now} 1... e5 {[%clk 0:09:58.5]} {}',
])('takes %s by itself', (moves) => {
  const bytes = Buffer.from(smallGame('a', moves));
  expect(isTaken(bytes)).toBe(true);
  expectAgreement(bytes);
});

test('takes a set-up position by itself', () => {
  const text = `[FEN "4k3/8/8/3pP3/8/8/8/4K2R w K d6 0 9"]\n${smallGame('a', '9. exd6 (9. O-O) 9... Kd7')}`;
  expect(isTaken(Buffer.from(text))).toBe(true);
});

test.each([
  ['many notes', `1. e4 ${'$1 '.repeat(20_000)}`],
  ['many texts', `1. e4 ${Array.from({ length: 3000 }, (_, index) => `{${index}}`).join(' ')}`],
  ['long texts', `1. e4 {${'x'.repeat(200_000)}} {${'é'.repeat(100_000)}} {${'y'.repeat(200_000)}}`],
  ['deep variations', `1. e4 ${'(1. d4 '.repeat(100)}${')'.repeat(100)}`],
  ['many moves', `1. e4 ${'(1. d4 d5) '.repeat(11_000)}`],
  ['an open comment', '1. e4 {[%clk '],
])('leaves a game with %s to the lenient reader', (_name, moves) => {
  const bytes = Buffer.from(smallGame('a', moves));
  expect(isTaken(bytes)).toBe(false);
  expectAgreement(bytes);
});
