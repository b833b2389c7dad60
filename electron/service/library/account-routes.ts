import { forgetAccount, listAccounts } from '../../../engine/online/accounts.ts';
import { fetchGames } from '../../../engine/online/fetch-games.ts';
import { ownNames, setOwnName } from '../../../engine/online/own-names.ts';
import { parseSource } from '../../../engine/online/sources.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { ThreadRoutes } from './plain-routes.ts';
import type { Session } from './session.ts';

export function accountRoutes(session: () => Session): ThreadRoutes<`${'accounts' | 'ownNames'}.${string}`> {
  let fetching = false;

  function requireIdle(): void {
    if (fetching) throw new UserError('Motif is fetching games already. Wait for that to end, or stop it.');
  }

  return {
    'accounts.list': () => listAccounts(session().library),
    async 'accounts.fetch'({ sources = [], own }, { signal, emit }) {
      // The sites allow one request at a time.
      requireIdle();
      fetching = true;
      try {
        const report = await fetchGames(session().library, sources.map(parseSource), { own, signal, onProgress: emit });
        if (!report.cancelled) session().warmUp();
        return report;
      } finally {
        fetching = false;
      }
    },
    'accounts.forget'({ source }) {
      requireIdle();
      forgetAccount(session().library, parseSource(source));
      return listAccounts(session().library);
    },
    'ownNames.list': () => ownNames(session().library),
    'ownNames.set': ({ name, own }) => setOwnName(session().library, name, own),
  };
}
