import { makeNode, type MoveNode } from '../../chess/game.ts';
import { NO_MOVE, type Move } from '../../chess/move.ts';
import { WHITE } from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { LIMITS, PAST_LIMIT } from '../limits.ts';
import type { Decoder } from '../text.ts';
import { findMoves, type PieceLetters } from './find-move.ts';
import { addNote, quoted, type Note, type RawGame, type Token } from './raw-game.ts';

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
  /** What stands before the line's first move. */
  comments: string[];
  nags: number[];
}

/** Line ends and runs of white space in a comment are only its layout. */
export const tidyComment = (text: string): string => text.replace(/[\0- ]{2,}|[^ -\uffff]/g, ' ').trim();

/** Pushing onto a short array reserves room for 16 more, which would be most of a tree's memory. */
export function appended<T>(list: T[] | undefined, item: T): T[] {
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
  moveCount = 0;
  refusal?: Note;
  private readonly lines: Line[] = [];
  private line: Line;
  private readonly text: string;
  private readonly raw: RawGame;
  private readonly decode: Decoder;
  private readonly letters: PieceLetters;

  constructor(text: string, raw: RawGame, decode: Decoder, start: Position, letters: PieceLetters) {
    this.text = text;
    this.raw = raw;
    this.decode = decode;
    this.letters = letters;
    this.line = this.startLine(this.root, start, 0);
    for (let index = 0; index < raw.tokens.length && !this.refusal; index++) index = this.take(index);
    while (this.line.opening) {
      addNote(this.notes, this.line.opening.at, 'This variation has no closing bracket, and ends with the game.');
      this.closeVariation();
    }
    for (const comment of raw.afterword) this.addComment(comment, raw.movesEnd);
    this.attachLeftovers(this.line);
  }

  private startLine(node: MoveNode, position: Position, ply: number, opening?: Token): Line {
    const slot = this.lines.length * 2;
    const line = {
      node,
      position: pooled(slot).copyFrom(position),
      previous: pooled(slot + 1),
      ply,
      opening,
      comments: [],
      nags: [],
    };
    this.lines.push(line);
    return line;
  }

  /** Returns the index of the last token that it used. */
  private take(index: number): number {
    const token = this.raw.tokens[index];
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
      case 'move': {
        const moves = findMoves(line.position, part, this.letters);
        if (moves.length === 1) return this.play(moves[0], index);
        const number = `${line.position.fullmoveNumber}${line.position.turn === WHITE ? '.' : '...'}`;
        const fault = moves.length === 0 ? 'is illegal' : 'is ambiguous, as more than one piece can make it';
        return this.stopLine(index, `The move ${number} ${part.text} ${fault}`);
      }
    }
  }

  private play(move: Move, index: number): number {
    const { line } = this;
    const node = makeNode(move);
    if (++line.ply > LIMITS.plies) {
      this.refusal = {
        at: this.raw.tokens[index].at,
        message: PAST_LIMIT.plies,
      };
    }
    if (line.comments.length > 0) node.commentsBefore = line.comments.splice(0);
    if (line.nags.length > 0) node.nags = line.nags.splice(0);
    line.node.children = appended(line.node.children, node);
    line.parent = line.node;
    line.node = node;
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
    const comment = tidyComment(this.decode(raw));
    if (comment === '') return;
    const { line } = this;
    (line.opening && !line.parent ? line.comments : (line.node.comments ??= [])).push(comment);
  }

  private openVariation(index: number): number {
    const token = this.raw.tokens[index];
    const { parent, previous, ply } = this.line;
    if (!parent) {
      addNote(this.notes, token.at, 'This variation follows no move, and is kept as a comment.');
      const close = this.findClose(index + 1);
      this.keepAsComment(token, (this.raw.tokens[close]?.at ?? this.raw.movesEnd - 1) + 1);
      return close;
    }
    this.line = this.startLine(parent, previous, ply - 1, token);
    return index;
  }

  private closeVariation(): void {
    const closed = this.line;
    this.lines.pop();
    this.line = this.lines[this.lines.length - 1];
    this.attachLeftovers(closed);
  }

  /** What a line without moves held goes to the move that it follows. */
  private attachLeftovers({ comments, nags }: Line): void {
    const { node } = this.line;
    for (const comment of comments) (node.comments ??= []).push(comment);
    for (const nag of nags) (node.nags ??= []).push(nag);
  }

  /** The index of the bracket that closes the line in which this token stands, or the number of tokens. */
  private findClose(from: number): number {
    const { tokens } = this.raw;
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
    const token = this.raw.tokens[index];
    const name = this.line.opening ? 'variation' : 'game';
    addNote(this.notes, token.at, `${fault}. The ${name} stops there, and its rest is kept as a comment.`);
    const close = this.findClose(index);
    this.keepAsComment(token, this.raw.tokens[close]?.at ?? this.raw.movesEnd);
    return close - 1;
  }
}
