import type { Explanation } from '../../../engine/cql/evaluate/types.ts';
import type { PositionRef } from '../../../engine/exercises/types.ts';
import type * as Library from '../../../engine/library/types.ts';
import type { Account, FetchProgress } from '../../../engine/online/types.ts';
import type { ReviewProgress, ReviewReport } from '../../../engine/review/types.ts';
import type { Choices, Understanding, WordSuggestion } from '../../../engine/words/types.ts';
import type { ExercisePage, PositionSource } from './exercises.ts';
import type { Destination, FileRef, LibraryEntry, MissingCompanions, SavedFile } from './files.ts';
import type {
  DuplicatePage,
  GameDocument,
  GameDraft,
  GameRef,
  MergedGames,
  Selection,
  View,
  ViewPage,
} from './games.ts';
import type { Failure } from './protocol.ts';
import type { GameMatches, HistoryEntry, Query, SavedQuery, SearchProgress, SearchSummary, Theme } from './queries.ts';

interface Route<Request, Reply, Progress = never> {
  request: Request;
  reply: Reply;
  progress: Progress;
}

type Nothing = Record<string, never>;

export interface Fraction {
  /** From 0 to 1. */
  fraction: number;
}

export interface OpenLibrary extends Library.LibraryInfo, LibraryEntry {
  /** Changes when the file is opened anew, as after a restore. Ids and results from an earlier visit mean nothing. */
  visit: string;
}

export interface Status {
  /** The open library. Null if it could not be opened, and then `problem` says why. */
  library: OpenLibrary | null;
  problem?: string;
  problemCode?: Failure['code'];
  /** The recent libraries, newest first, then the others in `libraryFolder`. */
  libraries: LibraryEntry[];
  /** Where libraries that are made by name go. */
  libraryFolder: string;
  /** For an editor that has never held a query; it has hits in the starter library. */
  exampleQuery: string;
}

/** Every route is `POST /api/NAME` with the request as JSON. */
export interface Routes {
  /** Waits for the last library to open. The first start makes the starter library. Progress means a migration. */
  status: Route<Nothing, Status, Fraction>;
  /** Stops a call. The client sends this for its `stop` option. */
  cancel: Route<{ job: string }, null>;
  /** What the user should be told once, such as that a damaged file of the data folder was set aside. */
  'notices.take': Route<Nothing, string[]>;
  /** What the page wants back after a restart, as JSON values under keys of its own choice. */
  'settings.get': Route<Nothing, Record<string, unknown>>;
  /** Merges; null removes a key. */
  'settings.set': Route<{ values: Record<string, unknown> }, null>;

  /** These switch to the library, which ends all calls and results of the one before. */
  'library.create': Route<{ name: string } | { path: string }, Status>;
  /** An upload is moved to the library folder. */
  'library.open': Route<{ file: FileRef }, Status, Fraction>;
  /** Puts the backup in the place of the open library, or of the one that failed to open. */
  'library.restore': Route<{ file: FileRef }, Status & { previous: string | null }, Fraction>;
  /** Copies what is whole of a damaged library, by default the current one, into a new one beside it, and opens that. */
  'library.salvage': Route<{ file?: FileRef }, Status & { report: Library.SalvageReport }, Fraction>;
  /** Gives back the space of deleted games. Games get new ids, and nothing done so far can be undone. */
  'library.compact': Route<Nothing, Status & { report: Library.CompactReport }, Fraction>;
  /** Takes a library off the recent list. Its file stays. */
  'library.forget': Route<{ path: string }, Status>;
  /** `previous` is where the file that was there is kept, if it was not an older backup of this library. */
  'library.backup': Route<{ to: Destination }, SavedFile & { previous?: string }, Fraction>;
  'library.check': Route<Nothing, Library.CheckReport, Fraction>;
  'library.rebuildIndex': Route<Nothing, null, Fraction>;

  /** What an import takes: file extensions without their dot, and the encodings that it can be told. */
  'formats.list': Route<Nothing, { extensions: string[]; encodings: readonly { name: string; label: string }[] }>;
  /** Before an upload: the databases among these files that lack a part. A name may start with folders. */
  'formats.missing': Route<{ names: string[] }, MissingCompanions[]>;
  /**
   * A path may be a folder. All uploads of one database must come in one call, where their names tell what belongs
   * together. Stopped, it still replies with the report of what was imported.
   */
  'games.import': Route<
    { sources: (FileRef | { text: string; name: string })[]; keepDuplicates?: boolean; encoding?: string },
    Library.ImportReport,
    Library.ImportProgress
  >;
  /** At most 1,000 rows. */
  'games.page': Route<{ view: View; offset: number; limit: number }, ViewPage>;
  /** The row of a game in a view, from 0; null if it is not there. */
  'games.locate': Route<{ view: View; id: number }, number | null>;
  'games.suggest': Route<{ kind: Library.NameKind; text: string }, Library.NameCount[]>;
  'games.statistics': Route<{ view: View }, Library.Statistics>;
  'games.explore': Route<{ view: View; fen: string }, Library.Exploration, Fraction>;
  /** With `comments`, a result's handle, the games carry that query's comments. */
  'games.export': Route<
    { selection: Selection; comments?: string; to: Destination },
    SavedFile & { games: number },
    Fraction
  >;
  /** One unsaved game that has them all as variations, up to `plies` half moves deep. */
  'games.merge': Route<{ selection: Selection; plies?: number }, MergedGames, Fraction>;
  /**
   * Has Stockfish evaluate the positions of the main lines that have no `[%eval]`, so a second call resumes the first. One
   * runs at a time. Stopped, or if the engine fails, it still replies with the report of what was kept.
   */
  'games.review': Route<{ selection: Selection }, ReviewReport, ReviewProgress>;
  /** How many of a view's `games` a review would give evaluations. */
  'games.unreviewed': Route<{ view: View }, { games: number; lacking: number }>;
  'games.delete': Route<{ selection: Selection }, Library.Deletion>;
  'games.undoDelete': Route<{ deletion: number }, { games: number }>;
  /** Newest first. */
  'games.deletions': Route<Nothing, Library.Deletion[]>;

  /** The best first; ten unless `limit` says otherwise. */
  'people.find': Route<{ text: string; limit?: number }, Library.FoundPerson[]>;
  'people.of': Route<{ name: string }, Library.Person | null>;
  /** These two change no game, only which spellings are taken for one player. */
  'people.join': Route<{ names: string[] }, Library.Person>;
  'people.part': Route<{ spelling: string }, null>;
  /** Rewrites whole spellings in every game. Null if no game has changed. */
  'names.rename': Route<{ kind: Library.RenameKind; from: string[]; to: string }, Library.BulkEdit | null, Fraction>;
  /** Changes to many games, such as a renaming, that can be undone. Newest first. */
  'edits.list': Route<Nothing, Library.BulkEdit[]>;
  'edits.undo': Route<{ edit: number }, Library.UndoReport, Fraction>;

  /** The players whom the library follows. */
  'accounts.list': Route<Nothing, Account[]>;
  /**
   * The only route that uses the network. Sources are written as for `motif fetch`; without any, every account is asked
   * for what is new. `own` marks the players named as the user. Stopped, it still replies with its report.
   */
  'accounts.fetch': Route<{ sources?: string[]; own?: boolean }, Library.ImportReport, FetchProgress>;
  /** Its games stay. */
  'accounts.forget': Route<{ source: string }, Account[]>;
  /** The names under which the user plays, those of accounts too. */
  'ownNames.list': Route<Nothing, string[]>;
  'ownNames.set': Route<{ name: string; own: boolean }, string[]>;

  /** Looks for duplicates, and keeps the groups for the next two routes. */
  'duplicates.find': Route<Nothing, Omit<DuplicatePage, 'groups'>, Fraction>;
  /** Games deleted since the search are left out, and so are groups of one. */
  'duplicates.page': Route<{ offset: number; limit: number }, DuplicatePage>;
  'duplicates.deleteRedundant': Route<Nothing, Library.Deletion>;

  'game.get': Route<{ id: number }, GameDocument & { revision: number }>;
  /** Adds the game if there is no id. An illegal move or a bad FEN is refused, and so is a `revision` that is stale. */
  'game.save': Route<{ id?: number; draft: GameDraft; revision?: number }, { id: number; revision: number }>;
  /** With `query`, the text carries the query's comments. */
  'game.pgn': Route<{ game: GameRef; query?: Query }, string>;
  'game.matches': Route<{ game: GameRef; query: Query }, GameMatches>;
  /** Each filter's value at one position, whether or not the query matches there. */
  'game.explain': Route<{ game: GameRef; query: Query; node: number }, Explanation>;

  'collections.list': Route<Nothing, Library.Collection[]>;
  /** This and `add` remember the positions too, for the first 5,000 games, as far as the collection has room. */
  'collections.create': Route<{ name: string } & Partial<PositionSource>, Library.Collection, Fraction>;
  'collections.rename': Route<{ id: number; name: string }, Library.Collection>;
  'collections.add': Route<{ id: number } & PositionSource, Library.Collection, Fraction>;
  'collections.remove': Route<{ id: number; selection: Selection }, Library.Collection>;
  /** The games stay in the library. */
  'collections.delete': Route<{ id: number }, null>;
  /** The position in which the user is to move, by child indices from the game's start. Its game joins too. */
  'collections.addPosition': Route<{ id: number; game: number; path: number[] }, Library.Collection>;
  /** Their games stay in the collection. */
  'collections.removePositions': Route<{ id: number; positions: PositionRef[] }, Library.Collection>;

  /** In the order of the games. `failedFirst` puts those last failed first, then the untried, then those solved longest ago. */
  'exercises.list': Route<
    PositionSource & { offset: number; limit: number; failedFirst?: boolean },
    ExercisePage,
    Fraction
  >;
  /** Notes one try. */
  'exercises.record': Route<{ collection: number; position: PositionRef; solved: boolean }, Library.Practice>;
  /** A game with its solution for each position, or a line with its FEN. */
  'exercises.export': Route<
    PositionSource & { format: 'pgn' | 'fen'; to: Destination },
    SavedFile & { positions: number },
    Fraction
  >;

  /** Cancels the search before it. The eight results used last are kept, or three if they are huge. */
  search: Route<{ query: Query; scope: View }, SearchSummary, SearchProgress>;

  /** Reads chess words, and searches nothing: list `filter`, or pass it to `search` as the scope of `query`. */
  'words.understand': Route<{ text: string; choices?: Choices }, Understanding>;
  /** For the end of `text`, so send what stands before the caret. */
  'words.suggest': Route<{ text: string }, WordSuggestion[]>;

  'themes.list': Route<Nothing, Theme[]>;
  /** A short game in which the theme matches at its diagram. Nothing is stored. */
  'themes.example': Route<{ id: string }, GameDocument>;
  /** By name. Saving under a name that is in use replaces that query. */
  'queries.list': Route<Nothing, SavedQuery[]>;
  'queries.save': Route<{ name: string; text: string }, SavedQuery[]>;
  'queries.delete': Route<{ name: string }, SavedQuery[]>;
  /** Newest first, each text once. The page decides when a query has earned its place. */
  'history.list': Route<Nothing, HistoryEntry[]>;
  'history.add': Route<{ text: string; games: number }, HistoryEntry[]>;
  'history.clear': Route<Nothing, HistoryEntry[]>;
  /** Reads a .cql file in whichever encoding it has. */
  'queryFile.read': Route<{ file: FileRef }, { name: string; text: string }>;
  'queryFile.write': Route<{ text: string; to: Destination }, SavedFile>;
}

export type RouteName = keyof Routes;
export type RequestOf<Name extends RouteName> = Routes[Name]['request'];
export type ReplyOf<Name extends RouteName> = Routes[Name]['reply'];
export type ProgressOf<Name extends RouteName> = Routes[Name]['progress'];
