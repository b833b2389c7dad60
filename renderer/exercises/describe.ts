import type { Exercise } from '../../electron/service/api.ts';
import type { PlayedMove } from '../chess/game/edits.ts';
import { writeMove } from '../chess/game/notation.ts';
import { playLine } from '../chess/game/rules.ts';
import { capitalised, formatDate } from '../ui/format.ts';

export const keyOf = ({ game, fen }: Exercise): string => `${game} ${fen}`;

export const endsInMate = (line: readonly PlayedMove[]): boolean => line.at(-1)?.san.endsWith('#') ?? false;

export function solutionsOf({ fen, solutions }: Exercise): PlayedMove[][] {
  return solutions.map((line) => playLine(fen, line));
}

export function turnOf({ turn }: Exercise): string {
  return `${capitalised(turn)} to move`;
}

export function writeLine(line: readonly PlayedMove[]): string {
  return line.map((move, at) => writeMove(move, at === 0)).join(' ');
}

/** Such as "Tal – Botvinnik, Moscow 1960", without what is not known. */
export function originOf({ white, black, event, date }: Exercise): string {
  const known = (names: string[], separator: string): string =>
    names.filter((name) => !/^[?-]?$/.test(name)).join(separator);
  const surnames = [white, black].map((name) => name.split(',')[0]);
  const year = formatDate(date).slice(0, 4);
  return known([known(surnames, ' – '), known([event, event.includes(year) ? '' : year], ' ')], ', ');
}

/** What the game did with the position, if it did not find the solution. */
export function insteadOf({ fen, instead }: Exercise): string {
  return instead ? `The game went ${writeLine(playLine(fen, [instead]))}.` : '';
}
