import type { Game } from '../../chess/game.ts';
import { UserError } from '../../user-error.ts';
import { blockOf } from '../blocks.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import type { LibraryReader } from '../reader.ts';
import { buildGame, storedForm, type StoredGame } from '../records/stored-game.ts';
import { markedIds, markIds } from '../storage/id-lists.ts';
import type { StoreWriter } from '../storage/store-writer.ts';
import type { Transactions } from '../storage/transactions.ts';
import type { BulkEdit, GameIds, UndoReport } from '../types.ts';
import { replaceGames } from '../writer.ts';
import { changeBetween, decodeChanges, encodeChanges, reverted, type Change } from './undo-record.ts';

/** About the longest that other calls wait. */
const STEP_MILLISECONDS = 150;

interface EditHead extends Omit<BulkEdit, 'id'> {
  /** The entries of the list `steps` that undo it, and the games of each. */
  steps: [id: number, games: number][];
}

/** A label starts a new edit, and an id adds to an earlier one. */
type Target = string | number;

/**
 * Changes to many games that are undone as one. Each step is a transaction that also stores how to undo it, so whatever a
 * cancel or a crash leaves done can be undone.
 */
export class BulkEdits {
  private readonly reader: LibraryReader;
  private readonly transactions: Transactions;

  constructor(reader: LibraryReader, transactions: Transactions) {
    this.reader = reader;
    this.transactions = transactions;
  }

  /** Those that can be undone, newest first. */
  list(): BulkEdit[] {
    const entries = this.reader.read(() => this.reader.connection.contents.entries<EditHead>('edits'));
    return entries.map(({ id, head }) => describe(id, head)).reverse();
  }

  /** `change` alters the tags in place, but for `FEN`. Gives null if it starts an edit and alters nothing. */
  editTags(
    target: Target,
    ids: GameIds,
    change: (tags: Map<string, string>, id: number) => void,
    options: JobOptions = {},
  ): Promise<BulkEdit | null> {
    return this.run(target, ids, options, (stored, id) => {
      const tags = new Map(stored.tags);
      change(tags, id);
      if (tags.get('FEN') !== stored.tags.get('FEN'))
        throw new UserError('The FEN tag cannot be changed without the moves.');
      return { ...stored, tags };
    });
  }

  /** Like `editTags`, for the whole game as it is at that moment. */
  editGames(
    target: Target,
    ids: GameIds,
    change: (game: Game, id: number) => void,
    options: JobOptions = {},
  ): Promise<BulkEdit | null> {
    return this.run(target, ids, options, (stored, id) => {
      const game = buildGame({ ...stored, tags: new Map(stored.tags) });
      change(game, id);
      return storedForm(game);
    });
  }

  /** A game in which the edit's work has been changed since is left as it is. */
  async undo(id: number, options: JobOptions = {}): Promise<UndoReport> {
    const report = { restored: 0, kept: 0 };
    const total = this.reader.read(() => this.headOf(id).steps.length);
    for (let left = total; left > 0;) {
      left = this.transactions.write((writer) => this.undoStep(writer, id, report));
      if (left > 0) await finishStep(options, 1 - left / total);
    }
    return report;
  }

  private async run(
    target: Target,
    ids: GameIds,
    options: JobOptions,
    edited: (stored: StoredGame, id: number) => StoredGame,
  ): Promise<BulkEdit | null> {
    const { reader } = this;
    const queue = reader.read(() => markedIds(markIds(ids, reader.connection.games)));
    let edit = typeof target === 'number' ? reader.read(() => describe(target, this.headOf(target))) : null;
    for (let next = 0; next < queue.length;) {
      await finishStep(options, next / queue.length);
      edit = this.transactions.write((writer) => {
        const deadline = performance.now() + STEP_MILLISECONDS;
        const changes: Change[] = [];
        const games = new Map<number, StoredGame>();
        for (let isDue = false; !isDue;) {
          const id = queue[next++];
          const before = reader.storedGame(id);
          const after = edited(before, id);
          const change = changeBetween(id, before, after);
          if (change) changes.push(change);
          if (change) games.set(id, after);
          isDue = next === queue.length || performance.now() > deadline;
          if (!isDue && blockOf(queue[next]) === blockOf(id)) continue;
          replaceGames(writer, games);
          games.clear();
        }
        return changes.length > 0 ? this.record(writer, edit?.id ?? target, changes) : edit;
      });
    }
    return edit;
  }

  private record(writer: StoreWriter, target: Target, changes: Change[]): BulkEdit {
    const id = typeof target === 'number' ? target : writer.nextId('edits');
    const head =
      typeof target === 'number' ? this.headOf(id) : { label: target, time: Date.now(), games: 0, steps: [] };
    const step = writer.nextId('steps');
    writer.putEntry('steps', step, null, encodeChanges(changes));
    const updated: EditHead = {
      ...head,
      games: head.games + changes.length,
      steps: [...head.steps, [step, changes.length]],
    };
    writer.putEntry('edits', id, updated);
    return describe(id, updated);
  }

  /** Undoes the last step, and gives the number that are left. */
  private undoStep(writer: StoreWriter, id: number, report: UndoReport): number {
    const head = this.headOf(id);
    const [step, count] = head.steps.pop() as [number, number];
    const entry = writer.store.entry('steps', step);
    if (!entry) throw this.reader.connection.damaged('the record of an edit is missing');
    const games = new Map<number, StoredGame>();
    for (const change of decodeChanges(entry.body)) {
      const game = reverted(this.reader.storedGame(change.id), change);
      if (game) games.set(change.id, game);
    }
    replaceGames(writer, games);
    writer.removeEntry('steps', step);
    if (head.steps.length > 0) writer.putEntry('edits', id, { ...head, games: head.games - count });
    else writer.removeEntry('edits', id);
    report.restored += games.size;
    report.kept += count - games.size;
    return head.steps.length;
  }

  private headOf(id: number): EditHead {
    const entry = this.reader.connection.contents.entry<EditHead>('edits', id);
    if (!entry) throw new UserError('That change has already been undone.');
    return entry.head;
  }
}

const describe = (id: number, { label, games, time }: EditHead): BulkEdit => ({ id, label, games, time });
