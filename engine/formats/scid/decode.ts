// A game's bytes are its tags beyond those in the index, its start position, its moves and then its comments.
import { FenError, makeFen, parseFen } from '../../chess/fen.ts';
import type { Position } from '../../chess/position.ts';
import type { GameBatch } from '../../packed/game-batch.ts';
import { isSupportedVariant, standardTagName } from '../../pgn/lenient/tag-values.ts';
import { LIMITS, PAST_LIMIT } from '../../pgn/limits.ts';
import { asBuffer } from '../../pgn/text.ts';
import { BatchWriter, Column, ecoCode, packedDate, remembered, Unreadable } from '../database/batch-writer.ts';
import type { DatabaseChunk } from '../database/cut.ts';
import { Replay } from '../database/replay.ts';
import { decodeValue } from '../database/text.ts';
import { readMoves } from './moves.ts';
import { NameKind, type Names } from './names.ts';
import { gameLength, indexedTags, type IndexedTags, type Version } from './records.ts';

/** Its parts are the index and the games. */
export interface ScidChunk extends DatabaseChunk {
  version: Version;
  names: Names;
  /** For messages. */
  gamesFile: string;
}

const RESULTS = ['*', '1-0', '0-1', '1/2-1/2'];
const RATINGS = ['Elo', 'Rating', 'Rapid', 'ICCF', 'USCF', 'DWZ', 'ECF'];
/** In place of a name's length, a number above this stands for one of the common names. */
const LONGEST_NAME = 240;
const COMMON_NAMES =
  'WhiteCountry BlackCountry Annotator PlyCount EventDate Opening Variation Setup Source SetUp'.split(' ');
/** Three bytes of date follow, without a length. */
const PACKED_EVENT_DATE = 255;
const HAS_SETUP = 1;

const replay = new Replay();

/** Each code has 131 numbers: itself, and Scid's own refinements a, a1 to a4, b and so on. */
function ecoOf(stored: number): string {
  const code = ecoCode(Math.floor((stored - 1) / 131));
  const refinement = ((stored - 1) % 131) - 1;
  if (code === '' || refinement < 0) return code;
  return code + String.fromCharCode(97 + Math.floor(refinement / 5)) + (refinement % 5 || '');
}

function indexReader(writer: BatchWriter, { names, encoding }: ScidChunk): (tags: IndexedTags) => void {
  const text = asBuffer(names.text);
  const named = (tag: string, kind: number): Column =>
    new Column((id) => {
      const spans = names.spans[kind];
      const raw = spans[id * 2] > 0 ? text.toString('latin1', spans[id * 2], spans[id * 2 + 1]) : '?';
      return writer.tagAsItIs(tag, decodeValue(raw, encoding));
    });
  const rated = (side: string): Column =>
    new Column((rating) => writer.tag(side + (RATINGS[rating >> 12] ?? 'Elo'), rating & 0xfff));
  const event = named('Event', NameKind.event);
  const site = named('Site', NameKind.site);
  const round = named('Round', NameKind.round);
  const white = named('White', NameKind.player);
  const black = named('Black', NameKind.player);
  const date = writer.column('Date', packedDate);
  const result = writer.column('Result', (stored) => RESULTS[stored] ?? '*');
  const [whiteRating, blackRating] = [rated('White'), rated('Black')];
  const eco = writer.column('ECO', ecoOf);
  const eventDate = writer.column('EventDate', (stored) => stored && packedDate(stored));
  return (tags) => {
    writer.add(event.idOf(tags.event));
    writer.add(site.idOf(tags.site));
    writer.add(date.idOf(tags.date));
    writer.add(round.idOf(tags.round));
    writer.add(white.idOf(tags.white));
    writer.add(black.idOf(tags.black));
    writer.add(result.idOf(tags.result));
    writer.add(whiteRating.idOf(tags.whiteRating));
    writer.add(blackRating.idOf(tags.blackRating));
    writer.add(eco.idOf(tags.eco));
    writer.add(eventDate.idOf(tags.eventDate));
    if (tags.isChess960) writer.add(writer.tag('Variant', 'Chess960'));
  };
}

export function decodeScid(chunk: ScidChunk): GameBatch {
  const { version, gamesFile, encoding } = chunk;
  const [records, games] = chunk.spans;
  const bytes = asBuffer(chunk.bytes);
  const writer = new BatchWriter(chunk);
  const addIndexed = indexReader(writer, chunk);

  /** By a tag's bytes as they are stored. Null for one that is passed over. */
  const storedTag = remembered((raw: string): number | null => {
    const code = raw.charCodeAt(0);
    if (code === PACKED_EVENT_DATE)
      return writer.tag('EventDate', packedDate(Buffer.from(raw, 'latin1').readUIntBE(1, 3)));
    const nameEnd = code > LONGEST_NAME ? 1 : 1 + code;
    const stored = code > LONGEST_NAME ? COMMON_NAMES[code - LONGEST_NAME - 1] : raw.slice(1, nameEnd);
    const name = stored && standardTagName(stored.replace(/[^\w+#=:-]/g, '_'));
    // The index and the start position have the last word on these two.
    if (!name || name === 'FEN' || name === 'Result') return null;
    return writer.tagAsItIs(name, decodeValue(raw.slice(nameEnd + 1), encoding));
  });

  /** Returns where the tags end. */
  function readTags(start: number, end: number): number {
    let at = start;
    for (let count = 0; at < end && bytes[at] !== 0; count++) {
      if (count > LIMITS.tags) throw new Unreadable(PAST_LIMIT.tags);
      const code = bytes[at];
      const lengthAt = at + 1 + (code > LONGEST_NAME ? 0 : code);
      const next = code === PACKED_EVENT_DATE ? at + 4 : lengthAt + 1 + (bytes[lengthAt] ?? 0);
      const id = next > end ? null : storedTag(bytes.toString('latin1', at, next));
      if (id !== null) writer.set(id);
      at = next;
    }
    const variant = at > start ? writer.valueOf('Variant') : undefined;
    if (variant && !isSupportedVariant(variant)) throw new Unreadable(`the variant "${variant}" is not supported`);
    return at + 1;
  }

  function readStart(fen: string): Position {
    try {
      const position = parseFen(fen);
      writer.set(writer.tag('SetUp', '1'));
      writer.add(writer.tag('FEN', makeFen(position)));
      return position;
    } catch (error) {
      if (!(error instanceof FenError)) throw error;
      throw new Unreadable(`its start position in ${gamesFile} is damaged: ${error.message}`);
    }
  }

  return writer.readAll(replay.draft, (index) => {
    const [record, start, end] = [records[index * 2], games[index * 2], games[index * 2 + 1]];
    addIndexed(indexedTags(bytes, record, version));
    const isCut = end - start < gameLength(bytes, record, version);
    const state = isCut ? 'is cut off' : 'is damaged';
    const flags = readTags(start, end);
    const hasSetup = flags < end && (bytes[flags] & HAS_SETUP) !== 0;
    const first = (hasSetup ? bytes.indexOf(0, flags + 1) : flags) + 1;
    if (first === 0 || first >= end) throw new Unreadable(`${gamesFile} ${state} before its moves`);
    const position = hasSetup ? readStart(bytes.toString('latin1', flags + 1, first - 1)) : undefined;
    const fault = readMoves(replay, position, { bytes, first, end, encoding });
    if (fault === undefined && !isCut) return;
    if (replay.moves === 0 && isCut) throw new Unreadable(`${gamesFile} ${state} where its moves start`);
    writer.warn(`${state} in ${gamesFile}: ${fault ?? 'its end is missing'}. What could be read is kept`);
  });
}
