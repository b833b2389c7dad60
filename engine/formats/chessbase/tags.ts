// The tags have the names and forms that ChessBase gives them in PGN. A team's number has a tag of its own.
import { ecoCode, packedDate, remembered, type BatchWriter } from '../database/batch-writer.ts';
import { asUtf8 } from '../../pgn/text.ts';
import { decodeValue } from '../database/text.ts';
import { Extension, Header, type ChessBaseChunk, type NameTable } from './layout.ts';
import { nationCode } from './nations.ts';
import { rawText } from './text.ts';

/** Then an unfinished line, and the three results by forfeit. */
const RESULTS = ['0-1', '1/2-1/2', '1-0', '*', '0-1', '1/2-1/2', '1-0'];
const EVENT_TYPES = ['', 'game', 'match', 'tourn', 'swiss', 'team', 'k.o.', 'simul', 'schev'];
/** The longest record that is read, an event's. */
const RECORD_BYTES = 81;

export const resultOf = (stored: number): string => RESULTS[stored] ?? '*';

/** One record of a file of names. It is blank where the file has none. */
class NameRecord {
  readonly bytes = Buffer.alloc(RECORD_BYTES);
  private readonly encoding?: string;

  constructor(encoding?: string) {
    this.encoding = encoding;
  }

  load({ bytes, first, stride, count }: NameTable, id: number): this {
    const start = first + id * stride;
    const length = id >= 0 && id < count ? Math.min(RECORD_BYTES, stride, bytes.length - start) : 0;
    for (let at = 0; at < RECORD_BYTES; at++) this.bytes[at] = at < length ? bytes[start + at] : 0;
    return this;
  }

  raw(start: number, length: number): string {
    const raw = rawText(this.bytes, start, start + length);
    if (raw.length < length - 1) return raw;
    // A name that was too long may have been cut in the middle of a character.
    const whole = raw.replace(/([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf])$/, '');
    return (asUtf8(whole) ?? whole) === whole ? raw : whole;
  }

  text(start: number, length: number): string {
    return decodeValue(this.raw(start, length), this.encoding).trim();
  }

  date(start: number): string {
    const date = this.bytes.readUIntLE(start, 3);
    return date === 0 ? '' : packedDate(date);
  }
}

function eventType([type, flags]: Uint8Array): string {
  const kind = EVENT_TYPES[type & 31] ?? '';
  const pace = type & 0x20 ? '(blitz)' : type & 0x40 ? '(rapid)' : type & 0x80 ? '(corr)' : '';
  return `${flags & 1 && kind !== 'team' ? ['team', kind].filter(Boolean).join('-') : kind} ${pace}`.trim();
}

/** Gives a function that adds the tags of a header, and of the teams in its extension (-1 for none). */
export function tagReader(
  writer: BatchWriter,
  { names, encoding }: ChessBaseChunk,
): (bytes: Buffer, header: number, extension: number) => void {
  const record = new NameRecord(encoding);
  const tags = (values: Record<string, string | number>): number[] =>
    Object.entries(values).map(([name, value]) => writer.tag(name, value));
  const player = (id: number): string => {
    record.load(names.players, id);
    const [last, first] = [record.raw(0, 30).replace(/ +$/, ''), record.raw(30, 20)];
    return decodeValue(last && first ? `${last}, ${first}` : last || first, encoding).trim() || '?';
  };
  const event = remembered((id: number) => {
    const { bytes } = record.load(names.events, id);
    return tags({
      Event: record.text(0, 40) || '?',
      Site: record.text(40, 30) || '?',
      EventDate: record.date(70),
      EventType: eventType(bytes.subarray(74)),
      EventRounds: bytes[80],
      EventCountry: nationCode(bytes[76]),
      EventCategory: bytes[78],
    });
  });
  const source = remembered((id: number) => {
    record.load(names.sources, id);
    const [title, publisher] = [record.text(0, 25), record.text(25, 16)];
    return tags({ SourceTitle: title, Source: publisher, SourceDate: (title || publisher) && record.date(41) });
  });
  const teamOf = (side: string): ((id: number) => number[]) =>
    remembered((id) => {
      const { bytes } = record.load(names.teams, id);
      return tags({
        [`${side}Team`]: record.text(0, 45),
        [`${side}TeamNumber`]: bytes[45],
        [`${side}TeamCountry`]: nationCode(bytes[54]),
      });
    });
  const [whiteTeam, blackTeam] = [teamOf('White'), teamOf('Black')];
  const white = writer.column('White', player);
  const black = writer.column('Black', player);
  const date = writer.column('Date', packedDate);
  const round = writer.column('Round', (both) => `${both >> 8 || '?'}${both & 255 ? `.${both & 255}` : ''}`);
  const result = writer.column('Result', resultOf);
  const eco = writer.column('ECO', (code) => ecoCode(code - 1));
  const whiteElo = writer.column('WhiteElo', Number);
  const blackElo = writer.column('BlackElo', Number);
  const annotator = writer.column('Annotator', (id) => record.load(names.annotators, id).text(0, 45));

  return (bytes, at, extension) => {
    const eventTags = event(bytes.readUIntBE(at + Header.event, 3));
    writer.add(eventTags[0]);
    writer.add(eventTags[1]);
    writer.add(date.idOf(bytes.readUIntBE(at + Header.date, 3)));
    writer.add(round.idOf(bytes.readUInt16BE(at + Header.round)));
    writer.add(white.idOf(bytes.readUIntBE(at + Header.white, 3)));
    writer.add(black.idOf(bytes.readUIntBE(at + Header.black, 3)));
    writer.add(result.idOf(bytes[at + Header.result]));
    // The low bits are a subcode. A game of Chess960 has its position's number here instead, beyond the last code.
    writer.add(eco.idOf(bytes.readUInt16BE(at + Header.eco) >> 7));
    writer.add(whiteElo.idOf(bytes.readUInt16BE(at + Header.whiteElo)));
    writer.add(blackElo.idOf(bytes.readUInt16BE(at + Header.blackElo)));
    writer.add(annotator.idOf(bytes.readUIntBE(at + Header.annotator, 3)));
    for (let index = 2; index < eventTags.length; index++) writer.add(eventTags[index]);
    for (const id of source(bytes.readUIntBE(at + Header.source, 3))) writer.add(id);
    if (extension < 0) return;
    for (const id of whiteTeam(bytes.readInt32BE(extension + Extension.whiteTeam))) writer.add(id);
    for (const id of blackTeam(bytes.readInt32BE(extension + Extension.blackTeam))) writer.add(id);
  };
}
