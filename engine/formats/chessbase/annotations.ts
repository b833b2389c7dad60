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

/** All that stands at one node. The texts are raw. */
class Notes {
  before: string[] = [];
  after: string[] = [];
  evaluation = '';
  clock = '';
  timeSpent = '';
  squares = '';
  arrows = '';
}

interface Game {
  replay: Replay;
  writer: BatchWriter;
  encoding?: string;
  /** Whether all its moves could be read. */
  isWhole: boolean;
}

class AnnotationReader {
  private readonly game: Game;
  private readonly notes = new Map<number, Notes>();
  /** The main line's nodes come first, so its last is also its length. */
  private lastOfMainLine = ROOT;
  private readonly hasAlternatives = new Set<number>();
  private page?: Encoding;

  constructor(game: Game) {
    this.game = game;
    const { draft, moves } = game.replay;
    for (let node = ROOT + 1; node <= moves; node++) {
      // A node's first child comes right after it.
      if (draft.parentOf(node) !== node - 1) this.hasAlternatives.add(draft.parentOf(node) + 1);
      else if (this.hasAlternatives.size === 0) this.lastOfMainLine = node;
    }
  }

  take(place: number, type: number, data: Buffer): void {
    const { replay, writer, isWhole } = this.game;
    const isPastEnd = place >= replay.moves;
    if (place < -1 || (isPastEnd && !isWhole)) return;
    // ChessBase shows what was left behind by deleted moves at the game's end.
    const node = isPastEnd ? this.lastOfMainLine : place + 1;
    switch (type) {
      case Type.text:
      case Type.textBefore: {
        const side = type === Type.text || node === ROOT || isPastEnd ? 'after' : 'before';
        return void this.at(node)[side].push(rawText(data, TEXT_HEAD, data.length));
      }
      case Type.symbols: {
        // In PGN, a symbol before the first move belongs to that move.
        const marked = node === ROOT ? Math.min(1, replay.moves) : node;
        return data.subarray(0, 3).forEach((nag) => nag > 0 && replay.draft.addNag(marked, nag));
      }
      case Type.squares:
        return void (this.at(node).squares += marks('csl', data));
      case Type.arrows:
        return void (this.at(node).arrows += marks('cal', data));
      case Type.timeSpent:
        return void (this.at(node).timeSpent = timeSpent(data));
      case Type.quotation:
        return void this.at(node).after.push(quotation(data));
      case Type.webLink:
        return void this.at(node).after.push(webLink(data));
      case Type.whiteClock:
      case Type.blackClock: {
        const time = timeLeft(data);
        if (place < 0) writer.set(writer.tag(type === Type.whiteClock ? 'WhiteClock' : 'BlackClock', time));
        else if (time) this.at(node).clock = `[%clk ${time}]`;
        return;
      }
      case Type.evaluation:
        return void (this.at(node).evaluation = moveEvaluation(data) || this.at(node).evaluation);
      case Type.timeControl:
        return writer.set(writer.tag('TimeControl', timeControl(data)));
      case Type.lineEvaluations:
        return lineEvaluations(data).forEach((evaluation, ply) => {
          if (evaluation && ply <= this.lastOfMainLine) this.at(ply).evaluation ||= evaluation;
        });
    }
  }

  /** A move's texts, in all their languages, make one comment with its commands, as in ChessBase's own PGN. */
  finish(): void {
    const { draft } = this.game.replay;
    for (const [node, notes] of [...this.notes].sort(([left], [right]) => left - right)) {
      const before = this.comment([], notes.before);
      const after = this.comment(
        [notes.evaluation, notes.clock, notes.timeSpent, notes.squares + notes.arrows],
        notes.after,
      );
      // PGN can tell a comment before a move from one after the last only where a bracket stands between them.
      if (before && draft.parentOf(node) === node - 1 && !this.hasAlternatives.has(node - 1))
        draft.addComment(node - 1, before);
      else if (before) draft.addCommentBefore(node, before);
      if (after) draft.addComment(node, after);
    }
  }

  private comment(commands: string[], texts: string[]): string {
    const page = (): Encoding =>
      (this.page ??= commentPage(this.game.encoding, () =>
        [...this.notes.values()].flatMap(({ before, after }) => [...before, ...after]),
      ));
    const comment = [...commands, ...texts.map((raw) => decodeComment(raw, page))].filter(Boolean).join(' ');
    if (comment.length > LIMITS.commentBytes) throw new Unreadable(PAST_LIMIT.commentBytes);
    return comment;
  }

  private at(node: number): Notes {
    let notes = this.notes.get(node);
    if (!notes) this.notes.set(node, (notes = new Notes()));
    return notes;
  }
}

/** Adds a record's annotations to a game, as far as they are sound, and says whether all were. */
export function readAnnotations(record: Buffer, game: Game): boolean {
  const reader = new AnnotationReader(game);
  let at = ANNOTATIONS_HEAD;
  for (let items = 0; at + ITEM_HEAD <= record.length && items < LIMITS.items; items++) {
    const size = record.readUInt16BE(at + 4);
    if (size < ITEM_HEAD || at + size > record.length) break;
    reader.take(record.readIntBE(at, 3), record[at + 3], record.subarray(at + ITEM_HEAD, at + size));
    at += size;
  }
  reader.finish();
  return at === record.readUInt32BE(ANNOTATIONS_HEAD - 4);
}
