import { dirname } from 'node:path';
import { removeAbandoned } from '../../engine/files/temporary.ts';
import { Library } from '../../engine/library/library.ts';
import type { CancelFlag } from '../../engine/threads/cancel.ts';
import { watchForInterrupt } from './interrupt.ts';
import { showProgress } from './terminal.ts';

export const MIGRATING = 'Updating the library to the new format';

export async function withLibrary<Result>(
  path: string,
  work: (library: Library) => Promise<Result>,
  { create = false } = {},
): Promise<Result> {
  const library = await Library.openAsync(path, { create, ...job(MIGRATING) });
  try {
    await removeAbandoned(dirname(path));
    return await work(library);
  } finally {
    library.close();
  }
}

/** The options of a long job that shows its progress and stops at Ctrl+C. */
export function job(label: string): { cancel: CancelFlag; onProgress: (fraction: number) => void } {
  return { cancel: watchForInterrupt().cancel, onProgress: (fraction) => showProgress(fraction, label) };
}
