import { mergeGames } from '../../../engine/library/merge/merge-games.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { API_LIMITS, type ProgressOf, type ReplyOf, type RequestOf } from '../api.ts';
import type { PlainRoute } from '../handlers.ts';
import { loadExample } from '../themes.ts';
import { accountRoutes } from './account-routes.ts';
import { collectionRoutes } from './collection-routes.ts';
import { exerciseRoutes } from './exercise-routes.ts';
import { documentOf } from './game-document.ts';
import { nameRoutes } from './name-routes.ts';
import { reviewRoutes } from './review-routes.ts';
import { jobOptions, type Session } from './session.ts';
import { viewPage } from './view-page.ts';

export type ThreadRoutes<Names extends string = string> = {
  [Name in Extract<PlainRoute, Names>]: (
    request: RequestOf<Name>,
    context: CallContext<ProgressOf<Name>>,
  ) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};

/** The routes that name no file and no query, so that the library's thread answers them as they come. */
export function plainRoutes(session: () => Session): ThreadRoutes {
  return {
    ...accountRoutes(session),
    ...collectionRoutes(session),
    ...exerciseRoutes(session),
    ...nameRoutes(session),
    ...reviewRoutes(session),

    'library.check': (_, context) => session().library.check(jobOptions(context)),
    async 'library.rebuildIndex'(_, context) {
      await session().library.rebuildIndex(jobOptions(context));
      return null;
    },

    'games.page': (request, { signal }) => viewPage(session(), request, signal),
    'games.locate': ({ view, id }) => session().library.listing.locate(session().selectionOf(view), id),
    'games.suggest': ({ kind, text }) => session().library.suggest(kind, text),
    'games.statistics': ({ view }) => session().library.statistics(session().selectionOf(view)),
    'games.explore'({ view, fen }, context) {
      const { library, searcher, runningSearches } = session();
      // The scan's threads are quicker, but a search may hold them for any time.
      if (runningSearches > 0) return library.explore(fen, session().selectionOf(view), jobOptions(context));
      return searcher.explore(fen, { within: session().scopeOf(view), signal: context.signal });
    },
    async 'games.merge'({ selection, plies }, context) {
      const ids = session().idsOf(selection);
      const { game, ...report } = await mergeGames(session().library, ids, { ...jobOptions(context), plies });
      return { ...report, game: documentOf(game) };
    },
    'games.delete': ({ selection }) => session().library.deleteGames(session().idsOf(selection)),
    'games.undoDelete': ({ deletion }) => ({ games: session().library.undoDelete(deletion) }),
    'games.deletions': () => session().library.deletions().slice(0, API_LIMITS.rows),

    'words.understand': async ({ text, choices }) => (await session().words()).understand(text, choices),
    'words.suggest': async ({ text }) => (await session().words()).suggest(text),

    'edits.list': () => session().library.edits.list().slice(0, API_LIMITS.rows),
    'edits.undo': ({ edit }, context) => session().library.edits.undo(edit, jobOptions(context)),

    'duplicates.find': (_, context) => session().duplicates.find(jobOptions(context)),
    'duplicates.page': ({ offset, limit }) => session().duplicates.page(offset, limit),
    'duplicates.deleteRedundant': (_, { flag }) => session().duplicates.deleteRedundant({ cancel: flag }),

    'game.get'({ id }) {
      const { library } = session();
      const { game, revision } = library.reader.read(() => ({
        game: library.game(id),
        revision: library.gameRevision(id),
      }));
      return { ...documentOf(game), revision };
    },

    'themes.example': async ({ id }) => documentOf(parsePgn(await loadExample(id)).games[0]),
  };
}
