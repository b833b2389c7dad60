// The main thread's part in reading a database: an index of fixed records that point into other files.
import type { InputWarning } from '../../packed/game-batch.ts';
import { formatCount } from '../../pgn/limits.ts';
import { UserError } from '../../user-error.ts';
import { readPart } from '../stored-files.ts';
import type { Chunk, FileSet, LeftOut, ReadOptions, StoredFile } from '../types.ts';

export interface DatabaseChunk extends Chunk {
  /** Each game's number in the database, from 1. */
  numbers: Uint32Array;
  /** For each part, where each game's bytes start and end in `bytes`. A file that is cut off gives fewer, or none. */
  spans: Uint32Array[];
  /** About the database as a whole. */
  warnings: InputWarning[];
  encoding?: string;
}

const DEFAULT_CHUNK_SIZE = 2 << 20;
const PGN_BYTES_PER_GAME = 512;
const PGN_BYTES_PER_BYTE = 3;
const WINDOW_BYTES = 1 << 16;
/** Reading over a hole this small costs less than a second read. */
const WIDEST_HOLE = 256;

/** What a chunk takes from one file. Neighbouring games are fetched in one read. */
export class Part {
  /** The bytes that `peek` points into. */
  window: Buffer = Buffer.alloc(0);
  size = 0;
  private readonly file?: StoredFile;
  private windowStart = 0;
  private runs: { position: number; length: number }[] = [];
  private spans: number[] = [];

  constructor(file?: StoredFile) {
    this.file = file;
  }

  /** Where a few of the file's bytes are in `window`, or -1 if it ends before their last. */
  peek(position: number, length: number): number {
    const at = position - this.windowStart;
    if (at >= 0 && at + length <= this.window.length) return at;
    if (!this.file || position + length > this.file.size) return -1;
    this.window = readPart(this.file, position, WINDOW_BYTES);
    this.windowStart = position;
    return length <= this.window.length ? 0 : -1;
  }

  /** Takes the next game's bytes, as far as the file has them. */
  add(position: number, wanted: number): void {
    const length = Math.min(wanted, (this.file?.size ?? 0) - position);
    if (length > 0) {
      const run = this.runs.at(-1);
      const hole = run ? position - run.position - run.length : -1;
      const isNear = run && hole >= 0 && hole <= WIDEST_HOLE;
      if (isNear) run.length += hole + length;
      else this.runs.push({ position, length });
      this.size += isNear ? hole + length : length;
    }
    this.spans.push(this.size - Math.max(0, length), this.size);
  }

  /** Reads all that was taken, returns its spans, and starts afresh. */
  moveTo(bytes: Uint8Array, start: number): Uint32Array {
    let at = start;
    for (const { position, length } of this.runs) this.file?.read(bytes.subarray(at, (at += length)), position);
    const spans = new Uint32Array(this.spans).map((offset) => start + offset);
    this.runs = [];
    this.spans = [];
    this.size = 0;
    return spans;
  }
}

export interface Database {
  files: FileSet;
  records: number;
  parts: Part[];
  warnings: InputWarning[];
  /** Adds a record's game to each of the parts, or says why it is left out. */
  take(record: number): keyof LeftOut | undefined;
}

export function* cutDatabase(
  { files, records, parts, warnings, take }: Database,
  { chunkSize = DEFAULT_CHUNK_SIZE, encoding }: ReadOptions,
): Generator<DatabaseChunk> {
  const total = [...files.byExtension.values()].reduce((sum, { size }) => sum + size, 0);
  const size = (): number => parts.reduce((sum, part) => sum + part.size, 0);
  let record = 0;
  do {
    const leftOut = { deleted: 0, guidingTexts: 0 };
    const numbers: number[] = [];
    const end = Math.min(records, record + Math.ceil(chunkSize / PGN_BYTES_PER_GAME));
    while (record < end && size() * PGN_BYTES_PER_BYTE < chunkSize) {
      const reason = take(record++);
      if (reason) leftOut[reason]++;
      else numbers.push(record);
    }
    const bytes = new Uint8Array(size());
    let at = 0;
    const spans = parts.map((part) => part.moveTo(bytes, (at += part.size) - part.size));
    yield {
      file: files.main.name,
      bytes,
      bytesRead: record < records ? Math.floor((total * record) / records) : total,
      leftOut,
      numbers: new Uint32Array(numbers),
      spans,
      warnings: warnings.splice(0),
      encoding,
    };
  } while (record < records);
}

/** About a file as a whole, which is line 0. */
export const fileWarning = (file: string, message: string): InputWarning => ({ file, line: 0, message });

/** A file without which no game can be read. */
export function vitalFile(files: FileSet, extension: string, holds: string): StoredFile {
  const file = files.byExtension.get(extension);
  if (file) return file;
  const missing = files.nameOf(extension);
  throw new UserError(
    `Cannot read ${files.main.name} without ${missing}, which holds the database's ${holds}. Keep its files together.`,
  );
}

/** The number of whole records in an index, which a warning compares with the number that its header gives. */
export function countRecords(
  index: StoredFile,
  { header, record, stated }: { header: number; record: number; stated?: number },
  warnings: InputWarning[],
): number {
  const exact = Math.max(0, index.size - header) / record;
  const count = Math.floor(exact);
  const warn = (fault: string): number => warnings.push(fileWarning(index.name, `${index.name} ${fault}.`));
  const [has, should] = [formatCount(count), formatCount(stated ?? 0)];
  if (stated === undefined) {
    if (count < exact) warn(`is cut off after ${has} games, which were read`);
  } else if (count < stated) warn(`is cut off: it lists ${has} of its ${should} games, and only those were read`);
  else if (count > stated) warn(`lists ${has} games where its header says ${should}. All were read`);
  return count;
}

/** No database's names come near this. */
const MOST_NAME_BYTES = 512 << 20;

/** A file of names, in memory that all threads share. One that is missing gives a warning and no bytes. */
export function loadNames(files: FileSet, extension: string, holds: string, warnings: InputWarning[]): Uint8Array {
  const file = files.byExtension.get(extension);
  const bytes = new Uint8Array(new SharedArrayBuffer(Math.min(file?.size ?? 0, MOST_NAME_BYTES)));
  if (!file) warnings.push(missingFile(files, extension, holds));
  return bytes.subarray(0, file?.read(bytes, 0));
}

export function missingFile(files: FileSet, extension: string, holds: string): InputWarning {
  const name = files.nameOf(extension);
  return fileWarning(name, `${name} is missing, so the games were read without their ${holds}.`);
}
