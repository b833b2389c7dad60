import { makeNode, type MoveNode } from '../../chess/game.ts';
import { nullMove } from '../../chess/legal-moves.ts';
import { NO_MOVE, promotionOf, type Move } from '../../chess/move.ts';
import { BLACK, KNIGHT, WHITE, type PieceType } from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { LIMITS, PAST_LIMIT } from '../limits.ts';
import { tidyComment, type Decoder } from '../text.ts';
import { findMoves, type PieceLetters } from './find-move.ts';
import { addNote, quoted, type Note, type RawGame, type Token } from './raw-game.ts';
import type { WrittenMove } from './words.ts';

/** What the text may leave open. */
export interface Reading {
  start: Position;
  letters: PieceLetters;
  /** What a pawn becomes where the move does not say. */
  promotion: PieceType;
}

const PROMOTION_NAMES = ['knight', 'bishop', 'rook', 'queen'];

/** The main line or a variation, while it is being read. */
interface Line {
  /** The last move, or where the line branches off if it has none yet. */
  node: MoveNode;
  /** The node before the last move. */
  parent?: MoveNode;
  position: Position;
  previous: Position;
  ply: number;
  opening?: Token;
  /** Whether a variation has come since the last move. */
  hasBranched: boolean;
  /** The comments that wait for a move: at the start of a variation, or after one. */
  comments: string[];
  /** What stands before the line's first move. */
  nags: number[];
}

/** Pushing onto a short array reserves room for 16 more, which would be most of a tree's memory. */
function appended<T>(list: T[] | undefined, item: T): T[] {
  if (!list || list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  list.push(item);
  return list;
}

/** Positions are dear to make, and one pair for each depth serves every game. */
const positionPool: Position[] = [];
const pooled = (index: number): Position => (positionPool[index] ??= new Position());

/** Plays a game's tokens into a tree. A line that meets a fault stops there, and keeps its rest as a comment. */
export class TreeBuilder {
  readonly root = makeNode(NO_MOVE);
  readonly notes: Note[] = [];
  readonly reading: Reading;
  moveCount = 0;
  hasStopped = false;
  hasGuessedPromotion = false;
  refusal?: Note;
  private readonly lines: Line[] = [];
  private line: Line;
  private readonly text: string;
  private readonly decode: Decoder;
  /** The tokens being read, and where their text ends. */
  private tokens: Token[] = [];
  private end = 0;
  /** Whether the main line has stopped at a fault. */
  private isCutShort = false;

  constructor(text: string, raw: RawGame, decode: Decoder, reading: Reading) {
    this.text = text;
    this.decode = decode;
    this.reading = reading;
    this.line = this.startLine(this.root, reading.start, 0);
    this.takeAll(raw.preface, raw.start);
    this.takeAll(raw.tokens, raw.movesEnd);
    this.takeAll(raw.afterword, raw.end);
    this.endLine(this.line);
  }

  private takeAll(tokens: Token[], end: number): void {
    this.tokens = tokens;
    this.end = end;
    for (let index = 0; index < tokens.length && !this.refusal; index++) index = this.take(index);
    while (this.line.opening) {
      addNote(this.notes, this.line.opening.at, 'This variation has no closing bracket, and ends with the game.');
      this.closeVariation();
    }
  }

  private startLine(node: MoveNode, position: Position, ply: number, opening?: Token): Line {
    const slot = this.lines.length * 2;
    const line = {
      node,
      position: pooled(slot).copyFrom(position),
      previous: pooled(slot + 1),
      ply,
      opening,
      hasBranched: false,
      comments: [],
      nags: [],
    };
    this.lines.push(line);
    return line;
  }

  /** Returns the index of the last token that it used. */
  private take(index: number): number {
    const token = this.tokens[index];
    const { part } = token;
    const { line } = this;
    switch (part.kind) {
      case 'comment':
        this.addComment(part.raw, token.at);
        return index;
      case 'nag':
        (line.parent ? (line.node.nags ??= []) : line.nags).push(part.value);
        return index;
      case 'open':
        return this.openVariation(index);
      case 'close':
        this.closeVariation();
        return index;
      case 'unreadable':
        return this.stopLine(index, `${quoted(part.text)} is not a move`);
      case 'stray':
        return this.takeStray(index, part.text);
      case 'move':
        return this.takeMove(index, part);
    }
  }

  private movesFor(position: Position, written: WrittenMove): Move[] {
    return findMoves(position, written, this.reading.letters, this.reading.promotion);
  }

  private takeMove(index: number, written: WrittenMove): number {
    const { position } = this.line;
    const moves = this.movesFor(position, written);
    if (moves.length === 1 && (written.promotion || promotionOf(moves[0]) === 0)) return this.play(moves[0], index);
    const move = `The move ${position.fullmoveNumber}${position.turn === WHITE ? '.' : '...'} ${written.text}`;
    if (moves.length === 0) return this.stopLine(index, `${move} is illegal`);
    if (moves.length > 1) return this.stopLine(index, `${move} is ambiguous, as more than one piece can make it`);
    const piece = PROMOTION_NAMES[promotionOf(moves[0]) - KNIGHT];
    addNote(this.notes, this.tokens[index].at, `${move} names no piece for the pawn, which is made a ${piece}.`);
    this.hasGuessedPromotion = true;
    return this.play(moves[0], index);
  }

  private takeStray(index: number, text: string): number {
    const { at } = this.tokens[index];
    if (text !== '-') {
      addNote(this.notes, at, `${quoted(text)} is not a move, and is kept as a comment.`);
      this.addComment(text, at);
    } else if (this.dashPasses(index)) {
      addNote(this.notes, at, 'This dash stands in place of a move, and is read as a null move.');
      this.play(nullMove(this.line.position), index);
    } else addNote(this.notes, at, 'This dash is not a move, and was left out.');
    return index;
  }

  /** Whether the move after a dash is the other side's, by its number or because only that side can make it. */
  private dashPasses(index: number): boolean {
    const { position } = this.line;
    let next = index + 1;
    while (this.tokens[next]?.part.kind === 'comment') next++;
    const token = this.tokens[next];
    if (token?.part.kind !== 'move') return false;
    const passed = position.clone();
    passed.play(nullMove(position));
    if (this.movesFor(passed, token.part).length === 0) return false;
    const isWhites = /^\d+\.\s*$/.test(this.text.slice(token.lead, token.at));
    return (isWhites && position.turn === BLACK) || this.movesFor(position, token.part).length === 0;
  }

  private play(move: Move, index: number): number {
    const { line } = this;
    const node = makeNode(move);
    if (++line.ply > LIMITS.plies) {
      this.refusal = {
        at: this.tokens[index].at,
        message: PAST_LIMIT.plies,
      };
    }
    if (line.comments.length > 0) node.commentsBefore = line.comments.splice(0);
    if (line.nags.length > 0) node.nags = line.nags.splice(0);
    line.node.children = appended(line.node.children, node);
    line.parent = line.node;
    line.node = node;
    line.hasBranched = false;
    line.previous.copyFrom(line.position);
    line.position.play(move);
    this.moveCount++;
    return index;
  }

  private addComment(raw: string, at: number): void {
    if (raw.length > LIMITS.commentBytes) {
      this.refusal = { at, message: PAST_LIMIT.commentBytes };
      return;
    }
    const comment = tidyComment(this.decode(raw.includes('\\') ? raw.replace(/\\([{}])/g, '$1') : raw));
    if (comment !== '') this.placeComment(comment);
  }

  private placeComment(comment: string): void {
    const { line } = this;
    const waits = line.hasBranched || (line.opening && !line.parent);
    (waits ? line.comments : (line.node.comments ??= [])).push(comment);
  }

  private openVariation(index: number): number {
    const token = this.tokens[index];
    const { parent, previous, ply, comments } = this.line;
    if (!parent || this.isCutShort) {
      addNote(this.notes, token.at, 'This variation follows no move, and is kept as a comment.');
      const close = this.findClose(index + 1);
      this.keepAsComment(token, (this.tokens[close]?.at ?? this.end - 1) + 1);
      return close;
    }
    this.line = this.startLine(parent, previous, ply - 1, token);
    this.line.comments = comments.splice(0);
    return index;
  }

  private closeVariation(): void {
    const closed = this.line;
    this.lines.pop();
    this.line = this.lines[this.lines.length - 1];
    if (closed.parent) this.line.hasBranched = true;
    this.endLine(closed);
  }

  /** What a line without moves held goes to the line around it. */
  private endLine({ node, parent, comments, nags }: Line): void {
    if (!parent) for (const comment of comments) this.placeComment(comment);
    else if (comments.length > 0) node.commentsAfter = comments;
    for (const nag of nags) (this.line.node.nags ??= []).push(nag);
  }

  /** The index of the bracket that closes the line in which this token stands, or the number of tokens. */
  private findClose(from: number): number {
    const { tokens } = this;
    let index = from;
    for (let depth = 0; index < tokens.length; index++) {
      const { kind } = tokens[index].part;
      if (kind === 'open') depth++;
      else if (kind === 'close' && depth-- === 0) break;
    }
    return index;
  }

  private keepAsComment({ lead, at }: Token, end: number): void {
    this.addComment(this.text.slice(lead, end).replaceAll('{', '(').replaceAll('}', ')'), at);
  }

  private stopLine(index: number, fault: string): number {
    const token = this.tokens[index];
    const name = this.line.opening ? 'variation' : 'game';
    addNote(this.notes, token.at, `${fault}. The ${name} stops there, and its rest is kept as a comment.`);
    this.hasStopped = true;
    this.isCutShort ||= !this.line.opening;
    const close = this.findClose(index);
    this.keepAsComment(token, this.tokens[close]?.at ?? this.end);
    return close - 1;
  }
}
