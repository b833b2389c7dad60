import { WHITE } from '../../chess/piece.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { squareName } from '../../chess/square.ts';
import type { FilterType } from '../syntax/tree.ts';
import type { CommentLog } from './comment-log.ts';
import { GamePosition } from './game-position.ts';

/** What variables and dictionaries hold. */
export type Datum = SquareSet | number | string | GamePosition;

/** A logical filter gives a boolean, and a set filter always a set. The others give undefined for "no value". */
export type Value = Datum | boolean | undefined;

/** What a filter of this type gives when it fails. */
export function failureOf(type: FilterType): Value {
  if (type === 'set') return SquareSet.EMPTY;
  return type === 'logical' ? false : undefined;
}

export function isMatch(value: Value): boolean {
  return value instanceof SquareSet ? !value.isEmpty() : value !== undefined && value !== false;
}

/** Orders two values of one type: positions by id, and sets as 64-bit numbers. */
export function compareData(left: Datum, right: Datum): number {
  if (left instanceof SquareSet) return left.compare(right as SquareSet);
  if (left instanceof GamePosition) return left.id - (right as GamePosition).id;
  return left === right ? 0 : left < right ? -1 : 1;
}

export const squareNames = (set: SquareSet): string[] => set.toArray().map(squareName);

/** The text of a value. Naming a position off the main line also labels it in the log, so a reader can find it. */
export function printValue(value: Value, log?: CommentLog): string {
  if (value instanceof SquareSet) {
    const names = squareNames(value);
    return names.length === 1 ? names[0] : `[${names.join(',')}]`;
  }
  if (value instanceof GamePosition) {
    const text = `move ${value.moveNumber}(${value.turn === WHITE ? 'wtm' : 'btm'})`;
    if (value.depth === 0 || value.imagined) return text;
    log?.add(value, `id:${value.id}`);
    return `${text}[${value.id}]`;
  }
  if (value === undefined || typeof value === 'boolean') return value ? '<true>' : '<false>';
  return String(value);
}
