import { FenError, initialPosition, parseFen } from '../../chess/fen.ts';
import type { Game } from '../../chess/game.ts';
import type { Position } from '../../chess/position.ts';
import { decoderFor, type Decoder } from '../text.ts';
import { TreeBuilder } from './build-tree.ts';
import { ENGLISH, OTHER_LETTERS } from './find-move.ts';
import { addNote, quoted, type Note, type RawGame } from './raw-game.ts';
import { dateReadings, isDateTag, isSupportedVariant, readResult } from './tag-values.ts';

/** Without a game, the one note says why it was skipped. */
interface BuiltGame {
  game?: Game;
  notes: Note[];
}

const INITIAL = initialPosition();
const FEN_DEFAULTS = ['', 'w', '-', '-', '0', '1'];

function completeFen(fen: string): string {
  const fields = fen.trim().split(/\s+/);
  if (fields[5] === '0') fields[5] = '1';
  return [...fields, ...FEN_DEFAULTS.slice(fields.length)].join(' ');
}

/** The value in its standard form, or as it is if it has none; undefined for a tag that says nothing. */
function standardValue(name: string, value: string, warn: (message: string) => void): string | undefined {
  if (name === 'FEN') return /^[\s?-]*$/.test(value) ? undefined : completeFen(value);
  if (name === 'Result') {
    const result = readResult(value);
    if (!result) warn(`The result ${quoted(value)} is none of 1-0, 0-1, 1/2-1/2 and *, and was left out.`);
    return result ?? '*';
  }
  if (!isDateTag(name)) return value;
  const readings = dateReadings(value);
  if (readings.length > 1) warn(`The date ${quoted(value)} could be ${readings.join(' or ')}, and is kept as written.`);
  return readings.length === 1 ? readings[0] : value;
}

function buildTags(raw: RawGame, decode: Decoder): Map<string, string> {
  const tags = new Map<string, string>();
  for (const { name, value: written, at } of raw.tags) {
    const warn = (message: string): void => addNote(raw.notes, at, message);
    const value = standardValue(name, decode(written), warn);
    if (value === undefined) continue;
    const earlier = tags.get(name) ?? value;
    if (earlier !== value) warn(`The tag ${name} stands twice; its first value, ${quoted(earlier)}, was left out.`);
    tags.set(name, value);
  }
  const tagged = tags.get('Result') ?? '*';
  const { result = '*' } = raw;
  if (tagged === '*') tags.set('Result', result);
  else if (result !== '*' && result !== tagged) {
    addNote(raw.notes, raw.movesEnd, `The moves end with ${result} but the Result tag says ${tagged}, which is kept.`);
  }
  return tags;
}

/** Reads the moves in English or, if that fails, in the language that has all their letters and reads the most. */
function buildTree(text: string, raw: RawGame, decode: Decoder, start: Position): TreeBuilder {
  let best = new TreeBuilder(text, raw, decode, start, ENGLISH);
  if (best.notes.length === 0) return best;
  const used = new Set<string>();
  for (const { part } of raw.tokens) {
    if (part.kind === 'move') used.add(part.letter).add(part.promotion.replace(/[a-z]/, ''));
  }
  const covers = (letters: string): boolean => [...used].every((letter) => letters.includes(letter));
  if (covers(ENGLISH)) return best;
  for (const letters of OTHER_LETTERS.filter((letters) => covers(letters) || covers(letters + letters.toUpperCase()))) {
    const tree = new TreeBuilder(text, raw, decode, start, letters);
    if (tree.moveCount > best.moveCount) best = tree;
  }
  return best;
}

const skipped = ({ at, message }: Note): BuiltGame => ({
  notes: [{ at, message: `The game was skipped, because ${message}.` }],
});

export function buildGame(text: string, raw: RawGame): BuiltGame {
  if (raw.refusal) return skipped(raw.refusal);
  const decode = decoderFor(text.slice(raw.start, raw.end));
  const tags = buildTags(raw, decode);
  const placeOf = (name: string): number => raw.tags.findLast((tag) => tag.name === name)?.at ?? raw.start;

  const variant = tags.get('Variant');
  if (variant !== undefined && !isSupportedVariant(variant)) {
    return skipped({ at: placeOf('Variant'), message: `the variant ${quoted(variant)} is not supported` });
  }
  const fen = tags.get('FEN');
  let start;
  try {
    start = fen === undefined ? INITIAL : parseFen(fen);
  } catch (error) {
    if (!(error instanceof FenError)) throw error;
    return skipped({ at: placeOf('FEN'), message: error.message });
  }

  if (raw.root) return { game: { tags, root: raw.root }, notes: raw.notes };
  const tree = buildTree(text, raw, decode, start);
  if (tree.refusal) return skipped(tree.refusal);
  return { game: { tags, root: tree.root }, notes: [...raw.notes, ...tree.notes] };
}
