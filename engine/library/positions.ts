// The marked positions of a collection.
import { formatCount } from '../pgn/limits.ts';
import { UserError } from '../user-error.ts';
import { compress, decompress, parseJson } from './storage/compression.ts';
import type { CollectedPosition } from './types.ts';

/** They are read and written all at once, also to note the result of one exercise. */
export const MOST_POSITIONS = 50_000;

export type PositionKey = Pick<CollectedPosition, 'game' | 'fen'>;

export const positionKey = ({ game, fen }: PositionKey): string => `${game} ${fen}`;

export const encodePositions = (positions: CollectedPosition[]): Uint8Array => compress(JSON.stringify(positions));

export const decodePositions = (bytes: Uint8Array): CollectedPosition[] => parseJson(decompress(bytes));

/** Each position once, where it first stood, and with the last practice given for it. */
export function mergePositions(positions: CollectedPosition[]): CollectedPosition[] {
  const merged = new Map<string, CollectedPosition>();
  for (const position of positions) {
    const { game, path, practice } = position;
    if (!path.every((child) => Number.isInteger(child) && child >= 0)) {
      throw new UserError(`[${path.slice(0, 20).join()}] is not a path to a position of game ${game}.`);
    }
    const key = positionKey(position);
    merged.set(key, { ...merged.get(key), ...position, practice: practice ?? merged.get(key)?.practice });
    if (merged.size > MOST_POSITIONS) {
      throw new UserError(`A collection holds at most ${formatCount(MOST_POSITIONS)} positions.`);
    }
  }
  return [...merged.values()];
}
