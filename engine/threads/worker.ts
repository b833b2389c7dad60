import { Worker } from 'node:worker_threads';

/** Starts `NAME.worker` from the caller's folder: TypeScript when run from source, a bundle when built. */
export function startWorker(name: string, callerUrl: string, workerData?: unknown): Worker {
  const extension = callerUrl.endsWith('.ts') ? 'ts' : 'mjs';
  // The parent's flags (a test runner's, say) are not meant for our workers.
  return new Worker(new URL(`./${name}.worker.${extension}`, callerUrl), { workerData, execArgv: [] });
}
