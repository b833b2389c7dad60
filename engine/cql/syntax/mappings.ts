/** What each transform does to squares, directions and colours. */
import { SquareSet } from '../../chess/square-set.ts';
import { fileOf, rankOf, squareAt } from '../../chess/square.ts';
import { ALL_STEPS } from './directions.ts';
import type { TransformWord } from './options.ts';
import type { Step } from './tree.ts';

export interface Mapping {
  /** As `currenttransform` prints it. */
  name: string;
  swapsColors: boolean;
  /** Light squares become dark. */
  swapsShades: boolean;
  /** Absent for an eighth of a turn, which only directions can take. */
  mapSquares?: (squares: SquareSet) => SquareSet;
  mapStep: (step: Step) => Step;
}

const unchanged = <Value>(value: Value): Value => value;

export const IDENTITY: Mapping = {
  name: '',
  swapsColors: false,
  swapsShades: false,
  mapSquares: unchanged,
  mapStep: unchanged,
};

/** `turn` maps a point given from the centre of the board. */
function symmetry(name: string, turn: (file: number, rank: number) => [number, number]): Mapping {
  const images = Array.from({ length: 64 }, (_, square) => {
    const [file, rank] = turn(fileOf(square) - 3.5, rankOf(square) - 3.5);
    return squareAt(file + 3.5, rank + 3.5);
  });
  return {
    name,
    swapsColors: false,
    swapsShades: SquareSet.LIGHT.has(images[0]),
    mapSquares: (squares) =>
      squares.equals(SquareSet.ALL) ? squares : SquareSet.from(squares.toArray().map((square) => images[square])),
    mapStep(step) {
      const [file, rank] = turn(step.file, step.rank);
      return ALL_STEPS.find((image) => image.file === file && image.rank === rank) ?? step;
    },
  };
}

function eighthTurns(count: number): Mapping {
  const mapStep = (step: Step): Step => ALL_STEPS[(ALL_STEPS.indexOf(step) + count) % 8];
  return { name: `rotate45^${count}`, swapsColors: false, swapsShades: false, mapStep };
}

const FILES = Array.from({ length: 8 }, (_, file) => SquareSet.file(file));
const RANKS = Array.from({ length: 8 }, (_, rank) => SquareSet.rank(rank));

/** Shifts along the given lines, of which those that the set holds whole stay whole. */
function slide(squares: SquareSet, lines: readonly SquareSet[], files: number, ranks: number): SquareSet {
  let moved = squares.shift(files, ranks);
  for (const line of lines) if (line.isSubsetOf(squares)) moved = moved.union(line);
  return moved;
}

function shift(files: number, ranks: number): Mapping {
  const words = [];
  if (files !== 0) words.push(`${files < 0 ? 'left' : 'right'}^${Math.abs(files)}`);
  if (ranks !== 0) words.push(`${ranks < 0 ? 'down' : 'up'}^${Math.abs(ranks)}`);
  return {
    ...IDENTITY,
    name: words.join(' '),
    swapsShades: (files + ranks) % 2 !== 0,
    mapSquares: (squares) => slide(slide(squares, FILES, 0, ranks), RANKS, files, 0),
  };
}

const OFFSETS = Array.from({ length: 15 }, (_, index) => index - 7);

function shifts(fileOffsets: number[], rankOffsets: number[]): Mapping[] {
  const all = fileOffsets.flatMap((files) => rankOffsets.map((ranks) => shift(files, ranks)));
  return [IDENTITY, ...all.filter(({ name }) => name !== '')];
}

const reflectH = symmetry('reflect_h', (file, rank) => [file, -rank]);
const reflectV = symmetry('reflect_v', (file, rank) => [-file, rank]);
const reflectMain = symmetry('reflect_a1h8', (file, rank) => [rank, file]);
const reflectOff = symmetry('reflect_a8h1', (file, rank) => [-rank, -file]);
const counterclockwise = symmetry('counterclockwise90', (file, rank) => [-rank, file]);
const clockwise = symmetry('clockwise90', (file, rank) => [rank, -file]);
const halfTurn = symmetry('rotate180', (file, rank) => [-file, -rank]);
const otherColor: Mapping = { ...reflectH, name: 'invertcolor reflect_h', swapsColors: true };

/** In order of generation, which decides the name that a duplicate goes by. */
export const MAPPINGS: Record<TransformWord, readonly Mapping[]> = {
  flip: [IDENTITY, reflectMain, reflectH, counterclockwise, reflectV, clockwise, halfTurn, reflectOff],
  flipvertical: [IDENTITY, reflectV],
  fliphorizontal: [IDENTITY, reflectH],
  rotate90: [IDENTITY, counterclockwise, halfTurn, clockwise],
  rotate45: [IDENTITY, ...[1, 2, 3, 4, 5, 6, 7].map(eighthTurns)],
  flipcolor: [IDENTITY, otherColor],
  reversecolor: [otherColor],
  shifthorizontal: shifts(OFFSETS, [0]),
  shiftvertical: shifts([0], OFFSETS),
  shift: shifts(OFFSETS, OFFSETS),
};

/** The name of `inner` followed by `outer`. */
export function composeNames(outer: string, inner: string): string {
  return outer && inner ? `${outer} ${inner}` : outer + inner;
}
