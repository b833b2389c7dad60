// The hashes by which duplicates are found. They are stored, so a change here is a change of the library format.
import { INITIAL_FEN, makeFen } from '../../chess/fen.ts';
import { startPosition, type Game } from '../../chess/game.ts';
import { isUnknown, nameWords } from '../tag-values.ts';

/** A 64-bit hash in two independently mixed halves. */
export class Hash {
  low = 0x243f6a88;
  high = 0x13198a2e;

  add(value: number): this {
    const low = Math.imul(this.low ^ value, 0x9e3779b1);
    const high = Math.imul(this.high + value, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
    return this;
  }

  /** As `add` for each, with the halves kept in registers. */
  addAll(values: Int32Array): this {
    let { low, high } = this;
    for (let at = 0; at < values.length; at++) {
      low = Math.imul(low ^ values[at], 0x9e3779b1);
      high = Math.imul((high + values[at]) | 0, 0x85ebca6b);
      low ^= low >>> 15;
      high ^= high >>> 13;
    }
    this.low = low;
    this.high = high;
    return this;
  }

  addHash({ low, high }: Hash): this {
    return this.add(low).add(high);
  }

  addText(text: string): this {
    for (let index = 0; index < text.length; index++) this.add(text.charCodeAt(index));
    return this;
  }
}

/** The same for spellings that differ in case, accents, spaces or punctuation. */
export function playerHash(name = ''): Hash {
  const hash = new Hash();
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code > 0x7f) return foldedHash(name);
    const lower = code | 0x20;
    if ((lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39)) hash.add(lower);
  }
  return hash;
}

/** What `playerHash` does for ASCII with no strings made, for any name. */
function foldedHash(name: string): Hash {
  return new Hash().addText(nameWords(name).join(''));
}

/** What copies of a game share: the players, and the main line `moves[first]` up to `moves[end]`. */
export function lineKey(white: Hash, black: Hash, moves: ArrayLike<number>, first: number, end: number): Hash {
  const key = new Hash().addHash(white).addHash(black);
  for (let index = first; index + 1 < end; index += 2) key.add(moves[index] | (moves[index + 1] << 16));
  return (end - first) % 2 === 1 ? key.add(moves[end - 1]) : key;
}

/** A `lineKey` that also covers a set-up position. A game without moves is told from others by all its tags. */
export function gameKey(game: Game, moves: ArrayLike<number>): Hash {
  const { tags } = game;
  const key = lineKey(playerHash(tags.get('White')), playerHash(tags.get('Black')), moves, 0, moves.length);
  const start = tags.has('FEN') ? makeFen(startPosition(game)).split(' ').slice(0, 4).join(' ') : INITIAL_FEN;
  if (!INITIAL_FEN.startsWith(start)) key.addText(start);
  if (moves.length === 0) {
    const known = [...tags].filter(([, value]) => !isUnknown(value));
    key.addText(JSON.stringify(known.sort()));
  }
  return key;
}

/** Gives the value of a game's tag. */
type TagReader = (name: string) => string | undefined;

export const LINK_TAGS = ['Link', 'GameURL', 'Site', 'GameId', 'LichessId'] as const;
export const TIME_TAGS = ['UTCTime', 'StartTime', 'Time'] as const;

/** The last part of a web address's path, but for the side from which the board is shown. '' for any other text. */
function idInAddress(text: string): string {
  if (!/^(?:https?:\/\/[^/]+|[\w.-]+\.[a-z]{2,})\/./.test(text)) return '';
  const path = text.replace(/(?:\/(?:white|black)?)?#[^]*|\/(?:white|black)?$/, '');
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A hash of the game's id at its site, the same whether a tag gives it bare or in an address. 0 when there is none. */
export function linkHash(tag: TagReader): number {
  for (const name of LINK_TAGS) {
    const value = tag(name);
    if (!value || isUnknown(value)) continue;
    const id = name.endsWith('Id') ? value.trim() : idInAddress(value);
    if (id) return new Hash().addText(id).low >>> 0 || 1;
  }
  return 0;
}

/** The second of the day at which the game began, plus 1. 0 when no tag says. */
export function startTime(tag: TagReader): number {
  for (const name of TIME_TAGS) {
    const value = tag(name);
    const parts = value && /^\s*(\d\d?)[:.](\d\d)(?:[:.](\d\d))?/.exec(value);
    if (parts) return Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0) + 1;
  }
  return 0;
}
