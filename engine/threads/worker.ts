import { Worker } from 'node:worker_threads';

/** By default each thread's nursery may grow to well over 100 MB, although our objects die young or never. */
const YOUNG_GENERATION_MB = 12;

/** Starts `NAME.worker` from the caller's folder: TypeScript when run from source, a bundle when built. */
export function startWorker(name: string, callerUrl: string, workerData?: unknown): Worker {
  const extension = callerUrl.endsWith('.ts') ? 'ts' : 'mjs';
  // The parent's flags (a test runner's, say) are not meant for our workers.
  return new Worker(new URL(`./${name}.worker.${extension}`, callerUrl), {
    workerData,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
}
