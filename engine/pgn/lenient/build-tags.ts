import { tidyComment, type Decoder } from '../text.ts';
import { addNote, quoted, type RawGame } from './raw-game.ts';
import { dateReadings, isDateTag, isDoubleForfeit, isForfeit, isKnownTag, readResult } from './tag-values.ts';

type Tags = Map<string, string>;
type Warn = (message: string) => void;

const FEN_DEFAULTS = ['', 'w', '-', '-', '0', '1'];

function completeFen(fen: string): string {
  const fields = fen.trim().split(/\s+/);
  if (fields[5] === '0') fields[5] = '1';
  return [...fields, ...FEN_DEFAULTS.slice(fields.length)].join(' ');
}

const saysNothing = (value: string): boolean => /^[\s?.*-]*$/.test(value);

function addText(tags: Tags, name: string, text: string): void {
  tags.set(name, tags.has(name) ? `${tags.get(name)}; ${text}` : text);
}

/** Keeps a value that its own tag cannot hold, and returns the name of the tag that does. */
function keepAside(tags: Tags, name: string, value: string): string {
  const other = `Other${name}`;
  addText(tags, other, value);
  return other;
}

function standardResult(value: string, tags: Tags, warn: Warn): string {
  const result = readResult(value);
  if (result) return result;
  const fault = isDoubleForfeit(value) ? 'says that both players lost' : 'is none of 1-0, 0-1, 1/2-1/2 and *';
  warn(`The result ${quoted(value)} ${fault}, and is kept as ${keepAside(tags, 'Result', value)}.`);
  return '*';
}

/** The value in its standard form, or as it is if it has none; undefined for a FEN that says nothing. */
function standardValue(name: string, value: string, tags: Tags, warn: Warn): string | undefined {
  if (name === 'FEN') return saysNothing(value) ? undefined : completeFen(value);
  if (name === 'Result') return standardResult(value, tags, warn);
  if (!isDateTag(name)) return value;
  const readings = dateReadings(value);
  if (readings.length > 1) warn(`The date ${quoted(value)} could be ${readings.join(' or ')}, and is kept as written.`);
  return readings.length === 1 ? readings[0] : value;
}

/** Some programs write a text of several lines as one tag, repeated. Of a name or a figure there can be only one. */
function repeatedValue(name: string, earlier: string, value: string, tags: Tags, warn: Warn): string {
  if (saysNothing(earlier)) return value;
  if (saysNothing(value) || value === earlier) return earlier;
  if (!isKnownTag(name) && /\p{L}/u.test(earlier + value)) return `${earlier} ${value}`;
  warn(
    `The tag ${name} stands twice; its first value, ${quoted(earlier)}, is kept as ${keepAside(tags, name, earlier)}.`,
  );
  return value;
}

export function buildTags(raw: RawGame, decode: Decoder): Tags {
  const tags: Tags = new Map();
  let wasForfeited = raw.isForfeit;
  for (const tag of raw.tags) {
    const warn: Warn = (message) => addNote(raw.notes, tag.at, message);
    const [name, written] = [decode(tag.name), decode(tag.value)];
    const value = standardValue(name, written, tags, warn);
    if (value === undefined) continue;
    const earlier = tags.get(name);
    tags.set(name, earlier === undefined ? value : repeatedValue(name, earlier, value, tags, warn));
    wasForfeited ||= name === 'Result' && value !== written && isForfeit(written);
  }
  const tagged = tags.get('Result') ?? '*';
  const { result = '*' } = raw;
  if (tagged === '*') tags.set('Result', result);
  else if (result !== '*' && result !== tagged) {
    addNote(raw.notes, raw.movesEnd, `The moves end with ${result} but the Result tag says ${tagged}, which is kept.`);
  }
  if (raw.heading) addText(tags, 'Heading', tidyComment(decode(raw.heading.raw)));
  if (raw.footer) addText(tags, 'Footer', tidyComment(decode(raw.footer.raw)));
  if (wasForfeited && !tags.has('Termination')) tags.set('Termination', 'forfeit');
  return tags;
}
