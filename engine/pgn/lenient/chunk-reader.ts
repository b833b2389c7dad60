import type { Game } from '../../chess/game.ts';
import type { InputWarning, ParseReport } from '../../packed/game-batch.ts';
import { lineFinder } from '../lines.ts';
import { asBuffer } from '../text.ts';
import type { PgnChunk } from '../types.ts';
import { buildGame } from './build-game.ts';
import type { Note, Shortcut } from './raw-game.ts';
import { scanGame } from './scan-game.ts';

/** Where a game ends in the chunk, and the game unless it was skipped. */
interface ReadGame {
  end: number;
  game?: Game;
}

/** Reads a chunk's games one at a time, whatever their quirks, and keeps the account. */
export class ChunkReader {
  private readonly lineOf: (offset: number) => number;
  private readonly chunk: PgnChunk;
  private readonly warnings: InputWarning[] = [];
  private skipped = 0;
  private text?: string;

  constructor(chunk: PgnChunk) {
    this.chunk = chunk;
    this.lineOf = lineFinder(chunk.bytes, chunk.line);
  }

  /** The first game at or after an offset that lies between games. */
  next(from: number, shortcut?: Shortcut): ReadGame | undefined {
    // One character for each byte, since each game may have its own encoding.
    const text = (this.text ??= asBuffer(this.chunk.bytes).toString('latin1'));
    const strays: Note[] = [];
    const raw = scanGame(text, from, strays, shortcut);
    this.warn(strays);
    if (!raw) return undefined;
    const { game, notes } = buildGame(text, raw);
    this.warn(notes.sort((left, right) => left.at - right.at));
    if (!game) this.skipped++;
    return { end: raw.end, game };
  }

  report(): ParseReport {
    const { file, fault } = this.chunk;
    const last = fault ? [{ file, line: fault.line, message: fault.message }] : [];
    return { skipped: this.skipped, warnings: [...this.warnings, ...last] };
  }

  private warn(notes: Note[]): void {
    for (const { at, message } of notes) this.warnings.push({ file: this.chunk.file, line: this.lineOf(at), message });
  }
}
