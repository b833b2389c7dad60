// A block consists of parts. Each is a row, so that it can be read without the others.
import { firstIdOf } from '../blocks.ts';
import { DERIVED_COLUMNS, INDEX_COLUMNS } from '../columns.ts';

/** By game id. Most columns fit in 16 bits, which halves the memory that a filter or sort must cross. */
export type WholeColumn = Uint16Array | Uint32Array;

/** The parts that can be rebuilt from the others. */
export const INDEX_PARTS = ['footprints', ...INDEX_COLUMNS, ...DERIVED_COLUMNS] as const;
export type IndexPart = (typeof INDEX_PARTS)[number];

export const isIndexPart = (part: string): part is IndexPart => (INDEX_PARTS as readonly string[]).includes(part);

/** These can be of any size, so they are stored in pieces that are quick to unpack and to rewrite for one game. */
export const ANNOTATION_PARTS = ['branches', 'notes'] as const;
export type AnnotationPart = (typeof ANNOTATION_PARTS)[number];

/** The slots from `first` up to `end`. */
export interface Span {
  first: number;
  end: number;
}

export const pieceName = (part: AnnotationPart, { first, end }: Span): string => `${part} ${first}-${end}`;

/** The pieces of a part among the names of a block's rows, in order. */
export function pieceSpans(names: string[], part: AnnotationPart): Span[] {
  return names
    .filter((name) => name.startsWith(`${part} `))
    .map((name) =>
      name
        .slice(part.length + 1)
        .split('-')
        .map(Number),
    )
    .map(([first, end]) => ({ first, end }))
    .sort((a, b) => a.first - b.first);
}

export function describePart(block: number, { first, end }: Span, part: string): string {
  return `the "${part}" part of games ${firstIdOf(block) + first} to ${firstIdOf(block) + end - 1}`;
}
