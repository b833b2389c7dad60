import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { constants, createZstdCompress, gzipSync, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readChunks } from '../../../engine/pgn/chunks.ts';
import { UserError } from '../../../engine/user-error.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { bytesOf, readFile, smallGame, tagValues } from './support.ts';

/** One game, whose event is "bz". */
const BZIP2 = Buffer.from(
  'QlpoOTFBWSZTWT+n/JgAAAhfgAAQUBEmAAIAAAoSAQUQIAAhqNGmmRk9QoaaYAIygp2c7ENQlOhQVPj8XckU4UJA/p/yYA==',
  'base64',
);
const [A, B] = ['a', 'b'].map((event) => bytesOf(smallGame(event)));
const MANY_EVENTS = Array.from({ length: 20_000 }, (_, index) => String(Math.imul(index, 0x9e3779b1)));
const MANY = bytesOf(MANY_EVENTS.map((event) => smallGame(event)).join(''));
const SKIPPABLE_FRAME = Buffer.from([0x50, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 7, 7]);

/** As written to a pipe, with each member's size after its data. */
function streamedZip(Member: typeof ZipDeflate | typeof ZipPassThrough) {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, content] of Object.entries({ 'a.pgn': A, 'b.pgn': B })) {
    const member = new Member(name);
    zip.add(member);
    member.push(content, true);
  }
  zip.end();
  return Buffer.concat(pieces);
}

describe('packed input is known by its content', () => {
  it.each([
    ['gzip members', Buffer.concat([gzipSync(A), gzipSync(B)])],
    ['zstd frames', Buffer.concat([SKIPPABLE_FRAME, zstdCompressSync(A), SKIPPABLE_FRAME, zstdCompressSync(B)])],
    ['zip', zipSync({ 'readme.txt': bytesOf('Enjoy.'), folder: { 'a.pgn': A, empty: new Uint8Array() }, b: B })],
    ['stored zip', zipSync({ 'a.pgn': A, 'b.pgn': B }, { level: 0 })],
    ['streamed zip', streamedZip(ZipDeflate)],
    ['streamed stored zip', streamedZip(ZipPassThrough)],
    ['archives in a zip', zipSync({ 'a.zip': zipSync({ 'a.pgn': A }), 'b.pgn.gz': gzipSync(B) })],
    ['UTF-16 joined to UTF-8', Buffer.concat([Buffer.from(`\ufeff${A}`, 'utf16le'), B])],
    ['UTF-8 joined to UTF-16', Buffer.concat([A, Buffer.from(`\ufeff${B}`, 'utf16le').swap16()])],
    ['UTF-16 in gzip', gzipSync(Buffer.from(`\ufeff${A}${B}`, 'utf16le'))],
  ])('%s', async (_, bytes) => {
    const parsed = await readFile(bytes, { name: 'games.pgn' });
    expect(tagValues(parsed)).toEqual(['a', 'b']);
    expect(parsed.warnings).toEqual([]);
  });

  it('zstd with a long window', async () => {
    // Fed in pieces, the packer cannot fit the window to the size.
    const packer = createZstdCompress({ params: { [constants.ZSTD_c_windowLog]: 28 } });
    packer.write(A);
    await new Promise((flushed) => packer.flush(() => flushed(undefined)));
    const packed = await buffer(packer.end(B));
    expect(() => zstdDecompressSync(packed)).toThrow(/too much memory/);
    expect(tagValues(await readFile(packed))).toEqual(['a', 'b']);
  });

  it('bzip2 streams', async () => {
    expect(tagValues(await readFile(Buffer.concat([BZIP2, BZIP2])))).toEqual(['bz', 'bz']);
  });

  it('names the member and its line in a warning', async () => {
    const zip = zipSync({ 'a.pgn': A, 'b.pgn': bytesOf(smallGame('b', '1. e5')), 'c.cbh': Uint8Array.of(0, 1, 2) });
    expect((await readFile(zip, { name: 'all.zip' })).warnings).toMatchObject([
      { file: 'all.zip/b.pgn', line: 4 },
      { file: 'all.zip/c.cbh', message: expect.stringContaining('ChessBase') },
    ]);
  });
});

describe('a file that breaks off gives the games before, and says so', () => {
  it.each([
    ['gzip', gzipSync(MANY)],
    ['zstd', zstdCompressSync(MANY)],
    ['zip', zipSync({ 'a.pgn': MANY })],
    ['stored zip', zipSync({ 'a.pgn': MANY }, { level: 0 })],
  ])('%s', async (_, bytes) => {
    const parsed = await readFile(bytes.subarray(0, Math.floor(bytes.length * 0.8)));
    const events = tagValues(parsed).slice(0, -1);
    expect(events.length).toBeGreaterThan(MANY_EVENTS.length * 0.6);
    expect(events).toEqual(MANY_EVENTS.slice(0, events.length));
    expect(parsed.warnings.filter(({ message }) => message.includes('ends too early'))).toHaveLength(1);
  });

  it('bzip2', async () => {
    const parsed = await readFile(Buffer.concat([BZIP2, BZIP2.subarray(0, 30)]));
    expect(tagValues(parsed)).toEqual(['bz']);
    expect(parsed.warnings).toMatchObject([{ message: expect.stringContaining('ends too early') }]);
  });

  it('goes on to the next member after a damaged one', async () => {
    const zip = Buffer.from(zipSync({ 'a.pgn': A, 'b.pgn': B }, { level: 0 }));
    zip.write('d4', zip.indexOf('e4'));
    const parsed = await readFile(zip);
    expect(tagValues(parsed)).toEqual(['a', 'b']);
    expect(parsed.warnings).toMatchObject([{ file: 'PGN/a.pgn', message: expect.stringContaining('checksum') }]);
  });

  it('never hangs or crashes, wherever an archive is cut or changed', async () => {
    for (const archive of [gzipSync(A), zstdCompressSync(A), BZIP2, streamedZip(ZipDeflate), zipSync({ a: A, b: B })]) {
      for (let at = 1; at < archive.length; at += 3) {
        for (const bytes of [archive.subarray(0, at), archive.with(at, archive[at] ^ 0x55)]) {
          await readFile(bytes).catch((error: unknown) => expect(error).toBeInstanceOf(UserError));
        }
      }
    }
  });
});

describe('what is not PGN is refused with advice', () => {
  const binary = Uint8Array.from({ length: 5000 }, (_, index) => Math.imul(index, 0x9e3779b1) >>> 24);
  it.each([
    ['mega.cbv', binary, /mega\.cbv is part of a ChessBase database, not PGN\. Motif reads/],
    ['games.pgn', 'Scid.si\0\x01\x90', /Scid database.*three files/],
    ['base.sg5', binary, /Scid database/],
    ['games.pgn', '%PDF-1.7', /PDF document/],
    ['games.pgn', 'Rar!\x1a\x07\0', /Unpack it/],
    ['games.pgn', '<!DOCTYPE html><p>Not found', /web page/],
    ['games.pgn', JSON.stringify({ games: [{ pgn: smallGame('a') }] }, null, 1), /JSON data/],
    ['games.pgn', '{"id":"a","moves":"e4 e5"}\n{"id":"b","moves":"d4 d5"}', /JSON data/],
    ['games.pgn', 'id,white,moves\n1,Amy,"\n1. e4 e5 1-0"', /table \(CSV\)/],
    ['games.pgn', `id;pgn\n1;"${smallGame('a').replaceAll('"', '""')}"`, /table \(CSV\)/],
    ['games.pgn', `<html><p>${smallGame('a').replaceAll('\n', '<br>\n')}`, /web page/],
    ['games.pgn', '<?xml version="1.0"?>\n<game>\n1. e4 e5 *\n</game>', /XML document/],
    ['games.pgn', JSON.stringify(smallGame('a')), /string from JSON/],
    ['games.pgn', `Ann wrote:\n${smallGame('a').replace(/^/gm, '> ')}`, /quoted message.*Remove the ">"/],
    ['games.pgn', smallGame('a').replaceAll('"', '&quot;'), /source of a web page/],
    ['games.pgn', '(;GM[1]SZ[19];B[pd])', /SGF/],
    ['games.pgn', '[Event "a"]\n[GameType "20"]\n\n1. 32-28 19-23 *', /draughts/],
    ['games.pgn', '[Event "a"]\n[Deal "N:.63.AKQ987.A9732"]', /bridge/],
    ['games.pgn', '// Mates\ncql()\ne4 e5 mate', /CQL query/],
    ['config', '[core]\n[remote "origin"]\nurl = x', /text without any chess game/],
    ['notes.txt', 'Cells to fill in:\na1 b2 c3', /text without any chess game/],
    ['notes.pgn', 'Buy milk.', /text without any chess game/],
    ['games.pgn', binary, /binary file/],
    ['games.pgn', new Uint8Array(100), /binary file/],
    ['letter.docx', zipSync({ '[Content_Types].xml': bytesOf('<Types/>') }), /word processor/],
    ['photos.zip', zipSync({ 'a.txt': bytesOf('Hello') }), /zip archive without any PGN/],
    ['base.zip', zipSync({ 'base.cbh': binary }), /base\.zip\/base\.cbh is part of a ChessBase/],
  ])('%s %#', async (name, content, message) => {
    await expect(readFile(content, { name })).rejects.toSatisfy(
      (error) => error instanceof UserError && message.test(error.message),
    );
  });

  it('only warns about an empty file', async () => {
    expect(await readFile('\ufeff\r\n')).toMatchObject({ games: [], warnings: [{ message: 'The file is empty.' }] });
  });

  it('names a file that cannot be read', async () => {
    const folder = scratchFolder();
    await expect(readChunks(path.join(folder, 'gone.pgn')).next()).rejects.toThrow(/gone\.pgn: there is no such file/);
    await expect(readChunks(folder).next()).rejects.toThrow(/it is a folder/);
  });
});

it.each([
  ['tagged games', MANY],
  ['games without results', bytesOf('[Event "a"]\n1. e4 e5\n'.repeat(20_000))],
  ['positions', bytesOf('4k3/8/8/8/8/8/8/4K3 w - - id "a";\n'.repeat(20_000))],
  ['games without tags', bytesOf('1. e4 e5 1-0\n'.repeat(20_000))],
])('cuts %s into chunks of about the size asked for', async (_, bytes) => {
  const file = path.join(scratchFolder({ 'many.pgn': bytes }), 'many.pgn');
  const chunks = await Array.fromAsync(readChunks(file, { chunkSize: 50_000 }));
  expect(Buffer.concat(chunks.map((chunk) => chunk.bytes)).equals(bytes)).toBe(true);
  expect(Math.max(...chunks.map((chunk) => chunk.bytes.length))).toBeLessThan(50_100);
  expect(chunks.at(-1)?.bytesRead).toBe(bytes.length);
});
