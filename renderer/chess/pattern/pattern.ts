import { pieceName, type Side } from '../placement.ts';

export interface PatternArrow {
  kind: 'attack' | 'move';
  from: string;
  to: string;
}

export interface PieceCount {
  count: number;
  orMore: boolean;
}

/** What the user has drawn in the composer. It is plain JSON, so that it can be kept. */
export interface Pattern {
  /** By square: a piece's letter, `A` for any white man, `a` for any black one, `_` for none. */
  squares: Record<string, string>;
  /** Move arrows are played in this order. */
  arrows: PatternArrow[];
  /** By piece letter; a kind that is absent may be there in any number. */
  material: Record<string, PieceCount>;
  turn: Side | 'either';
  king: 'any' | 'check' | 'mate' | 'stalemate';
  eitherColour: boolean;
  mirror: boolean;
  shiftFiles: boolean;
  shiftRanks: boolean;
}

export const EMPTY_PATTERN: Pattern = {
  squares: {},
  arrows: [],
  material: {},
  turn: 'either',
  king: 'any',
  eitherColour: false,
  mirror: false,
  shiftFiles: false,
  shiftRanks: false,
};

const WILDCARD_NAMES: Record<string, string> = {
  A: 'any white',
  a: 'any black',
  _: 'empty',
};

export function isWildcard(content: string): boolean {
  return content in WILDCARD_NAMES;
}

export function contentName(content: string): string {
  return WILDCARD_NAMES[content] ?? pieceName(content);
}

/** Puts the content on the square, or takes it off if it is there already. */
export function toggleSquare(pattern: Pattern, square: string, content: string): Pattern {
  const { [square]: present, ...others } = pattern.squares;
  return {
    ...pattern,
    squares: present === content ? others : { ...others, [square]: content },
  };
}

/** Leaves the square free, with no arrow from or to it. */
export function clearSquare(pattern: Pattern, square: string): Pattern {
  return {
    ...pattern,
    squares: Object.fromEntries(Object.entries(pattern.squares).filter(([at]) => at !== square)),
    arrows: pattern.arrows.filter(({ from, to }) => from !== square && to !== square),
  };
}

export function moveContent(pattern: Pattern, from: string, to: string): Pattern {
  const { [from]: content, ...others } = pattern.squares;
  return content ? { ...pattern, squares: { ...others, [to]: content } } : pattern;
}

export function toggleArrow(pattern: Pattern, arrow: PatternArrow): Pattern {
  const others = pattern.arrows.filter(
    ({ kind, from, to }) => kind !== arrow.kind || from !== arrow.from || to !== arrow.to,
  );
  return {
    ...pattern,
    arrows: others.length < pattern.arrows.length ? others : [...others, arrow],
  };
}

export function setCount(pattern: Pattern, piece: string, count: PieceCount | undefined): Pattern {
  const others = Object.fromEntries(Object.entries(pattern.material).filter(([kind]) => kind !== piece));
  return {
    ...pattern,
    material: count ? { ...others, [piece]: count } : others,
  };
}
