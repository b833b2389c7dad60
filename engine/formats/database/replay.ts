import { initialPosition } from '../../chess/fen.ts';
import { NO_MOVE, type Move } from '../../chess/move.ts';
import type { PieceType } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import type { Square } from '../../chess/square.ts';
import { GameDraft, ROOT } from '../../packed/game-draft.ts';
import { LIMITS, PAST_LIMIT } from '../../pgn/limits.ts';
import { Unreadable } from './batch-writer.ts';
import { Board } from './board.ts';

interface Place {
  board: Board;
  node: number;
  ply: number;
}

let initialBoard: Board | undefined;

/** Plays moves into a draft, whose nodes are numbered as they come. After NO_MOVE, a line can go no further. */
export class Replay extends Board {
  readonly draft = new GameDraft();
  node = ROOT;
  ply = 0;
  /** In all lines. */
  moves = 0;
  private readonly saved: Place[] = [];

  begin(start?: Position): void {
    if (!initialBoard) (initialBoard = new Board()).load(initialPosition());
    if (start) this.load(start);
    else this.copyFrom(initialBoard);
    this.draft.begin(start);
    this.node = ROOT;
    this.ply = this.moves = 0;
  }

  save(slot: number): void {
    const place = (this.saved[slot] ??= { board: new Board(), node: ROOT, ply: 0 });
    place.board.copyFrom(this);
    place.node = this.node;
    place.ply = this.ply;
  }

  restore(slot: number): void {
    const { board, node, ply } = this.saved[slot];
    this.copyFrom(board);
    this.node = node;
    this.ply = ply;
  }

  play(from: Square, to: Square, promotion: PieceType): Move {
    return this.add(this.move(from, to, promotion));
  }

  castle(kind: number): Move {
    return this.add(this.castlingMove(kind));
  }

  pass(): Move {
    return this.add(this.nullMove());
  }

  private add(move: Move): Move {
    if (move === NO_MOVE) return move;
    if (++this.ply > LIMITS.plies) throw new Unreadable(PAST_LIMIT.plies);
    if (++this.moves > LIMITS.items) throw new Unreadable(PAST_LIMIT.items);
    this.node = this.draft.addMove(this.node, move);
    return move;
  }
}

export const illegalMove = ({ ply }: Replay): string => `half-move ${ply + 1} of a line is illegal`;
