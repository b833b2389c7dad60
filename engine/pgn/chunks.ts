import { UserError } from '../user-error.ts';
import { explainFileError } from '../files/file-errors.ts';
import { isGameFileName } from '../files/file-names.ts';
import type { SpareBuffers } from '../threads/buffers.ts';
import { encodingNamed, type Encoding } from './encodings.ts';
import { ByteReader, DamagedInput, type Blocks } from './input/byte-reader.ts';
import { Cutter, type Piece } from './input/cut.ts';
import { bunzip2, gunzip, startsBzip2, startsGzip, startsZstd, unzstd } from './input/decompress.ts';
import { fileBlocks } from './input/file-blocks.ts';
import { looksBinary, refuseByContent, refuseText, refuseWithoutGames, type Refusal } from './input/foreign-formats.ts';
import { asEightBit } from './input/recode.ts';
import { startsZip, zipMembers } from './input/zip.ts';
import { holdsGame } from './lenient/holds-game.ts';
import { asBuffer } from './text.ts';
import type { PgnChunk } from './types.ts';

/** A file's path, or its content. */
type PgnSource = string | { name: string; bytes: Uint8Array } | { name: string; blocks: Blocks };

interface ReadOptions {
  chunkSize?: number;
  spares?: SpareBuffers;
  /** How to read text that is not Unicode, in place of a guess: a name that `encodingNamed` takes. */
  encoding?: string;
  /** Is offered each member of a zip archive first, as `archive/member`, and says whether it has taken it. */
  takeMember?: (name: string, blocks: Blocks) => Promise<boolean>;
}

type Settings = Pick<ReadOptions, 'takeMember' | 'spares'> & {
  chunkSize: number;
  encoding?: Encoding;
  membersTaken: number;
};

type NamedPiece = Piece & { file: string };

const BLOCK_SIZE = 1 << 20;
const CHUNK_SIZE = 2 << 20;
const HEAD_SIZE = 1024;
const TEXT_SAMPLE_SIZE = 1 << 18;
const DEEPEST_PACKING = 4;

class NotPgnError extends UserError {
  readonly holdsGames: boolean;

  constructor({ message, holdsGames }: Refusal) {
    super(message);
    this.holdsGames = holdsGames;
  }
}

class EmptyFile extends NotPgnError {}

const faultPiece = (file: string, line: number, message: string): NamedPiece => ({
  file,
  line,
  bytes: new Uint8Array(0),
  fault: { line, message },
});

async function* cutText(file: string, reader: ByteReader, settings: Settings): AsyncGenerator<NamedPiece> {
  const text = new ByteReader(asEightBit(reader, settings.encoding));
  const start = (await text.peek(TEXT_SAMPLE_SIZE)).toString('latin1');
  const refusal = refuseText(file, start);
  if (refusal) throw new NotPgnError(refusal);
  const head = start.slice(0, HEAD_SIZE);
  const cutter = new Cutter(settings.chunkSize, settings.spares);
  let damage: DamagedInput | undefined;
  async function* pieces(): AsyncGenerator<Piece> {
    try {
      for await (const block of text.rest()) yield* cutter.push(block);
    } catch (error) {
      if (!(error instanceof DamagedInput)) throw error;
      damage = error;
    }
    yield* cutter.finish();
  }

  // A title may fill the first piece, but the second starts with a game if there is any.
  let title: Piece | undefined;
  let found = false;
  for await (const piece of pieces()) {
    found ||= holdsGame(asBuffer(piece.bytes).toString('latin1'), looksBinary(head));
    if (title && !found) break;
    if (title) yield { file, ...title };
    title = found ? undefined : piece;
    if (found) yield { file, ...piece };
  }
  if (damage && !found) throw new NotPgnError({ message: `${file} ${damage.message}.`, holdsGames: true });
  if (damage) yield faultPiece(file, cutter.line, `The file ${damage.message}. The games up to here were read.`);
  const isBlank = title?.bytes.every((byte) => byte <= 32 || byte === 0xef || byte === 0xbb || byte === 0xbf);
  if (title && (!isBlank || looksBinary(head))) throw new NotPgnError(refuseWithoutGames(file, head));
  if (!found) throw new EmptyFile({ message: `${file} is empty.`, holdsGames: false });
}

/** Members that are not PGN are passed over: a read-me silently, anything that may hold games with a warning. */
async function* readZip(
  file: string,
  reader: ByteReader,
  settings: Settings,
  depth: number,
): AsyncGenerator<NamedPiece> {
  const refused: NamedPiece[] = [];
  let found = false;
  let cutOff = false;
  const takenBefore = settings.membersTaken;
  try {
    for await (const { name, blocks } of zipMembers(reader)) {
      if (/\/$|^__MACOSX\//.test(name)) continue;
      if (await settings.takeMember?.(`${file}/${name}`, blocks)) {
        settings.membersTaken++;
        continue;
      }
      try {
        for await (const piece of unpack(`${file}/${name}`, blocks, settings, depth)) {
          found = true;
          cutOff = piece.fault !== undefined;
          yield piece;
        }
      } catch (error) {
        if (!(error instanceof NotPgnError)) throw error;
        if (error instanceof EmptyFile) continue;
        if (error.holdsGames || isGameFileName(name)) refused.push(faultPiece(`${file}/${name}`, 1, error.message));
      }
    }
  } catch (error) {
    if (!(error instanceof DamagedInput)) throw error;
    const saidAlready = cutOff && (await reader.peek(1)).length === 0;
    if (!saidAlready) refused.push(faultPiece(file, 1, `${file} ${error.message}.`));
  }
  if (found || settings.membersTaken > takenBefore) return yield* refused;
  const message = refused[0]?.fault?.message ?? `${file} is a zip archive without any PGN file or database.`;
  throw new NotPgnError({ message, holdsGames: refused.length > 0 });
}

async function* unpack(file: string, blocks: Blocks, settings: Settings, depth: number): AsyncGenerator<NamedPiece> {
  const reader = new ByteReader(blocks);
  const head = await reader.peek(HEAD_SIZE);
  const refusal = refuseByContent(file, head.toString('latin1'));
  if (refusal) throw new NotPgnError(refusal);
  if (depth > DEEPEST_PACKING) {
    throw new NotPgnError({ message: `${file} is packed too many times over; unpack it first.`, holdsGames: true });
  }
  if (startsZip(head)) yield* readZip(file, reader, settings, depth + 1);
  else if (startsGzip(head)) yield* unpack(file, gunzip(reader), settings, depth + 1);
  else if (startsZstd(head)) yield* unpack(file, unzstd(reader), settings, depth + 1);
  else if (startsBzip2(head)) yield* unpack(file, bunzip2(reader), settings, depth + 1);
  else yield* cutText(file, reader, settings);
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += BLOCK_SIZE) yield bytes.subarray(at, at + BLOCK_SIZE);
}

function blocksOf(source: PgnSource): Blocks {
  if (typeof source === 'string') return fileBlocks(source);
  return 'blocks' in source ? source.blocks : slices(source.bytes);
}

/**
 * A file as chunks of whole games, to be parsed in any order. Compression and UTF-16 are recognised by content. A file
 * that cannot be read or is not PGN throws a UserError; one that breaks off gives its games and then a `fault`.
 */
export async function* readChunks(source: PgnSource, options: ReadOptions = {}): AsyncGenerator<PgnChunk> {
  const name = typeof source === 'string' ? source : source.name;
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const settings = { ...options, chunkSize: options.chunkSize ?? CHUNK_SIZE, encoding, membersTaken: 0 };
  let bytesRead = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const block of blocksOf(source)) {
      bytesRead += block.length;
      yield block;
    }
  }
  const blocks = counted();
  try {
    for await (const piece of unpack(name, blocks, settings, 0)) yield { ...piece, bytesRead };
  } catch (error) {
    if (!(error instanceof EmptyFile)) throw explainFileError(error, 'read', name);
    yield { ...faultPiece(name, 1, 'The file is empty.'), bytesRead };
  } finally {
    await blocks.return(undefined);
  }
}
