import { statSync } from 'node:fs';
import type { Library } from '../../engine/library/library.ts';
import type { CancelFlag } from '../../engine/threads/cancel.ts';
import { UserError } from '../../engine/user-error.ts';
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

/** A slip of the hand must not put an output in the place of the games it is made from. */
export function refuseToOverwrite(source: string, output: string): void {
  const [from, to] = [source, output].map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }));
  if (from?.isFile() && from.dev === to?.dev && from.ino === to.ino)
    throw new UserError(`The output ${output} would replace ${source} itself. Choose another name.`);
}
