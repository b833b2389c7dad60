// Has Stockfish evaluate games in the service, while the window stays in use.
import type { ProgressOf, ReplyOf, Selection } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import { library } from '../state/library.svelte.ts';
import { replay } from '../state/replay.svelte.ts';
import { writeTask } from '../state/write-task.ts';
import { countOf, formatNumber } from '../ui/format.ts';
import type { TaskProgress } from '../ui/tasks.svelte.ts';
import { notify, report, warn, type ToastAction } from '../ui/toasts.svelte.ts';
import { undoEdit } from './game-actions.ts';

type Report = ReplyOf<'games.review'>;

let running = $state(false);

/** One review runs at a time. */
export function canReview(): boolean {
  return library.writable && !running;
}

export async function reviewGames(selection: Selection): Promise<void> {
  const { visit } = library;
  const began = performance.now();
  running = true;
  try {
    const outcome = await writeTask('Reviewing with Stockfish', ({ stop, onProgress }) =>
      service.call(
        'games.review',
        { selection },
        {
          stop,
          onProgress(progress) {
            onProgress(describe(progress, performance.now() - began));
            void replay.refresh();
          },
        },
      ),
    );
    // Its Undo and Resume would act on another library.
    if (visit === library.visit) tell(outcome, selection);
  } finally {
    running = false;
  }
}

function describe({ done, total }: ProgressOf<'games.review'>, milliseconds: number): TaskProgress {
  const games = `${formatNumber(done)} of ${countOf(total, 'game')}`;
  if (done === 0) return { detail: games };
  const minutes = Math.round(((milliseconds / done) * (total - done)) / 60_000);
  const time = minutes < 120 ? countOf(minutes, 'minute') : countOf(Math.round(minutes / 60), 'hour');
  return { fraction: done / total, detail: minutes > 1 ? `${games} · about ${time} to go` : games };
}

function tell({ reviewed, unfit, changed, left, failure, edit }: Report, selection: Selection): void {
  if (reviewed + unfit + changed + left === 0 && !failure)
    return notify('There is nothing to review: no move lacks an evaluation.');
  const message = [
    failure,
    `Reviewed ${countOf(reviewed, 'game')}${left > 0 ? `, with ${formatNumber(left)} still to do` : ''}.`,
    unfit > 0 && `Stockfish cannot take ${countOf(unfit, 'game')} with an illegal position.`,
    changed > 0 && `Left out ${countOf(changed, 'game')} that changed meanwhile.`,
  ];
  const actions: ToastAction[] = [];
  if (left > 0) actions.push({ label: 'Resume', run: () => reviewGames(selection) });
  if (edit) actions.push({ label: 'Undo', run: () => undoEdit(edit) });
  (failure ? warn : reviewed + left > 1 ? report : notify)(message.filter(Boolean).join(' '), ...actions);
}
