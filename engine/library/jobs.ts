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
