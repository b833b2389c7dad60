import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { UserError } from '../../../engine/user-error.ts';
import { cbvArchive, zipArchive } from '../../support/databases/archives.ts';
import { chessBaseFiles } from '../../support/databases/chessbase.ts';
import { scidFiles } from '../../support/databases/scid.ts';
import { seededRandom } from '../../support/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { movetext, readAll, readFiles, THREE_GAMES, variedGames, whites } from './support.ts';

const databaseWith = (extension: string) =>
  extension.startsWith('cb')
    ? chessBaseFiles('db', THREE_GAMES)
    : scidFiles('db', THREE_GAMES, { version: extension.endsWith('5') ? 5 : 4 });

const without = (files, name: string) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== name));
const naming = (name: string, words: string) => expect.stringMatching(new RegExp(`(?=.*${name})(?=.*${words})`));

test.each(['cbh', 'cbg', 'si4', 'sg4', 'sg5'])(
  'without its .%s, a database is refused by that name',
  async (extension) => {
    await expect(readFiles(without(databaseWith(extension), `db.${extension}`))).rejects.toThrow(
      new RegExp(`without .*db\\.${extension}, which holds`),
    );
  },
);

test.each(['cba', 'cbp', 'cbt', 'cbc', 'cbs', 'sn4', 'sn5'])(
  'without its .%s, the games still come',
  async (extension) => {
    const read = await readFiles(without(databaseWith(extension), `db.${extension}`));

    expect(read.messages).toEqual([naming(`db.${extension}`, 'is missing')]);
    expect(whites(read)).toEqual(/cbp|sn/.test(extension) ? ['?', '?', '?'] : ['Ann', 'Ben', 'Cat']);
  },
);

test.each([
  ['cbh', 5, 2, 0],
  ['cbg', 2, 3, 0],
  ['cbg', 7, 2, 1],
  ['cba', 2, 3, 0],
  ['cbp', 5, 3, 0],
  ['cbj', 5, 3, 0],
  ['si4', 5, 2, 0],
  ['si5', 5, 2, 0],
  ['sg4', 3, 3, 0],
  ['sg4', 15, 2, 1],
  ['sn4', 1, 3, 0],
  ['sn5', 1, 3, 0],
])('a .%s that lacks %i bytes is named, and the other games come', async (extension, lost, games, skipped) => {
  const files = databaseWith(extension);
  const name = `db.${extension}`;
  const read = await readFiles({ ...files, [name]: files[name].subarray(0, -lost) });

  expect(read.messages).toEqual([naming(name, 'cut off')]);
  expect([read.games.length, read.skipped]).toEqual([games, skipped]);
  expect(read.games.slice(0, 2).map(movetext)).toEqual(THREE_GAMES.slice(0, 2).map(movetext));
});

test('a damaged game is named by its number and players, and keeps its good moves', async () => {
  const files = chessBaseFiles('db', THREE_GAMES, { guidingTexts: 1 });
  const second = files['db.cbh'].readUInt32BE(3 * 46 + 1);
  files['db.cbg'][second + 6] = files['db.cbg'][second + 4] + 2;
  const read = await readFiles(files);

  expect(read.games.map(movetext)[1]).toBe('1. e4 {By Ben} 1... e5 1-0');
  expect(read.warnings).toMatchObject([{ line: 3, message: naming('Game 3 \\(Ben – Rival\\) is damaged', 'db.cbg') }]);
  expect(whites(read)).toEqual(['Ann', 'Ben', 'Cat']);
});

test('a game of losing chess is skipped as that', async () => {
  const files = chessBaseFiles('db', THREE_GAMES);
  files['db.cbg'][26] = 8;

  expect(await readFiles(files)).toMatchObject({ skipped: 1, messages: [naming('Ann', 'losing chess')] });
});

test.each([
  ['cbv', cbvArchive],
  ['zip', zipArchive],
])('a .%s that is cut off or damaged names the member, and gives what it has', async (extension, pack) => {
  const { 'db.cba': annotations, ...others } = chessBaseFiles('db', THREE_GAMES);
  const archive = pack({ ...others, 'db.cba': annotations });
  const damaged = Buffer.from(archive);
  damaged[archive.length - 30] ^= 1;

  for (const bytes of [archive.subarray(0, -40), damaged]) {
    const read = await readFiles({ [`all.${extension}`]: bytes });
    expect(whites(read)).toEqual(['Ann', 'Ben', 'Cat']);
    expect(read.messages).toContainEqual(
      expect.stringMatching(`all.${extension}/db.cba (.* its archive|ends too early|is damaged \\()`),
    );
  }
});

const GAMES = variedGames(5, 6);
const ROUNDS = Number(process.env.MOTIF_MUTATIONS ?? 80);

function mutated(random: ReturnType<typeof seededRandom>, original: Buffer) {
  if (random.chance(0.15)) return original.subarray(0, random.below(original.length));
  const bytes = Buffer.from(original);
  for (let count = random.between(1, 6); count > 0; count--) {
    // Sizes and counts stand near the start.
    const at = random.below(random.chance(0.3) ? Math.min(200, bytes.length) : bytes.length);
    if (random.chance(0.7)) bytes[at] = random.chance(0.2) ? random.between(11, 15) : random.below(256);
    else bytes.fill(random.pick([0, 0x7f, 0xff]), at, Math.min(bytes.length, at + random.between(1, 8)));
  }
  return bytes;
}

const RANDOM_ANNOTATIONS = [2, 3, 4, 5, 7, 0x13, 0x16, 0x1c, 0x21, 0x24, 0x26, 0x82].flatMap((type) => {
  const random = seededRandom(type);
  return [0, 1, 3, 6, 40].map((length) => [random.between(-1, 3), type, Array.from({ length }, () => random.below(9))]);
});

test.each([
  ['cbh', chessBaseFiles('db', GAMES, { annotations: [RANDOM_ANNOTATIONS] })],
  ['cbh of words', chessBaseFiles('db', GAMES, { moveEncoding: 5, isOld: true })],
  ['cbv', { 'db.cbv': cbvArchive(chessBaseFiles('db', GAMES), 300) }],
  ['si4', scidFiles('db', GAMES)],
  ['si5', scidFiles('db', GAMES, { version: 5, hasMarks: false })],
  ['zip', { 'db.zip': zipArchive(scidFiles('db', GAMES, { version: 3 })) }],
])('a mutated %s gives legal games or a message, in little memory', { timeout: ROUNDS * 200 }, async (kind, files) => {
  const random = seededRandom(kind.length * 256 + kind.charCodeAt(2));
  const folder = scratchFolder(files);
  const names = Object.keys(files);
  let faults = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const name = random.pick([...names, ...names.filter((name) => /cb[hga]|sg/.test(name))]);
    writeFileSync(join(folder, name), mutated(random, files[name]));
    const before = process.memoryUsage().arrayBuffers;
    const read = await readAll(join(folder, names[0])).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      return { games: [], messages: [error.message] };
    });
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(64 << 20);
    const again = parsePgn(read.games.map(writeGame).join(''));
    expect(again.games.map(movetext)).toEqual(read.games.map(movetext));
    faults += Math.sign(read.messages.length);
    writeFileSync(join(folder, name), files[name]);
  }
  expect(faults).toBeGreaterThan(ROUNDS / 5);
});
