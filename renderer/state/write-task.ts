import type { CallOptions, Fraction } from '../../electron/service/api.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { library } from './library.svelte.ts';
import { savesSettled } from './open-game.svelte.ts';

/**
 * Runs a call that changes the library as a task, and then has the window load what changed. Cancel asks the service
 * to stop and waits for its last word, since the change may have been made by then.
 */
export async function writeTask<T>(title: string, call: (options: CallOptions<Fraction>) => Promise<T>): Promise<T> {
  await savesSettled();
  try {
    return await runTask(title, ({ signal, onProgress }) => call({ stop: signal, onProgress }));
  } finally {
    await library.changed();
  }
}
