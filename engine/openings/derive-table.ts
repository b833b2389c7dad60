// Makes the table of named positions from the package `chess-openings`, which holds lichess's names (CC0).
import { createRequire } from 'node:module';
import { crc32 } from 'node:zlib';
import { parseFen } from '../chess/fen.ts';
import { LineWalker } from './line-walker.ts';

/** The build puts the table beside the bundles under this name. */
export const TABLE_FILE = 'openings.json';

export const PACKAGE_DATA = 'chess-openings/dist/chess/openings/eco.js';

/** The numbers that the table has for each position. */
export const Field = { low: 0, high: 1, rights: 2, homePawns: 3, men: 4, opening: 5 } as const;
export const FIELDS = 6;

export interface OpeningTable {
  /** Changes whenever the number of some position's opening does. */
  edition: string;
  /** Such as `B90 Sicilian Defense: Najdorf Variation`, by name and then code. The first has the number 1. */
  openings: string[];
  positions: number[];
}

/** All that tells positions apart besides where the men stand. */
export const rightsOf = (walker: LineWalker): number =>
  ((walker.enPassant() + 1) << 17) | (walker.castling << 1) | walker.turn;

export function deriveTable(): OpeningTable {
  const { eco } = createRequire(import.meta.url)(PACKAGE_DATA) as {
    eco: Record<string, { eco: string; name: string }>;
  };
  const named = Object.entries(eco).map(([fen, entry]) => ({ fen, label: `${entry.eco} ${entry.name}` }));
  const sortKey = (label: string): string =>
    `${label.slice(4).normalize('NFD').replace(/\p{M}/gu, '').replace(/[:,]/g, '\t').toLowerCase()}\0${label}`;
  const keyed = [...new Set(named.map(({ label }) => label))].map((label) => ({ label, key: sortKey(label) }));
  const openings = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ label }) => label);
  const numbers = new Map(openings.map((label, index) => [label, index + 1]));
  const walker = new LineWalker();
  const positions = named.flatMap(({ fen, label }) => {
    const { low, high, homePawns, men } = walker.begin(parseFen(`${fen} 0 1`));
    return [low, high, rightsOf(walker), homePawns, men, numbers.get(label) ?? 0];
  });
  return { edition: crc32(JSON.stringify(positions)).toString(16), openings, positions };
}
