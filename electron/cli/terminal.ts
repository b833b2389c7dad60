import { UserError } from '../../engine/user-error.ts';

const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

let progressShown = false;
let lastDrawn = 0;

/** One line on standard error that is redrawn in place, and only on a terminal. */
export function showProgress(fraction: number, text: string): void {
  if (!process.stderr.isTTY || performance.now() - lastDrawn < REDRAW_MS) return;
  lastDrawn = performance.now();
  const done = Math.min(1, Math.max(0, fraction || 0));
  const bar = '#'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  const line = `[${bar}] ${String(Math.floor(done * 100)).padStart(3)}%  ${plain(text)}`;
  process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(ERASE_LINE);
  progressShown = false;
}

/**
 * Writes to standard output, and waits until it is taken. Resolves to false once the reader has
 * gone, as `head` does when it has all it wants.
 */
export function write(text: string): Promise<boolean> {
  const { isTTY } = process.stdout;
  if (isTTY) clearProgress();
  return new Promise((resolve, reject) =>
    process.stdout.write(isTTY ? plain(text) : text, (error) => {
      const cause: NodeJS.ErrnoException | null | undefined = process.stdout.errored ?? error;
      if (!cause || cause.code === 'EPIPE') resolve(!cause);
      else reject(new UserError(`Cannot write to standard output: ${cause.message}`));
    }),
  );
}

export function print(line: string): Promise<boolean> {
  return write(`${line}\n`);
}

export function printError(text: string): void {
  clearProgress();
  process.stderr.write(`${plain(text)}\n`);
}

/** Text from a game may hold control characters, which a terminal would obey. */
function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Such as `1 game` or `12,345 games`. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}
