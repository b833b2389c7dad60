import type { ImportProgress, ImportReport, ImportSource } from '../../../engine/library/types.ts';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import type { Fraction, ReplyOf, RequestOf, Selection } from '../api.ts';
import { exportExercises, type ExerciseExport } from './exercise-routes.ts';
import { gameOf } from './game-draft.ts';
import { jobOptions, type Session } from './session.ts';

interface TransferMethods {
  importGames(
    input: { sources: ImportSource[]; keepDuplicates?: boolean; encoding?: string },
    context: CallContext<ImportProgress>,
  ): Promise<ImportReport>;
  /** Returns the number of games. */
  exportGames(
    input: { selection: Selection; comments?: string; path: string },
    context: CallContext<Fraction>,
  ): Promise<number>;
  exportExercises(input: ExerciseExport, context: CallContext<Fraction>): Promise<number>;
  saveGame(input: RequestOf<'game.save'>): ReplyOf<'game.save'>;
  backup(path: string, context: CallContext<Fraction>): Promise<{ previous: string | null }>;
}

async function* withProgress(
  pieces: AsyncIterable<string>,
  games: number,
  report: (progress: Fraction) => void,
): AsyncGenerator<string> {
  let written = 0;
  for await (const piece of pieces) {
    written += piece.match(/^\[Event /gm)?.length ?? 0;
    report({ fraction: Math.min(1, written / games) });
    yield piece;
  }
}

/** Games on their way into and out of the library. */
export function transferMethods(session: () => Session): TransferMethods {
  return {
    async importGames({ sources, ...options }, { flag, emit }) {
      const report = await session().library.importGames(sources, { ...options, cancel: flag, onProgress: emit });
      if (!report.cancelled) session().warmUp();
      return report;
    },
    async exportGames({ selection, comments, path }, context) {
      const { library, searcher, results } = session();
      const within = session().idsOf(selection, { ordered: true });
      if (comments === undefined) return library.exportFile(path, { within }, jobOptions(context));
      const ids = library.select({ within });
      const pieces = searcher.annotatedPgn(results.get(comments).query, ids, context.signal);
      await replaceFile(path, withProgress(pieces, ids.length, context.emit));
      return ids.length;
    },
    exportExercises: (input, context) => exportExercises(session(), input, context),
    saveGame({ id, draft, revision }) {
      const { library } = session();
      if (id !== undefined) return { id, revision: library.updateGame(id, gameOf(draft), revision) };
      const added = library.addGame(gameOf(draft));
      return { id: added, revision: library.gameRevision(added) };
    },
    backup: (path, context) => session().library.backup(path, jobOptions(context)),
  };
}
