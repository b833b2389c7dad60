// Tags as the standard has them, since strict programs drop a game over one odd tag.
import { makeFen, parseFen } from '../chess/fen.ts';
import { readResult, SEVEN_TAG_ROSTER, UNKNOWN_DATE } from './lenient/tag-values.ts';

type Tags = Map<string, string>;

const STANDARD_NAME = /^\w+$/;
/** Of Shredder's castling letters, other programs agree only on a full set. */
const STANDARD_FEN = /^\S+ [wb] (-|(?=\S)K?Q?k?q?|[A-H]{2}[a-h]{2}) (-|[a-h][36]) \d+ [1-9]\d*$/;
const STANDARD_RESULTS = ['1-0', '0-1', '1/2-1/2', '*'];

export function resultOf(tags: Tags): string {
  const result = tags.get('Result') ?? '*';
  return STANDARD_RESULTS.includes(result) ? result : (readResult(result) ?? '*');
}

function tagLine(name: string, value: string): string {
  const escaped = /["\\\0\r\n]/.test(value) ? value.replace(/["\\]/g, '\\$&').replace(/[\0\r\n]+/g, ' ') : value;
  return `[${name} "${escaped}"]\n`;
}

/** `Black.Club` becomes `Black_Club`. A name in another script moves into the value. */
function renamedTagLine(name: string, value: string, taken: Set<string>): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
  const isLatin = !/[^ -~]/.test(plain);
  const stem = isLatin ? plain.replace(/\W/g, '_') : 'Tag';
  let free = stem;
  for (let number = 2; taken.has(free); number++) free = `${stem}_${number}`;
  taken.add(free);
  return tagLine(free, isLatin ? value : `${name}: ${value}`);
}

/** `SetUp` is "1" beside a FEN, and never without one. A missing one is not added, as CQL adds none. */
function setUpLine(name: string, value: string, tags: Tags): string {
  if (name === 'SetUp') return tags.has('FEN') ? tagLine(name, '1') : value === '0' ? tagLine(name, value) : '';
  return tagLine(name, STANDARD_FEN.test(value) ? value : makeFen(parseFen(value)));
}

export function writeTags(tags: Tags): string {
  let text = '';
  for (const name of SEVEN_TAG_ROSTER) {
    const value = name === 'Result' ? resultOf(tags) : tags.get(name);
    text += tagLine(name, value ?? (name === 'Date' ? UNKNOWN_DATE : '?'));
  }
  let taken: Set<string> | undefined;
  for (const [name, value] of tags) {
    if (SEVEN_TAG_ROSTER.includes(name)) continue;
    if (name === 'FEN' || name === 'SetUp') text += setUpLine(name, value, tags);
    else if (STANDARD_NAME.test(name)) text += tagLine(name, value);
    else
      text += renamedTagLine(name, value, (taken ??= new Set([...tags.keys(), ...SEVEN_TAG_ROSTER, 'FEN', 'SetUp'])));
  }
  return text;
}
