import { makeNode, type MoveNode } from '../../chess/game.ts';
import {
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  isCastling,
  isNullMove,
  moveFrom,
  moveKind,
  moveTarget,
  moveTo,
  NO_MOVE,
  type Move,
} from '../../chess/move.ts';
import { BLACK, opposite, WHITE, type Color } from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { makeSanAndPlay } from '../../chess/san.ts';
import { NO_SQUARE, type Square } from '../../chess/square.ts';

/** A man's number for the whole game: its place, in board order, in the first position. */
export type PieceId = number;

/**
 * A position in the tree of the game under search. The objects are reused from game to game, and the board and the
 * men's identities are worked out only when a filter asks for them.
 */
export class GamePosition {
  /** The place in preorder, so the descendants are exactly the ids after this one up to `lastDescendant`. */
  readonly id: number;
  lastDescendant = 0;
  parent: GamePosition | undefined = undefined;
  firstChild: GamePosition | undefined = undefined;
  nextSibling: GamePosition | undefined = undefined;
  node: MoveNode = makeNode(NO_MOVE);
  /** The move that led here. */
  move: Move = NO_MOVE;
  turn: Color = WHITE;
  ply = 0;
  /** The secondary moves on the way here, and those of them that were White's. */
  depth = 0;
  whiteDepth = 0;
  followsNullMove = false;
  /** It follows a move that was not played, and so is no child of its parent. */
  imagined = false;

  private readonly ownBoard = new Position();
  private hasBoard = false;
  private readonly squareById = new Int8Array(64);
  private hasIdentities = false;

  constructor(id: number) {
    this.id = id;
  }

  becomeRoot(node: MoveNode, start: Position): void {
    this.reset(node, undefined);
    this.turn = start.turn;
    this.ply = this.depth = this.whiteDepth = 0;
    this.followsNullMove = false;
    this.ownBoard.copyFrom(start);
    this.hasBoard = true;
  }

  /** `elder` is the parent's child before this one. */
  becomeChild(node: MoveNode, parent: GamePosition, elder?: GamePosition): void {
    this.reset(node, parent);
    if (elder) elder.nextSibling = this;
    else parent.firstChild = this;
    this.follow(parent, elder !== undefined);
  }

  becomeImagined(move: Move, parent: GamePosition): void {
    this.reset(makeNode(move), parent);
    this.imagined = true;
    this.follow(parent, true);
  }

  private follow(parent: GamePosition, isSecondary: boolean): void {
    this.turn = opposite(parent.turn);
    this.ply = parent.ply + 1;
    this.depth = parent.depth + (isSecondary ? 1 : 0);
    this.whiteDepth = parent.whiteDepth + (isSecondary && parent.turn === WHITE ? 1 : 0);
    this.followsNullMove = parent.followsNullMove || isNullMove(this.move);
  }

  private reset(node: MoveNode, parent: GamePosition | undefined): void {
    this.node = node;
    this.move = node.move;
    this.parent = parent;
    this.firstChild = this.nextSibling = undefined;
    this.lastDescendant = this.id;
    this.hasBoard = this.hasIdentities = false;
  }

  /** 1 at the start, whatever the FEN says. */
  get moveNumber(): number {
    return 1 + ((this.turn === BLACK ? this.ply : this.ply + 1) >> 1);
  }

  get isPrimary(): boolean {
    return this.parent?.firstChild === this;
  }

  get isSecondary(): boolean {
    return this.parent !== undefined && !this.isPrimary;
  }

  /** The input's comment after the move that led here. As in CQL, one that follows the move's variations replaces it. */
  get comment(): string | undefined {
    const { node } = this;
    const late = (this.parent && node.children[0]?.commentsBefore?.at(-1)) ?? node.commentsAfter?.at(-1);
    return (late ?? node.comments?.join(' ')) || undefined;
  }

  get board(): Position {
    if (this.hasBoard) return this.ownBoard;
    if (this.parent?.hasBoard) this.playFrom(this.parent);
    else for (const step of stepsWhile(this, (at) => !at.hasBoard)) step.playFrom(step.parent ?? step);
    return this.ownBoard;
  }

  private playFrom(parent: GamePosition): void {
    this.ownBoard.copyFrom(parent.ownBoard).play(this.move);
    this.hasBoard = true;
  }

  /** Where the man stood that the move to here took, or NO_SQUARE. */
  get captureSquare(): Square {
    if (!this.parent?.board.isCapture(this.move)) return NO_SQUARE;
    return moveKind(this.move) === EN_PASSANT ? enPassantVictim(this.move) : moveTarget(this.move);
  }

  /** NO_SQUARE once the man is captured. */
  squareOf(piece: PieceId): Square {
    return this.identities()[piece];
  }

  /** Undefined for an empty square. */
  pieceIdAt(square: Square): PieceId | undefined {
    const id = square === NO_SQUARE ? -1 : this.identities().indexOf(square);
    return id < 0 ? undefined : id;
  }

  private identities(): Int8Array {
    if (this.hasIdentities) return this.squareById;
    if (this.parent?.hasIdentities) this.followMen();
    else for (const step of stepsWhile(this, (at) => !at.hasIdentities)) step.followMen();
    return this.squareById;
  }

  private followMen(): void {
    const { squareById, move, parent } = this;
    this.hasIdentities = true;
    if (!parent) {
      squareById.fill(NO_SQUARE).set(this.ownBoard.occupied().toArray());
      return;
    }
    squareById.set(parent.squareById);
    if (isNullMove(move)) return;
    const mover = squareById.indexOf(moveFrom(move));
    const other = squareById.indexOf(moveKind(move) === EN_PASSANT ? enPassantVictim(move) : moveTarget(move));
    if (other >= 0) squareById[other] = isCastling(move) ? castlingRookTo(move) : NO_SQUARE;
    squareById[mover] = moveTo(move);
  }

  /** True for the position itself too. */
  leadsTo(other: GamePosition): boolean {
    return this.id <= other.id && other.id <= this.lastDescendant;
  }
}

/** A position and its ancestors for as long as they pass the test, earliest first. */
function stepsWhile(last: GamePosition, test: (at: GamePosition) => boolean): GamePosition[] {
  const steps: GamePosition[] = [];
  for (let at: GamePosition | undefined = last; at && test(at); at = at.parent) steps.push(at);
  return steps.reverse();
}

/** The positions after `ancestor`, down to and including `last`. */
export const stepsBetween = (ancestor: GamePosition, last: GamePosition): GamePosition[] =>
  stepsWhile(last, (at) => at !== ancestor);

export function commonAncestor(first: GamePosition, second: GamePosition): GamePosition {
  if (second.leadsTo(first)) return second;
  let ancestor = first;
  while (ancestor.parent && !ancestor.leadsTo(second)) ancestor = ancestor.parent;
  return ancestor;
}

/** The position of the game from which this one was imagined, or itself, and the positions on the way from there. */
export function imaginedFrom(at: GamePosition): { real: GamePosition; steps: GamePosition[] } {
  const steps = stepsWhile(at, (step) => step.imagined);
  return { real: steps[0]?.parent ?? at, steps };
}

/** The move that led to a position, which must not be the first. */
export const sanOf = ({ parent, move }: GamePosition): string =>
  makeSanAndPlay((parent as GamePosition).board.clone(), move);
