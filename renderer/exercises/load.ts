import type { ReplyOf, RequestOf } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import { savesSettled } from '../state/open-game.svelte.ts';
import { runTask } from '../ui/tasks.svelte.ts';

export const NO_EXERCISE = 'None of these positions makes an exercise: there is no move to find in them.';

/** As a task, since Stockfish has to find the solution wherever the game's move was a mistake. */
export async function loadExercises(request: RequestOf<'exercises.list'>): Promise<ReplyOf<'exercises.list'>> {
  await savesSettled();
  return runTask('Preparing the exercises', (task) => service.call('exercises.list', request, task));
}
