// A game's annotations name its moves by their place in the stored order, from 0; -1 is the game itself.
import { ROOT } from '../../packed/game-draft.ts';
import type { Encoding } from '../../pgn/encodings.ts';
import { LIMITS, PAST_LIMIT } from '../../pgn/limits.ts';
import { Unreadable, type BatchWriter } from '../database/batch-writer.ts';
import type { Replay } from '../database/replay.ts';
import {
  lineEvaluations,
  marks,
  moveEvaluation,
  quotation,
  timeControl,
  timeLeft,
  timeSpent,
  webLink,
} from './commands.ts';
import { ANNOTATIONS_HEAD } from './layout.ts';
import { commentPage, decodeComment, rawText } from './text.ts';

const Type = {
  text: 0x02,
  symbols: 0x03,
  squares: 0x04,
  arrows: 0x05,
  timeSpent: 0x07,
  quotation: 0x13,
  whiteClock: 0x16,
  blackClock: 0x17,
  webLink: 0x1c,
  evaluation: 0x21,
  timeControl: 0x24,
  lineEvaluations: 0x26,
  textBefore: 0x82,
} as const;

/** Three bytes of place, the type, and two bytes of size. */
const ITEM_HEAD = 6;
/** A text starts with a byte of no known meaning, and its language. */
const TEXT_HEAD = 2;

interface Game {
  replay: Replay;
  writer: BatchWriter;
  encoding?: string;
  /** Whether all its moves could be read. */
  isWhole: boolean;
}

/** Returns where it stopped, which is the record's end if all is well. */
function forEachItem(record: Buffer, visit: (place: number, type: number, start: number, end: number) => void): number {
  let at = ANNOTATIONS_HEAD;
  for (let items = 0; at + ITEM_HEAD <= record.length && items < LIMITS.items; items++) {
    const end = at + ((record[at + 4] << 8) | record[at + 5]);
    if (end < at + ITEM_HEAD || end > record.length) break;
    visit(
      ((record[at] << 24) | (record[at + 1] << 16) | (record[at + 2] << 8)) >> 8,
      record[at + 3],
      at + ITEM_HEAD,
      end,
    );
    at = end;
  }
  return at;
}

/** By node of the present game. Kept from game to game. */
let hasAlternatives = new Uint8Array(0);

const joined = (left: string, right: string): string => (left && right ? `${left} ${right}` : left || right);

/** A move's texts, in all their languages, make one comment with its commands, as in ChessBase's own PGN. */
class AnnotationReader {
  private readonly record: Buffer;
  private readonly game: Game;
  /** The main line's nodes come first, so its last is also its length. */
  private lastOfMainLine = ROOT;
  private lineEvaluations: string[] = [];
  private page?: Encoding;
  private readonly pageOfGame = (): Encoding => (this.page ??= commentPage(this.game.encoding, () => this.allTexts()));
  /** The node whose annotations are being gathered, and those. */
  private node = ROOT;
  private before = '';
  private after = '';
  private evaluation = '';
  private times = '';
  private marks = '';

  constructor(record: Buffer, game: Game) {
    this.record = record;
    this.game = game;
    const { draft, moves } = game.replay;
    if (hasAlternatives.length <= moves) hasAlternatives = new Uint8Array(moves * 2 + 1);
    hasAlternatives.fill(0, 0, moves + 1);
    for (let node = ROOT + 1; node <= moves; node++) {
      // A node's first child comes right after it.
      if (draft.parentOf(node) !== node - 1) hasAlternatives[draft.parentOf(node) + 1] = 1;
      else if (this.lastOfMainLine === node - 1) this.lastOfMainLine = node;
    }
  }

  take(place: number, type: number, start: number, end: number): void {
    const { record } = this;
    const { replay, isWhole } = this.game;
    const isPastEnd = place >= replay.moves;
    if (place < -1 || (isPastEnd && !isWhole)) return;
    // ChessBase shows what was left behind by deleted moves at the game's end.
    const node = isPastEnd ? this.lastOfMainLine : place + 1;
    if (node !== this.node) this.moveOn(node);
    if (type === Type.text || type === Type.textBefore) {
      const text = this.decode(rawText(record, start + TEXT_HEAD, end));
      if (type === Type.text || node === ROOT || isPastEnd) this.after = joined(this.after, text);
      else this.before = joined(this.before, text);
    } else if (type === Type.symbols) {
      // In PGN, a symbol before the first move belongs to that move.
      const marked = node === ROOT ? Math.min(1, replay.moves) : node;
      for (let at = start; at < Math.min(end, start + 3); at++)
        if (record[at] > 0) replay.draft.addNag(marked, record[at]);
    } else this.takeCommand(type, record.subarray(start, end));
  }

  finish(): void {
    this.moveOn(ROOT);
    this.lineEvaluations.forEach(
      (evaluation, node) => evaluation && this.game.replay.draft.addComment(node, evaluation),
    );
  }

  private takeCommand(type: number, data: Buffer): void {
    const { writer } = this.game;
    if (type === Type.squares) this.marks = marks('csl', data) + this.marks;
    else if (type === Type.arrows) this.marks += marks('cal', data);
    else if (type === Type.timeSpent) this.times = joined(this.times, timeSpent(data));
    else if (type === Type.evaluation) this.evaluation = moveEvaluation(data);
    else if (type === Type.quotation) this.after = joined(this.after, this.decode(quotation(data)));
    else if (type === Type.webLink) this.after = joined(this.after, this.decode(webLink(data)));
    else if (type === Type.timeControl) writer.set(writer.tag('TimeControl', timeControl(data)));
    else if (type === Type.lineEvaluations)
      this.lineEvaluations = lineEvaluations(data).slice(0, this.lastOfMainLine + 1);
    else if (type === Type.whiteClock || type === Type.blackClock) {
      const time = timeLeft(data);
      if (this.node === ROOT) writer.set(writer.tag(type === Type.whiteClock ? 'WhiteClock' : 'BlackClock', time));
      else this.times = joined(time && `[%clk ${time}]`, this.times);
    }
  }

  private moveOn(next: number): void {
    const { node, before, lineEvaluations } = this;
    const { draft } = this.game.replay;
    if (node < lineEvaluations.length) {
      this.evaluation ||= lineEvaluations[node];
      lineEvaluations[node] = '';
    }
    const after = joined(joined(this.evaluation, this.times), joined(this.marks, this.after));
    if (Math.max(before.length, after.length) > LIMITS.commentBytes) throw new Unreadable(PAST_LIMIT.commentBytes);
    // PGN can tell a comment before a move from one after the last only where a bracket stands between them.
    if (before && draft.parentOf(node) === node - 1 && !hasAlternatives[node - 1]) draft.addComment(node - 1, before);
    else if (before) draft.addCommentBefore(node, before);
    if (after) draft.addComment(node, after);
    this.node = next;
    this.before = this.after = this.evaluation = this.times = this.marks = '';
  }

  private decode(raw: string): string {
    return decodeComment(raw, this.pageOfGame);
  }

  private allTexts(): string {
    let texts = '';
    forEachItem(this.record, (_, type, start, end) => {
      if (type === Type.text || type === Type.textBefore) texts += ` ${rawText(this.record, start + TEXT_HEAD, end)}`;
    });
    return texts;
  }
}

/** Adds a record's annotations to a game, as far as they are sound, and says whether all were. */
export function readAnnotations(record: Buffer, game: Game): boolean {
  const reader = new AnnotationReader(record, game);
  const end = forEachItem(record, reader.take.bind(reader));
  reader.finish();
  return end === record.readUInt32BE(ANNOTATIONS_HEAD - 4);
}
