import type { FetchProgress, RequestOf } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';
import { library } from '../../state/library.svelte.ts';
import { countOf } from '../../ui/format.ts';
import { runTask } from '../../ui/tasks.svelte.ts';
import { attempt, notify } from '../../ui/toasts.svelte.ts';
import { showGame } from '../show-game.ts';
import { inTurn, showReport } from '../import/reports.ts';

export type FetchRequest = RequestOf<'accounts.fetch'>;

export const SITES = [
  { id: 'lichess', name: 'lichess', asks: 'User name', isAccount: true },
  { id: 'chess.com', name: 'chess.com', asks: 'User name', isAccount: true },
  { id: 'lichess-study', name: 'lichess study', asks: 'The study’s address', isAccount: false },
  { id: 'twic', name: 'The Week in Chess', asks: 'Issue, such as 1600 or 1600-1610', isAccount: false },
];

function describe({ imported, file, waitingSeconds }: FetchProgress): string {
  const pause = waitingSeconds ? `. The site asks for a pause: ${Math.ceil(waitingSeconds)} s to go.` : '';
  return `${countOf(imported, 'game')} · ${file}${pause}`;
}

/** Without sources it fetches what is new for every account, and is brief about it if all goes well. */
export function fetchGames(request: FetchRequest = {}): Promise<void> {
  return inTurn(async (requireSameLibrary) => {
    requireSameLibrary();
    const report = await runTask('Fetching games', (task) => {
      const onProgress = (progress: FetchProgress): void => {
        task.onProgress({ fraction: progress.fraction || undefined, detail: describe(progress) });
        // A first fetch can take minutes, which need not be spent before an empty list.
        if (progress.imported > 0 && library.info?.games === 0) void attempt(() => library.catchUp());
      };
      return service.call('accounts.fetch', request, { stop: task.signal, onProgress });
    });
    const { imported, failures, warnings, cancelled, firstId } = report;
    if (request.sources || cancelled || failures.length + warnings.length > 0) showReport(report);
    else if (imported === 0) notify('There are no new games.');
    else notify(`Fetched ${countOf(imported, 'new game')}.`, { label: 'Show', run: () => showGame(firstId) });
  });
}
