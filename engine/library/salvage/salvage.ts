import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { removeAbandoned } from '../../files/temporary.ts';
import { gameFromMoves } from '../../chess/game.ts';
import { explainFileError } from '../../files/file-errors.ts';
import { requireOtherThan } from '../../files/output-guard.ts';
import { blockOf, slotOf } from '../blocks.ts';
import { damagedError, LibraryError } from '../errors.ts';
import { runSteps, type JobOptions, type Steps } from '../jobs.ts';
import { gameKey } from '../records/identity.ts';
import { buildGame, mainLineOf, storedForm, type StoredGame } from '../records/stored-game.ts';
import { LibraryDraft } from '../rewrite/library-draft.ts';
import { LASTING_LISTS, renumbered } from '../rewrite/renumber.ts';
import { Connection } from '../storage/connection.ts';
import type { Origin } from '../storage/contents.ts';
import { claim, journalOf } from '../storage/create.ts';
import { unpackIds } from '../storage/id-lists.ts';
import { seedOf } from '../storage/rows.ts';
import type { SalvageReport } from '../types.ts';
import { format1Count, Format1Remains, isFormat1Row } from './format-1-remains.ts';
import { Format2Remains, isFormat2Row } from './format-2-remains.ts';
import { foundRow, type FoundRow } from './found-rows.ts';
import { Losses } from './losses.ts';
import { isUsable, type Remains } from './remains.ts';
import { SqlitePages } from './sqlite-pages.ts';

const PAGES_PER_STEP = 256;
const GAMES_PER_STEP = 1024;
/** The share of the time that it takes to find the rows. */
const FINDING = 0.15;

/**
 * Copies every game that is whole into a new library, with what is left of the collections, deletions and settings. It
 * reads the file's pages itself, and so works where SQLite gives up.
 */
export async function salvageLibrary(damaged: string, fresh: string, options: JobOptions = {}): Promise<SalvageReport> {
  requireOtherThan(fresh);
  if (existsSync(fresh)) throw existsError(fresh);
  if (!statSync(damaged, { throwIfNoEntry: false })?.isFile())
    throw new LibraryError('missing', `There is no library at ${damaged}.`);
  await removeAbandoned(dirname(fresh));
  undoUnfinishedCommit(damaged);
  let pages: SqlitePages | undefined;
  try {
    pages = new SqlitePages(damaged);
    return await runSteps(salvage(pages, damaged, fresh), options);
  } catch (error) {
    throw explainFileError(error, 'read', damaged);
  } finally {
    pages?.close();
  }
}

const existsError = (path: string): Error => new LibraryError('exists', `${path} already exists. Choose another name.`);

function undoUnfinishedCommit(path: string): void {
  try {
    if (existsSync(journalOf(path))) new Connection(path, 'read').close();
  } catch (error) {
    if (!(error instanceof LibraryError) || error.kind === 'busy') throw error;
  }
}

function* findRemains(pages: SqlitePages, path: string, losses: Losses): Steps<Remains> {
  const rows: FoundRow[] = [];
  const counts: number[] = [];
  for (let page = 1; page <= pages.count; page++) {
    for (const cell of pages.cellsOf(page)) {
      const values = cell.values();
      const row = foundRow(pages, cell, values, (keys) => (isFormat2Row(keys) ? seedOf(...keys) : 0));
      const count = format1Count(values);
      if (row) rows.push(row);
      else if (count !== undefined) counts.push(count);
    }
    if (page % PAGES_PER_STEP === 0) yield (FINDING * page) / pages.count;
  }
  losses.mended = rows.filter(({ condition }) => condition === 'mended').length;
  const origin: Origin = { read: (action) => action(), damaged: (cause) => damagedError(path, cause) };
  const [newer, older] = [rows.filter(({ keys }) => isFormat2Row(keys)), rows.filter(isFormat1Row)];
  if (newer.filter(isUsable).length > older.filter(isUsable).length) return new Format2Remains(origin, newer);
  if (older.some(isUsable)) return new Format1Remains(origin, older, counts);
  throw new LibraryError('damaged', `There is nothing of a Motif library in ${path}, so nothing was salvaged.`);
}

function* salvage(pages: SqlitePages, path: string, fresh: string): Steps<SalvageReport> {
  const losses = new Losses();
  const remains = yield* findRemains(pages, path, losses);
  const deleted = new Uint8Array(remains.games + 1);
  for (const { body } of remains.list('deletions').entries) for (const id of unpackIds(body)) deleted[id] = 1;
  const newIds = new Uint32Array(remains.games + 1);
  let saved = 0;
  const draft = new LibraryDraft(fresh);
  try {
    for (let id = 1; id <= remains.games; id++) {
      const game = wholeGame(remains, id);
      if (game) {
        draft.add(game);
        newIds[id] = draft.games;
        saved += 1 - deleted[id];
      } else if (deleted[id] === 0) losses.addGame(id);
      if (id % GAMES_PER_STEP === 0) yield FINDING + ((1 - FINDING) * id) / remains.games;
    }
    const entries = [...LASTING_LISTS, 'deletions' as const]
      .flatMap((list) => remains.list(list).entries.map((entry) => renumbered(list, entry, newIds)))
      .filter(([list, { body }]) => list !== 'deletions' || body.length > 0);
    draft.finish(entries, (file) => {
      if (!claim(file, fresh)) throw existsError(fresh);
    });
    const collections = entries.filter(([list]) => list === 'collections').length;
    return { saved, lost: losses.games, collections, problems: losses.describe(remains) };
  } finally {
    draft.discard();
  }
}

function wholeGame(remains: Remains, id: number): StoredGame | undefined {
  try {
    const game = remains.game(id);
    if (remains.hasWholeLines(blockOf(id))) return game;
    // The index tells a game's true moves by their hash. That covers the FEN tag, whose packed form is made again.
    const { low, high } = gameKey(gameFromMoves(game.tags, []), mainLineOf(game));
    const stored = (half: 'keyLow' | 'keyHigh'): number => remains.keyColumn(blockOf(id), half)[slotOf(id)];
    return low >>> 0 === stored('keyLow') && high >>> 0 === stored('keyHigh') ? storedForm(buildGame(game)) : undefined;
  } catch (error) {
    // Damaged bytes can make a decoder fail in any way. Only a failure of the system is no fault of the game.
    if (error instanceof Error && 'syscall' in error) throw error;
    return undefined;
  }
}
