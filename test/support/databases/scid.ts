import type { Game } from '../../../engine/chess/game.ts';
import { bigEndian, ecoNumber, join, littleEndian, Numbering, packDate, padded } from './bytes.ts';
import { encodeMoves } from './scid-moves.ts';

interface Options {
  version?: 3 | 4 | 5;
  /** The indexes of the games to mark. */
  deleted?: number[];
  /** With 'latin1', each character of the games' text stands for one byte. */
  text?: 'utf8' | 'latin1';
  /** Whether comments have marks among the moves. */
  hasMarks?: boolean;
  /** Stores the last game first, as if each had been saved again. */
  isReversed?: boolean;
}

const INDEXED = /^(Event|Site|Date|Round|White|Black|Result|WhiteElo|BlackElo|ECO|EventDate|FEN|SetUp)$/;
const COMMON_NAMES = { Annotator: 243, Opening: 246 };

function gameBytes(game: Game, { version, text, hasMarks }: Options) {
  const counted = (value: string) => join([Buffer.byteLength(value, text)], Buffer.from(value, text));
  const tags = [...game.tags]
    .filter(([name]) => !INDEXED.test(name) && (name !== 'Variant' || version < 5))
    .map(([name, value]) => join(name in COMMON_NAMES ? [COMMON_NAMES[name]] : counted(name), counted(value)));
  const fen = game.tags.get('FEN');
  return join(...tags, [0], Buffer.from(fen ? `\x01${fen}\0` : '\0'), encodeMoves(game, text, hasMarks));
}

function sortedNames(kinds: Buffer[][]) {
  const head = join(Buffer.from('Scid.sn\0\0\0\0\0'), ...kinds.map(({ length }) => bigEndian(length, 3)));
  const entries = kinds.flatMap((names) =>
    [...names.entries()]
      .sort(([, left], [, right]) => left.compare(right))
      .map(([id, name], index, sorted) => {
        let common = 0;
        while (index > 0 && common < name.length && name[common] === sorted[index - 1][1][common]) common++;
        const lengths = index > 0 ? [name.length, common] : [name.length];
        return join(bigEndian(id, names.length < 65536 ? 2 : 3), [1], lengths, name.subarray(common));
      }),
  );
  return Buffer.concat([padded(head, 36), ...entries]);
}

function nameList(kinds: Buffer[][]) {
  const number = (value: number) => (value < 128 ? [value] : [128 | (value & 127), value >> 7]);
  return Buffer.concat(kinds.flatMap((names, kind) => names.map((name) => join(number(name.length * 8 + kind), name))));
}

/** The three files of a Scid database, by name. */
export function scidFiles(stem: string, games: Game[], options: Options = {}): Record<string, Buffer> {
  const { version = 4, deleted = [], text = 'utf8', hasMarks = true, isReversed = false } = options;
  const kinds = Array.from({ length: 4 }, () => new Numbering());
  const bodies = games.map((game) => gameBytes(game, { version, text, hasMarks }));
  const stored = Buffer.concat(isReversed ? bodies.toReversed() : bodies);
  let end = 0;
  const records = games.map(({ tags }, index) => {
    const { length } = bodies[index];
    end += length;
    const offset = isReversed ? stored.length - end : end - length;
    const [white, black, event, site, round] = ['White', 'Black', 'Event', 'Site', 'Round'].map((name, place) =>
      kinds[Math.max(0, place - 1)].id(tags.get(name) ?? '?'),
    );
    const [date, eventDate] = [packDate(tags.get('Date')), packDate(tags.get('EventDate'))];
    const [whiteElo, blackElo] = ['WhiteElo', 'BlackElo'].map((name) => Number(tags.get(name)) || 0);
    const result = ['*', '1-0', '0-1', '1/2-1/2'].indexOf(tags.get('Result'));
    const eco = tags.has('ECO') ? ecoNumber(tags.get('ECO')) * 131 + 1 : 0;
    const flags = deleted.includes(index) ? 8 : 0;
    if (version === 5) {
      const names = [white, black, event, site, round + (tags.has('Variant') ? 2 ** 31 : 0)];
      const rest = [(whiteElo << 20) | date, (blackElo << 20) | eventDate, flags, length << 15, offset, 0];
      return padded(join(...[...names, ...rest, (result << 16) | eco].map((word) => littleEndian(word, 4))), 56);
    }
    const relativeDate = eventDate && eventDate - ((date >> 9) - 4) * 512;
    const words = (...values: number[]) => join(...values.map((value) => bigEndian(value & 0xffff, 2)));
    const record = join(
      bigEndian(offset, 4),
      words(length),
      version === 4 ? [(length >> 16) << 7] : [],
      words(flags),
      [((white >> 16) << 4) | (black >> 16)],
      words(white, black),
      [((event >> 16) << 5) | ((site >> 16) << 2) | (round >> 16)],
      words(event, site, round, result << 12, eco, (relativeDate << 4) | (date >> 16), date, whiteElo, blackElo),
    );
    return padded(record, version === 4 ? 47 : 46);
  });
  const head = join(Buffer.from('Scid.si\0'), bigEndian(version * 100, 2), [0, 0, 0, 0], bigEndian(games.length, 3));
  const names = kinds.map(({ texts }) => texts.map((name) => Buffer.from(name, text)));
  return {
    [`${stem}.si${version}`]: Buffer.concat([padded(head, { 3: 128, 4: 182, 5: 0 }[version]), ...records]),
    [`${stem}.sn${version}`]: version === 5 ? nameList(names) : sortedNames(names),
    [`${stem}.sg${version}`]: stored,
  };
}
