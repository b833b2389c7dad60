// Keeps a thread from making messages faster than they are printed, or piling them up while an earlier chunk is at work.

/** In characters, for one chunk. A line counts as longer than it is, for what it takes to hold one. */
export const MOST_UNPRINTED = 4 << 20;

export const weightOf = (lines: string[]): number => lines.reduce((sum, line) => sum + line.length + 32, 0);

/** In shared memory: the weight of the lines that were sent and are not printed yet. */
export type Unprinted = Int32Array;

export const newUnprinted = (): Unprinted => new Int32Array(new SharedArrayBuffer(4));

/** Blocks the thread that has just sent these lines for as long as too many are waiting. */
export function awaitPrinting(unprinted: Unprinted, lines: string[]): void {
  Atomics.add(unprinted, 0, weightOf(lines));
  for (let weight = Atomics.load(unprinted, 0); weight > MOST_UNPRINTED; weight = Atomics.load(unprinted, 0)) {
    Atomics.wait(unprinted, 0, weight);
  }
}

export function notePrinted(unprinted: Unprinted, lines: string[]): void {
  Atomics.sub(unprinted, 0, weightOf(lines));
  Atomics.notify(unprinted, 0);
}
