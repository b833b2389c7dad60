// A game's tags as CQL reads them.
import type { Game } from '../../chess/game.ts';
import { tidyName } from '../syntax/player-names.ts';
import type { Side } from '../syntax/tree.ts';

const TAG_OF_SIDE = { white: 'White', black: 'Black' };

/** `?` if the tag is absent, and no value if it is empty. */
export const rosterTag = (game: Game, name: string): string | undefined => (game.tags.get(name) ?? '?') || undefined;

export function playerName(game: Game, side: Side, asWritten = false): string | undefined {
  const name = rosterTag(game, TAG_OF_SIDE[side]);
  return asWritten || !name ? name : tidyName(name) || undefined;
}

export const resultOf = (game: Game): string | undefined => game.tags.get('Result');

export function ratingOf(game: Game, side: Side): number | undefined {
  const rating = Number.parseInt(game.tags.get(`${TAG_OF_SIDE[side]}Elo`) ?? '', 10);
  return rating > 0 && Number.isSafeInteger(rating) ? rating : undefined;
}

function dateParts(game: Game, tag: string): (number | undefined)[] {
  const parts = (game.tags.get(tag) ?? '').split('.');
  return [9999, 12, 31].map((limit, index) => {
    const value = /^\d+$/.test(parts[index] ?? '') ? Number(parts[index]) : 0;
    return value >= 1 && value <= limit ? value : undefined;
  });
}

export const yearOf = (game: Game): number | undefined => dateParts(game, 'Date')[0];

/** Always `YYYY.MM.DD`, with `?` for the digits of an unknown part. */
export function dateOf(game: Game, tag: 'Date' | 'EventDate'): string {
  const digits = (part: number | undefined, index: number): string =>
    String(part ?? '').padStart(index === 0 ? 4 : 2, part === undefined ? '?' : '0');
  return dateParts(game, tag).map(digits).join('.');
}

export const ecoOf = (game: Game): string | undefined =>
  /^[A-E]\d\d(?:[a-z][1-4]?)?/.exec(game.tags.get('ECO') ?? '')?.[0];
