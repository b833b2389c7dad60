import type { Game } from '../chess/game.ts';
import { BlockGames, type PackedGames } from './block-games.ts';
import { writeMoves, type FlatTree } from './flat-tree.ts';
import { ANY_FOOTPRINT, writeFootprint } from './footprint.ts';
import { GameDraft } from './game-draft.ts';
import { FOOTPRINT_BYTES } from './layout.ts';
import { notedFeatures } from './notes.ts';
import { PartBuilder } from './part.ts';
import { writeNotes } from './write-notes.ts';

/** What a scan needs of a run of games. */
export interface ScanBytes extends PackedGames {
  footprints: Uint8Array;
}

/** Each array has a buffer of its own, so it can be transferred. */
export type BuiltBlock = Record<keyof ScanBytes, Uint8Array<ArrayBuffer>>;

const draft = new GameDraft();

/** The one writer of a block's bytes. */
export class ScanBlockBuilder {
  private readonly isTraced: boolean;
  private readonly lines = new PartBuilder();
  private readonly branches = new PartBuilder();
  private readonly notes = new PartBuilder();
  /** The footprints that came with copied games, by their first slot. */
  private readonly copied = new Map<number, Uint8Array>();

  /** Tracing a footprint costs more than one scan. Without it, a game gets one that rules nothing out. */
  constructor({ traced = true } = {}) {
    this.isTraced = traced;
  }

  get count(): number {
    return this.lines.count;
  }

  /** A game from the standard start with no annotations: `moves[first]` up to `moves[end]`. */
  addLine(moves: Uint16Array, first = 0, end = moves.length): void {
    this.lines.append(moves.subarray(first, end));
    this.endGame();
  }

  addGame(game: Game): void {
    this.addDraft(draft.load(game));
  }

  addDraft(tree: FlatTree): void {
    writeNotes(tree, writeMoves(tree, this.lines, this.branches), this.notes);
    this.endGame();
  }

  /** Takes over games of another block, with their footprints if it has them. */
  copy(source: PackedGames | ScanBytes, firstSlot: number, count: number): void {
    if (count === 0) return;
    if ('footprints' in source) {
      const { footprints } = source;
      const bytes = footprints.subarray(firstSlot * FOOTPRINT_BYTES, (firstSlot + count) * FOOTPRINT_BYTES);
      this.copied.set(this.count, new Uint8Array(bytes));
    }
    const { lines, branches, notes } = new BlockGames(source);
    this.lines.copy(lines, firstSlot, count);
    this.branches.copy(branches, firstSlot, count);
    this.notes.copy(notes, firstSlot, count);
  }

  /** For games whose footprints can wait. */
  finishGames(): Omit<BuiltBlock, 'footprints'> {
    return { lines: this.lines.finish(), branches: this.branches.finish(), notes: this.notes.finish() };
  }

  finish(): BuiltBlock {
    const packed = this.finishGames();
    return { ...packed, footprints: footprintsOf(packed, this.isTraced, this.copied) };
  }

  /** See `PartBuilder.recycle`. */
  recycle(): void {
    for (const part of [this.notes, this.branches, this.lines]) part.recycle();
  }

  private endGame(): void {
    this.lines.endGame();
    this.branches.endGame();
    this.notes.endGame();
  }
}

/** `known` has runs of footprints, by their first slot. */
export function footprintsOf(
  packed: PackedGames,
  traced = true,
  known?: Map<number, Uint8Array>,
): Uint8Array<ArrayBuffer> {
  const games = new BlockGames(packed);
  const { lines } = games;
  const footprints = new Uint8Array(lines.count * FOOTPRINT_BYTES);
  const view = new DataView(footprints.buffer);
  for (let slot = 0; slot < lines.count;) {
    const at = slot * FOOTPRINT_BYTES;
    const given = known?.get(slot) ?? (traced ? undefined : ANY_FOOTPRINT);
    if (given) footprints.set(given, at);
    else {
      const noted = notedFeatures(games.noteWords(slot));
      writeFootprint(view, at, lines.start(slot), lines.moves(slot), games.branchWords(slot), noted);
    }
    slot += given ? given.length / FOOTPRINT_BYTES : 1;
  }
  return footprints;
}
