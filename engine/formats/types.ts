import type { GameBatch } from '../packed/game-batch.ts';
import type { SpareBuffers } from '../threads/buffers.ts';

/** A run of whole games as their format stores them. Plain data that owns `bytes`, so it can go to a worker. */
export interface Chunk {
  /** The name that warnings give. */
  file: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** How much of the source, as it lies on disk, has been read. */
  bytesRead: number;
  /** Records among these games that are not read, and have no number. */
  leftOut?: LeftOut;
}

export interface LeftOut {
  deleted: number;
  guidingTexts: number;
}

/** A chunk with the key, in FORMATS, of the format that decodes it. */
export interface GameChunk extends Chunk {
  format: string;
}

export interface ReadOptions {
  /** In bytes of PGN. Other formats cut chunks of about as many games. */
  chunkSize?: number;
  /** The buffers of chunks that are done with, for later chunks. */
  spares?: SpareBuffers;
  /** The code page of text that is not UTF-8. Guessed by default. */
  encoding?: string;
  /** Called during long work that yields no chunks. */
  throwIfCancelled?: () => void;
}

/** A file on disk, or a member of an archive. */
export interface StoredFile {
  /** As messages give it. It is never opened. */
  name: string;
  size: number;
  /** Only for a file on disk. */
  path?: string;
  /** What is wrong with a member that could not be unpacked whole. It completes "The file …". */
  damage?: string;
  /** Fills `target` from a position, and returns how many bytes there were. */
  read(target: Uint8Array, position: number): number;
  close?(): void;
}

/** The files that hold one set of games. */
export interface FileSet {
  /** The file that stands for them all: the first of the format's `needed`, if it is there. */
  main: StoredFile;
  /** By extension, in lower case. */
  byExtension: Map<string, StoredFile>;
  /** The name that one of them has, or would have. */
  nameOf(extension: string): string;
}

export interface ReadContext extends ReadOptions {
  /** For an archive: whether some format reads a member of this name, and whether as one of a database's files. */
  isSourceName(name: string): boolean;
  isDatabaseFile(name: string): boolean;
  /** For an archive: whether a member has the name of a database's index or settings. */
  isUnread(name: string): boolean;
  /** For an archive: the games of its members. `after` is the `bytesRead` of its last chunk, if it has had any. */
  readMembers(members: StoredFile[], after?: number): AsyncGenerator<GameChunk>;
}

/** One way of storing games. Extensions are in lower case, without the dot. */
export interface Format {
  /** The files that a set has. A folder is searched for these. */
  needed: string[];
  /** Read if they are there. */
  optional?: string[];
  /** Indexes and settings. Picking one picks its database. */
  unread?: string[];
  /**
   * Runs on the main thread, so it only cuts. Throws a UserError if there are no games to be had. An archive yields the
   * chunks of other formats.
   */
  read(files: FileSet, context: ReadContext): AsyncIterable<GameChunk> | Iterable<GameChunk>;
  /** Runs on any thread, and takes any bytes. A format that yields no chunks of its own has none. */
  decode?(chunk: Chunk): GameBatch;
}

/** A file with games, a database or a pasted text. */
export interface GameSource {
  name: string;
  /** What its chunks' `bytesRead` goes up to. */
  bytes: number;
  /** Throws a UserError, which names the file, if there are no games to be had. */
  read(options?: ReadOptions): AsyncGenerator<GameChunk>;
}
