import type { Game, MoveNode } from '../../../engine/chess/game.ts';
import { bigEndian, ecoNumber, join, littleEndian, Numbering, packDate, padded } from './bytes.ts';
import { encodeMoves } from './chessbase-moves.ts';

/** A move's place in the stored order (-1 for the game), the type, and the data. */
export type Annotation = [place: number, type: number, data: Uint8Array | number[]];

interface Options {
  /** The indexes of the games to mark. */
  deleted?: number[];
  /** How many to put before the games. */
  guidingTexts?: number;
  /** From 0 to 7. Chess960 takes 10 or 11, in the same direction. */
  moveEncoding?: number;
  /** With 'latin1', each character of the games' text stands for one byte. */
  text?: 'utf8' | 'latin1';
  /** As ChessBase 6 wrote: shorter file headers, and no teams. */
  isOld?: boolean;
  /** More of them, by the game's index. */
  annotations?: Record<number, Annotation[]>;
}

function annotationsOf(nodes: MoveNode[], text: Options['text']): Annotation[] {
  return nodes.flatMap(({ commentsBefore = [], nags = [], comments = [] }, index) => [
    ...commentsBefore.map((comment): Annotation => [index - 1, 0x82, join([0, 0], Buffer.from(comment, text))]),
    ...nags.map((nag): Annotation => [index - 1, 3, [nag]]),
    ...comments.map((comment): Annotation => [index - 1, 2, join([0, 0], Buffer.from(comment, text))]),
  ]);
}

function annotationRecord(id: number, annotations: Annotation[]) {
  const items = annotations.map(([place, type, data]) =>
    join(bigEndian(place, 3), [type], bigEndian(data.length + 6, 2), data),
  );
  const body = join(...items);
  return join(bigEndian(id, 3), [1, 0, 14, 14], bigEndian(items.length + 1, 3), bigEndian(body.length + 14, 4), body);
}

/** A .cbg or .cba file. */
class Records {
  private readonly parts: Buffer[] = [];
  private readonly head: number;
  private size: number;

  constructor(isOld: boolean) {
    this.size = this.head = isOld ? 10 : 26;
  }

  add(record: Buffer) {
    this.parts.push(record);
    return bigEndian((this.size += record.length) - record.length, 4);
  }

  file = () =>
    Buffer.concat([padded(join(bigEndian(this.head, 2), bigEndian(this.size, 4)), this.head), ...this.parts]);
}

/** The files of a ChessBase database, by name. */
export function chessBaseFiles(stem: string, games: Game[], options: Options = {}): Record<string, Buffer> {
  const { deleted = [], guidingTexts = 0, moveEncoding = 0, text = 'utf8', isOld = false } = options;
  const [players, events, annotators, teams] = Array.from({ length: 4 }, () => new Numbering());
  const [moves, annotations] = [new Records(isOld), new Records(isOld)];
  const headers = Array.from({ length: guidingTexts }, () => join([3], moves.add(join([0x80, 0, 0, 8, 3, 0, 0, 0]))));
  const extensions = headers.map(() => Buffer.alloc(8, 255));

  games.forEach((game, index) => {
    const tag = (name: string) => (game.tags.get(name) ?? '').replace(/^\?$/, '');
    const { record, nodes } = encodeMoves(game, tag('Variant') ? 10 + ((moveEncoding >> 1) & 1) : moveEncoding);
    const notes = [...annotationsOf([game.root, ...nodes], text), ...(options.annotations?.[index] ?? [])];
    const [round, subround] = tag('Round').split('.').map(Number);
    const event = JSON.stringify([tag('Event'), tag('Site'), tag('EventDate')]);
    const ids = [
      players.id(tag('White')),
      players.id(tag('Black')),
      events.id(event),
      annotators.id(tag('Annotator')),
      0,
    ];
    const team = (name: string) => bigEndian(tag(name) ? teams.id(tag(name)) : -1, 4);
    extensions.push(join(team('WhiteTeam'), team('BlackTeam')));
    headers.push(
      join(
        [deleted.includes(index) ? 0x81 : 1],
        moves.add(record),
        notes.length > 0 ? annotations.add(annotationRecord(headers.length + 1, notes)) : [0, 0, 0, 0],
        ...[...ids, packDate(tag('Date'))].map((value) => bigEndian(value, 3)),
        [['0-1', '1/2-1/2', '1-0', '*'].indexOf(tag('Result')), 0, round || 0, subround || 0],
        ...[tag('WhiteElo'), tag('BlackElo')].map((elo) => bigEndian(Number(elo) || 0, 2)),
        bigEndian((ecoNumber(tag('ECO')) + 1) << 7, 2),
      ),
    );
  });

  const field = (value: string, size: number) => padded(Buffer.from(value, text), size);
  const nameFile = (size: number, records: Buffer[]) => {
    const head = [records.length, 0, 1234567890, size, -1, records.length, ...(isOld ? [0] : [4, 0])];
    const nodes = records.map((record) => join(Buffer.alloc(9), padded(record, size)));
    return Buffer.concat([...head.map((value) => littleEndian(value, 4)), ...nodes]);
  };
  const player = (name: string) => join(field(name.split(', ')[0], 30), field(name.split(', ')[1] ?? '', 20));
  const event = ([title, site, date]: string[]) =>
    join(field(title, 40), field(site, 30), littleEndian(packDate(date), 4));
  const titles = ({ texts }: Numbering) => texts.map((title) => field(title, 45));
  const head = join([0, 0, isOld ? 36 : 44, 0, 46, 1], bigEndian(headers.length + 1, 4));
  const extensionsHead = padded(join(...[1, 8, headers.length].map((value) => littleEndian(value, 4))), 32);
  const files = {
    cbh: Buffer.concat([head, ...headers].map((record) => padded(record, 46))),
    cbg: moves.file(),
    cba: annotations.file(),
    cbp: nameFile(58, players.texts.map(player)),
    cbt: nameFile(
      90,
      events.texts.map((json) => event(JSON.parse(json))),
    ),
    cbc: nameFile(53, titles(annotators)),
    cbs: nameFile(59, [Buffer.alloc(0)]),
    ...(isOld ? {} : { cbj: Buffer.concat([extensionsHead, ...extensions]), cbe: nameFile(63, titles(teams)) }),
  };
  return Object.fromEntries(Object.entries(files).map(([extension, bytes]) => [`${stem}.${extension}`, bytes]));
}
