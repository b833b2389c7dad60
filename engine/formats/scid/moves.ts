// Moves, symbols and variations stand in the order of PGN. Comments follow the last move, each ended by a zero.
import type { Position } from '../../chess/position.ts';
import type { Encoding } from '../../pgn/encodings.ts';
import { decodePiece, tidyComment } from '../../pgn/text.ts';
import { LIMITS } from '../../pgn/limits.ts';
import { illegalMove, type Replay } from '../database/replay.ts';
import { codePage } from '../database/text.ts';
import { menAtStart, playBytes } from './men.ts';

/** The codes that a king has no use for. */
const NAG = 11;
const COMMENT = 12;
const OPEN = 13;
const CLOSE = 14;
const END = 15;

const mayLeadToVariation = (byte: number): boolean => ((byte - NAG) & 255) <= OPEN - NAG;

interface Movetext {
  bytes: Buffer;
  first: number;
  end: number;
  encoding?: string;
}

/** A game's comments, taken one by one. */
class Comments {
  /** How many of those left have a mark among the moves. The rest go to the places that follow, one each. */
  marks = 0;
  isCut = false;
  private readonly texts: string[];
  private readonly encoding?: string;
  private taken = 0;
  private page?: Encoding;

  constructor({ bytes, first, end, encoding }: Movetext) {
    let at = first;
    for (; at < end && bytes[at] !== END; at++) {
      if (bytes[at] === NAG) at++;
      else if (bytes[at] === COMMENT) this.marks++;
    }
    this.texts = bytes.toString('latin1', Math.min(at + 1, end), end).split('\0');
    if (this.texts.at(-1) === '') this.texts.pop();
    this.encoding = encoding;
  }

  get hasUnmarked(): boolean {
    return this.marks <= 0 && this.taken < this.texts.length;
  }

  take(): string {
    this.marks--;
    this.isCut ||= this.taken >= this.texts.length;
    const raw = this.texts[this.taken++] ?? '';
    const page = (): Encoding => (this.page ??= codePage(this.encoding, () => this.texts.join(' ')));
    return tidyComment(decodePiece(raw, page));
  }
}

/** Plays a game into the replay's draft, and returns its first fault. A line with an illegal move stops there. */
export function readMoves(replay: Replay, start: Position | undefined, text: Movetext): string | undefined {
  const { bytes, first, end } = text;
  const { draft } = replay;
  replay.begin(start);
  replay.men.set(menAtStart(start));
  let comments = bytes[end - 1] === END ? undefined : new Comments(text);
  let fault: string | undefined;
  // Each depth has two saved places: before the last move of its line, and after it.
  let depth = 0;
  /** Whether the place before this line's last move is saved, so that a variation may open. */
  let canBranch = false;
  /** The comments of a variation that has no move yet; otherwise undefined. */
  let waiting: string[] | undefined;
  /** While a line is passed over: 1, plus the variations open inside it. */
  let skipping = 0;
  const addComment = (): void => {
    const comment = (comments ??= new Comments(text)).take();
    if (comment === '' || skipping > 0) return;
    if (waiting) waiting.push(comment);
    else draft.addComment(replay.node, comment);
  };

  if (comments?.hasUnmarked) addComment();
  for (let at = first; at < end;) {
    const byte = bytes[at++];
    if (((byte - NAG) & 255) > END - NAG) {
      if (skipping > 0) continue;
      // The move may have a second byte.
      canBranch = mayLeadToVariation(bytes[at] ?? 0) || mayLeadToVariation(bytes[at + 1] ?? 0);
      if (canBranch) replay.save(depth * 2);
      const length = playBytes(replay, bytes, at - 1);
      if (length === 0) {
        fault ??= illegalMove(replay);
        skipping = 1;
        continue;
      }
      at += length - 1;
      if (waiting) for (const comment of waiting) draft.addCommentBefore(replay.node, comment);
      waiting = undefined;
      if (comments?.hasUnmarked) addComment();
    } else if (byte === NAG) {
      if (at < end && bytes[at] > 0 && skipping === 0 && !waiting && replay.ply > 0)
        draft.addNag(replay.node, bytes[at]);
      at++;
    } else if (byte === COMMENT) addComment();
    else if (byte === OPEN) {
      if (skipping > 0) skipping++;
      else if (!canBranch || depth === LIMITS.variationDepth) return fault ?? 'a variation is out of place';
      else {
        replay.save(depth * 2 + 1);
        replay.restore(depth++ * 2);
        canBranch = false;
        waiting = [];
        if (comments?.hasUnmarked) addComment();
      }
    } else if (byte === CLOSE) {
      if (skipping > 0 && --skipping > 0) continue;
      if (depth === 0) return fault ?? 'a variation is out of place';
      replay.restore(--depth * 2 + 1);
      canBranch = true;
      if (waiting) for (const comment of waiting) draft.addComment(replay.node, comment);
      waiting = undefined;
    } else if (depth > 0) return fault ?? 'a variation is not closed';
    else return fault ?? (comments?.isCut ? 'comments are missing' : undefined);
  }
  return fault ?? 'its moves stop without an end mark';
}
