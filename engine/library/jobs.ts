import { setImmediate } from 'node:timers/promises';
import type { CancelFlag } from '../threads/cancel.ts';

export interface JobOptions {
  /** Makes the job fail with a CancelledError at its next step. */
  cancel?: CancelFlag;
  onProgress?: (fraction: number) => void;
}

/** Ends a step of a long job: reports it, lets other calls in, and stops if the job was cancelled. */
export async function finishStep({ cancel, onProgress }: JobOptions, fraction: number): Promise<void> {
  onProgress?.(fraction);
  await setImmediate();
  cancel?.throwIfCancelled();
}

/** Options for the part of a job that takes its progress from `start` to `end`. */
export function stage({ cancel, onProgress }: JobOptions, start: number, end: number): JobOptions {
  return { cancel, onProgress: (fraction) => onProgress?.(start + fraction * (end - start)) };
}

/** A job that can run with or without an event loop. It yields the fraction that is done. */
export type Steps<Result> = Generator<number, Result, void>;

export async function runSteps<Result>(steps: Steps<Result>, options: JobOptions): Promise<Result> {
  for (let step = steps.next(); ;) {
    if (step.done) return step.value;
    step = await finishStep(options, step.value).then(
      () => steps.next(),
      (error: unknown) => steps.throw(error),
    );
  }
}

export function runStepsAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
