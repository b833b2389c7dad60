import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { explainFileError } from '../../files/file-errors.ts';
import { makeScratchFolder } from '../../files/temporary.ts';
import { ByteReader } from '../../pgn/input/byte-reader.ts';
import type { ChunkMatches, RankedGame } from './chunk-search.ts';

type Entry = RankedGame & { pgn: Uint8Array };
type Run = AsyncIterator<Entry> | Iterator<Entry>;

const MEMORY_BUDGET = 48 << 20;
/** About what an entry costs besides its text. */
const ENTRY_BYTES = 300;
const BLOCK_SIZE = 1 << 18;

async function* joined(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const block: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    block.push(piece);
    if ((size += piece.length) < BLOCK_SIZE) continue;
    yield Buffer.concat(block.splice(0));
    size = 0;
  }
  yield Buffer.concat(block);
}

/** A record is the length of its header, the header in JSON, and the PGN. */
function* records(entries: Entry[]): Generator<Uint8Array> {
  for (const { gameNumber, sortValues, pgn } of entries) {
    const header = Buffer.from(`    ${JSON.stringify([gameNumber, sortValues, pgn.length])}`);
    header.writeUInt32LE(header.length - 4);
    yield header;
    yield pgn;
  }
}

async function* readRun(file: string, count: number): AsyncGenerator<Entry> {
  const stream = createReadStream(file, { highWaterMark: BLOCK_SIZE });
  const reader = new ByteReader(stream);
  try {
    for (let index = 0; index < count; index++) {
      const header = await reader.read((await reader.read(4)).readUInt32LE());
      const [gameNumber, sortValues, length] = JSON.parse(header.toString());
      yield { gameNumber, sortValues, pgn: await reader.read(length) };
    }
  } finally {
    stream.destroy();
  }
}

/** Puts matches in order. What does not fit in memory goes to temporary files as sorted runs, which are then merged. */
export class MatchSorter {
  private readonly compare: (left: RankedGame, right: RankedGame) => number;
  private readonly budget: number;
  private readonly runs: Run[] = [];
  private entries: Entry[] = [];
  private size = 0;
  private folder?: string;

  constructor(compare: (left: RankedGame, right: RankedGame) => number, budget = MEMORY_BUDGET) {
    this.compare = compare;
    this.budget = budget;
  }

  async add({ games, pgn }: ChunkMatches): Promise<void> {
    let start = 0;
    for (const { gameNumber, sortValues, end } of games) {
      this.entries.push({ gameNumber, sortValues, pgn: pgn.subarray(start, end) });
      start = end;
    }
    this.size += pgn.length + games.length * ENTRY_BYTES;
    if (this.size > this.budget) await this.spill();
  }

  /** The PGN of all the matches. */
  sorted(): AsyncGenerator<Uint8Array> {
    return joined(this.merge([...this.runs, this.entries.sort(this.compare).values()]));
  }

  async close(): Promise<void> {
    for (const run of this.runs) await run.return?.();
    if (this.folder) await fs.rm(this.folder, { recursive: true, force: true });
  }

  private async spill(): Promise<void> {
    try {
      this.folder ??= await makeScratchFolder();
      const file = path.join(this.folder, String(this.runs.length));
      await fs.writeFile(file, joined(records(this.entries.sort(this.compare))));
      this.runs.push(readRun(file, this.entries.length));
    } catch (error) {
      throw explainFileError(error, 'write', `a temporary file in ${os.tmpdir()}`);
    }
    this.entries = [];
    this.size = 0;
  }

  private async *merge(runs: Run[]): AsyncGenerator<Uint8Array> {
    // Each run's next entry, the best last.
    const heads: { entry: Entry; run: Run }[] = [];
    const advance = async (run: Run): Promise<void> => {
      const { done, value: entry } = await run.next();
      if (done) return;
      const place = heads.findLastIndex((head) => this.compare(head.entry, entry) > 0) + 1;
      heads.splice(place, 0, { entry, run });
    };
    for (const run of runs) await advance(run);
    for (let head; (head = heads.pop()); await advance(head.run)) yield head.entry.pgn;
  }
}
