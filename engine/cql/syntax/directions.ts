import type { Step } from './tree.ts';

const step = (file: Step['file'], rank: Step['rank']): Step => ({ file, rank });

/** Counterclockwise, so that the next one is an eighth of a turn on. Every step in a tree is one of these objects. */
export const ALL_STEPS: readonly Step[] = [
  step(1, 0),
  step(1, 1),
  step(0, 1),
  step(-1, 1),
  step(-1, 0),
  step(-1, -1),
  step(0, -1),
  step(1, -1),
];

const [right, northeast, up, northwest, left, southwest, down, southeast] = ALL_STEPS;

export const DIRECTION_WORDS: ReadonlyMap<string, readonly Step[]> = new Map(
  Object.entries({
    up: [up],
    down: [down],
    right: [right],
    left: [left],
    northeast: [northeast],
    northwest: [northwest],
    southeast: [southeast],
    southwest: [southwest],
    vertical: [up, down],
    horizontal: [left, right],
    maindiagonal: [northeast, southwest],
    offdiagonal: [northwest, southeast],
    orthogonal: [up, down, left, right],
    diagonal: [northeast, southwest, northwest, southeast],
    anydirection: ALL_STEPS,
  }),
);
