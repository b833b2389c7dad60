import { runTask, type TaskProgress } from '../ui/tasks.svelte.ts';
import { library } from './library.svelte.ts';
import { savesSettled } from './open-game.svelte.ts';

/** Shaped like the options of a call to the service. */
interface WriteControls {
  stop: AbortSignal;
  onProgress: (progress: TaskProgress) => void;
}

/**
 * Runs a call that changes the library as a task, and then has the window load what changed. Cancel asks the service
 * to stop and waits for its last word, since the change may have been made by then.
 */
export async function writeTask<T>(title: string, call: (controls: WriteControls) => Promise<T>): Promise<T> {
  await savesSettled();
  try {
    return await runTask(title, ({ signal, onProgress }) => call({ stop: signal, onProgress }));
  } finally {
    await library.changed();
  }
}
