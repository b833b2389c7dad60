import type { GameTree } from './tree.ts';

/** One edit, with the position to show on either side of it. */
export interface Step {
  before: { tree: GameTree; node: number };
  after: { tree: GameTree; node: number };
  /** Steps in a row with the same name, such as the keystrokes of one comment, are undone together. */
  run?: string;
}

export interface History {
  done: readonly Step[];
  undone: readonly Step[];
}

export const NO_HISTORY: History = { done: [], undone: [] };

export function record({ done, undone }: History, step: Step): History {
  const last = done.at(-1);
  const goesOn = step.run !== undefined && last?.run === step.run && undone.length === 0;
  return { done: goesOn ? done.with(-1, { ...step, before: last.before }) : [...done, step], undone: [] };
}

export function undo({ done, undone }: History): History {
  return { done: done.slice(0, -1), undone: [...undone, ...done.slice(-1)] };
}

export function redo({ done, undone }: History): History {
  return { done: [...done, ...undone.slice(-1)], undone: undone.slice(0, -1) };
}
