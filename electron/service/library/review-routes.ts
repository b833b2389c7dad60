import { availableParallelism } from 'node:os';
import { reviewGames } from '../../../engine/review/review.ts';
import { survey } from '../../../engine/review/survey.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { ThreadRoutes } from './plain-routes.ts';
import type { Session } from './session.ts';

export function reviewRoutes(session: () => Session): ThreadRoutes<`games.${'review' | 'unreviewed'}`> {
  let reviewing = false;

  return {
    async 'games.review'({ selection }, { signal, emit }) {
      if (reviewing) throw new UserError('Motif is reviewing games already. Wait for that to end, or stop it.');
      reviewing = true;
      try {
        const ids = session().idsOf(selection, { ordered: true });
        // One core is left to the window and its searches.
        const threads = Math.max(1, availableParallelism() - 1);
        return await reviewGames(session().library, ids, { threads, signal, onProgress: emit });
      } finally {
        reviewing = false;
      }
    },
    async 'games.unreviewed'({ view }) {
      const { library } = session();
      const ids = session().scopeOf(view) ?? library.reader.liveIds();
      return { games: ids.length, lacking: (await survey(library.reader, ids)).lacking.length };
    },
  };
}
