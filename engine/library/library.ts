import { statSync } from 'node:fs';
import type { Game } from '../chess/game.ts';
import { replaceFile } from '../files/replace-file.ts';
import { UserError } from '../user-error.ts';
import { backUpLibrary, requireOtherFile, type Replacement } from './backup.ts';
import { Collections } from './collections.ts';
import { countLiveGames, deleteGames, listDeletions, undoDelete } from './deletions.ts';
import { findDuplicates } from './duplicates/review.ts';
import { BulkEdits } from './edits/bulk-edits.ts';
import { isLibraryError, LibraryError } from './errors.ts';
import { exportText } from './export.ts';
import { importGames, type ImportOptions } from './import/import-games.ts';
import { runSteps, runStepsAtOnce, type JobOptions } from './jobs.ts';
import { Listing } from './listing/listing.ts';
import { checkLibrary, hasOutdatedIndex, rebuildIndex } from './maintenance.ts';
import type { People } from './people/people.ts';
import { rename, type Renaming } from './people/rename.ts';
import { LibraryReader } from './reader.ts';
import { recordsOfGames } from './records/records.ts';
import { storedForm } from './records/stored-game.ts';
import { openMigrated } from './rewrite/migrate.ts';
import { Settings } from './settings.ts';
import type { Connection } from './storage/connection.ts';
import { createLibraryFile } from './storage/create.ts';
import { Transactions } from './storage/transactions.ts';
import type {
  BulkEdit,
  CheckReport,
  Deletion,
  DuplicateGroup,
  Exploration,
  GameIds,
  GamePage,
  GameRow,
  GameSelection,
  ImportReport,
  ImportSource,
  LibraryInfo,
  NameCount,
  NameKind,
  Statistics,
} from './types.ts';
import { appendRecords, replaceGames } from './writer.ts';

/**
 * A library of games in one file. Each change is on the disk when its call returns. The asynchronous calls are long jobs
 * that let other calls in between their steps. Any number of processes may read while one writes.
 */
export class Library {
  readonly path: string;
  readonly reader: LibraryReader;
  readonly collections: Collections;
  readonly settings: Settings;
  readonly edits: BulkEdits;
  readonly listing: Listing;
  readonly people: People;
  private readonly transactions: Transactions;

  private constructor(connection: Connection) {
    this.path = connection.path;
    this.reader = new LibraryReader(connection);
    this.transactions = new Transactions(connection, () => this.reader.forget());
    this.collections = new Collections(this.reader, this.transactions);
    this.settings = new Settings(connection, this.transactions);
    this.edits = new BulkEdits(this.reader, this.transactions);
    this.listing = new Listing(this.reader, this.settings);
    this.people = this.listing.people;
  }

  /** A library that cannot be written to opens read-only. One of an older format is migrated first. */
  static open(path: string): Library {
    return new Library(runStepsAtOnce(openMigrated(path)));
  }

  /** Like `open` or `openOrCreate`, but a migration reports its progress and can be cancelled. */
  static async openAsync(path: string, options: JobOptions & { create?: boolean } = {}): Promise<Library> {
    if (options.create) createLibraryFile(path);
    return new Library(await runSteps(openMigrated(path), options));
  }

  static create(path: string): Library {
    if (!createLibraryFile(path)) throw new LibraryError('exists', `${path} already exists. Choose another name.`);
    return Library.open(path);
  }

  static openOrCreate(path: string): Library {
    createLibraryFile(path);
    return Library.open(path);
  }

  /** An import under way ends as cancelled, and other jobs fail. */
  close(): void {
    this.reader.close();
  }

  /** Whether another file has taken this one's place, so that every call fails until it is opened anew. */
  wasReplaced(): boolean {
    try {
      this.reader.connection.requireSameFile();
      return false;
    } catch (error) {
      // A file that has become unreadable is no longer the one that was opened either.
      if (error instanceof LibraryError) return isLibraryError(error, 'replaced', 'damaged', 'newer');
      throw error;
    }
  }

  info(): LibraryInfo {
    const { path, reader } = this;
    return reader.read(() => {
      const { revision, refusal } = reader.connection;
      const bytes = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
      return { path, games: countLiveGames(reader), bytes, revision, readOnly: refusal !== undefined };
    });
  }

  /** For a long job, which should not learn only at its first write that the library is read-only, damaged or in use. */
  requireWritable(): void {
    this.transactions.write(() => {});
  }

  importGames(sources: ImportSource[], options: ImportOptions = {}): Promise<ImportReport> {
    return this.transactions.reserve(() => importGames(this.reader, this.transactions, sources, options));
  }

  /** The ids of a selection, in its order. The array is cached: do not change or transfer it. */
  select(selection: GameSelection = {}): Uint32Array {
    return this.listing.slice(selection);
  }

  /** For an idle moment: does most of the work of the first sort or search by a player's name. */
  prepareSorting(): void {
    this.listing.prepare();
  }

  list(selection: GameSelection, offset: number, limit: number): GamePage {
    return this.listing.page(selection, offset, limit);
  }

  /** Deleted games are left out. */
  rows(ids: GameIds): GameRow[] {
    return this.listing.rows(ids);
  }

  suggest(kind: NameKind, text: string, limit = 10): NameCount[] {
    return this.listing.suggest(kind, text, limit);
  }

  statistics(selection: GameSelection = {}): Statistics {
    return this.listing.statistics(selection);
  }

  explore(fen: string, selection: GameSelection = {}, options: JobOptions = {}): Promise<Exploration> {
    return this.listing.explore(fen, selection, options);
  }

  /** A new tree each time, so changing it changes nothing in the library. */
  game(id: number): Game {
    return this.reader.read(() => this.reader.game(this.requireLive(id)));
  }

  /** Gives the new game's id. */
  addGame(game: Game): number {
    const records = recordsOfGames([storedForm(game)]);
    return this.transactions.write((writer) => writer.store.games + appendRecords(writer, [records]));
  }

  /** Changes whenever the game does. */
  gameRevision(id: number): number {
    return this.reader.read(() => this.reader.gameRevision(this.requireLive(id)));
  }

  /** Gives the game's new revision. If the one that was edited is given, a game that has changed since is not replaced. */
  updateGame(id: number, game: Game, revision?: number): number {
    const stored = storedForm(game);
    return this.transactions.write((writer) => {
      if (revision !== undefined && revision !== this.gameRevision(id)) {
        throw new LibraryError(
          'stale',
          'This game has been changed elsewhere since it was opened, so it was not saved.',
        );
      }
      replaceGames(writer, new Map([[this.requireLive(id), stored]]));
      return this.gameRevision(id);
    });
  }

  /** Gives null if no game has changed. `edits` can undo it. */
  rename(renaming: Renaming, options: JobOptions = {}): Promise<BulkEdit | null> {
    return rename(this.listing, this.edits, renaming, options);
  }

  deleteGames(ids: GameIds): Deletion {
    return this.transactions.write(() => deleteGames(this.reader, ids));
  }

  /** Gives the number of games that came back. */
  undoDelete(deletion: number): number {
    return this.transactions.write(() => undoDelete(this.reader, deletion));
  }

  /** Those that can be undone, newest first. */
  deletions(): Deletion[] {
    return listDeletions(this.reader);
  }

  findDuplicates(options: JobOptions = {}): Promise<DuplicateGroup[]> {
    return findDuplicates(this.reader, options);
  }

  exportText(selection: GameSelection = {}, options: JobOptions = {}): AsyncGenerator<string> {
    return exportText(this.reader, this.select(selection), options);
  }

  /** A file at `path` is replaced only by a whole export. Gives the number of games. */
  async exportFile(path: string, selection: GameSelection = {}, options: JobOptions = {}): Promise<number> {
    requireOtherFile(path, this.path);
    const ids = this.select(selection);
    await replaceFile(path, exportText(this.reader, ids, options), { holds: 'games' });
    return ids.length;
  }

  check(options: JobOptions = {}): Promise<CheckReport> {
    return checkLibrary(this.reader, options);
  }

  /** As after an update with newer names of openings. The answers are right, but `rebuildIndex` makes them quicker. */
  hasOutdatedIndex(): boolean {
    return hasOutdatedIndex(this.reader);
  }

  rebuildIndex(options: JobOptions = {}): Promise<void> {
    return rebuildIndex(this.reader, this.transactions, options);
  }

  async backup(path: string, options: JobOptions = {}): Promise<Replacement> {
    this.reader.refresh();
    return backUpLibrary(this.path, path, options);
  }

  private requireLive(id: number): number {
    if (!this.reader.numbers()[id]) throw new UserError(`Game ${id} is not in the library. It may have been deleted.`);
    return id;
  }
}
