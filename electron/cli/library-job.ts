import type { Library } from '../../engine/library/library.ts';
import type { CancelFlag } from '../../engine/threads/cancel.ts';
import { watchForInterrupt } from './interrupt.ts';
import { showProgress } from './terminal.ts';

export async function withLibrary<Result>(
  library: Library,
  work: (library: Library) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(library);
  } finally {
    library.close();
  }
}

/** The options of a long job that shows its progress and stops at Ctrl+C. */
export function job(label: string): { cancel: CancelFlag; onProgress: (fraction: number) => void } {
  return { cancel: watchForInterrupt().cancel, onProgress: (fraction) => showProgress(fraction, label) };
}
