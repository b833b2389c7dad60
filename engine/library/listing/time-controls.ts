import { foldText } from '../tag-values.ts';
import { textsMatching, WORD_END, WORD_START } from './text-search.ts';
import type { Meaning, TextTables } from './text-tables.ts';
import { SPEEDS, type Speed } from './types.ts';

const HOUR = 3600;

/** lichess's limits in seconds, for a player's time in a game of 40 moves. */
const LIMITS: [Speed, number][] = [
  ['bullet', 180],
  ['blitz', 480],
  ['rapid', 1500],
  ['classical', 12 * HOUR],
];

/** Where several of these stand in an event's name, as in "Rapid & Blitz", the first here counts. */
const EVENT_PATTERNS = Object.entries({
  bullet: '(?:ultra)?bullet',
  blitz: 'blitz',
  rapid: 'rapid[eo]?|rapidplay',
  classical: 'classical',
  correspondence: 'corr|correspondence',
} satisfies Record<Speed, string>).map(([speed, words]) => ({
  speed: speed as Speed,
  pattern: `${WORD_START}(?:${words})${WORD_END}`,
}));

/** Reads the first period of PGN's form: `300`, `180+2`, `40/7200:3600`, `1/86400`, and `-` for no clock at all. */
function speedOfControl(text: string): Speed | null {
  if (text.trim() === '-' || /^\s*\d+ days?\b/.test(text)) return 'correspondence';
  const period = /^\s*(?:(\d+)\/)?(\d+)(?:\+(\d+(?:\.\d+)?))?\s*(?:$|:)/.exec(text);
  if (!period) return null;
  const [, moves = '40', base, increment = '0'] = period;
  const seconds = Number(base) * Math.max(1, 40 / Number(moves)) + 40 * Number(increment);
  return seconds === 0 ? null : (LIMITS.find(([, limit]) => seconds < limit)?.[0] ?? 'correspondence');
}

export function speedOf(timeControl: string, event: string): Speed | null {
  const names = ({ pattern }: { pattern: string }): boolean => new RegExp(pattern).test(` ${foldText(event)}`);
  return speedOfControl(timeControl) ?? EVENT_PATTERNS.find(names)?.speed ?? null;
}

const numberOf = (speed: Speed | null): number => (speed ? SPEEDS.indexOf(speed) + 1 : 0);
const speedNumber: Meaning = (text) => numberOf(speedOfControl(text));

/** By game id, the place of its speed in SPEEDS plus 1, or 0. */
export function speedColumn(tables: TextTables): Uint16Array {
  return tables.remember('speeds', () => {
    const controls = tables.reader.column('TimeControl');
    const byControl = tables.meanings('TimeControl', speedNumber);
    const speeds = new Uint16Array(controls.length);
    for (let id = 1; id < speeds.length; id++) speeds[id] = byControl[controls[id]];
    if (!speeds.includes(0, 1)) return speeds;
    const [events, byEvent] = [tables.reader.column('Event'), eventSpeeds(tables)];
    for (let id = 1; id < speeds.length; id++) speeds[id] ||= byEvent[events[id]];
    return speeds;
  });
}

function eventSpeeds(tables: TextTables): Uint8Array {
  const texts = tables.folded('Event');
  const speeds = new Uint8Array(texts.size);
  for (const { speed, pattern } of EVENT_PATTERNS) {
    const number = numberOf(speed);
    textsMatching(texts, pattern).forEach((id) => (speeds[id] ||= number));
  }
  return speeds;
}

/** Puts slower controls after quicker ones. */
export function timeControlSortValue(text: string): number | null {
  const speed = speedOfControl(text);
  const [, base = '0', increment = '0'] = /^\s*(?:\d+\/)?(\d+)(?:\+(\d+))?/.exec(text) ?? [];
  return speed && numberOf(speed) * 1e12 + (Number(base) + 40 * Number(increment)) * 1e3 + Number(increment);
}

/** Players say `3+2` for the tag's `180+2`, and `5+0` for its `300`. */
export function timeControlTest(wanted: string): (text: string) => boolean {
  const tidy = (text: string): string => text.replace(/\s/g, '').replace('|', '+').replace(/\+0$/, '');
  const inSeconds = tidy(wanted).replace(/^[\d.]+(?=\+|$)/, (minutes) => String(Number(minutes) * 60));
  const saysMinutes = parseFloat(wanted) < 60;
  return (text) => tidy(text) === tidy(wanted) || (saysMinutes && tidy(text) === inSeconds);
}
