import { startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import * as moves from '../../../engine/chess/move.ts';
import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK } from '../../../engine/chess/piece.ts';
import type { Position } from '../../../engine/chess/position.ts';

/** By colour, the squares of its men. */
type Men = number[][];

const LEAPS = { [KING]: [0, -9, -8, -7, -1, 1, 7, 8, 9], [KNIGHT]: [0, -17, -15, -10, -6, 6, 10, 15, 17] };
const AT_START = [4, 0, 1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

function listMen({ board }: Position): Men {
  const men: Men = [[], []];
  for (const square of [...board.keys()].map((index) => index ^ 56).filter((square) => board[square])) {
    const list = men[board[square] >> 3];
    list.push(square);
    if ((board[square] & 7) === KING) [list[list.length - 1], list[0]] = [list[0], square];
  }
  return men;
}

function moveBytes(men: Men, { board, turn }: Position, move: number) {
  if (moves.isNullMove(move)) return [0];
  if (moves.isCastling(move)) return [moves.moveKind(move) === moves.CASTLE_KINGSIDE ? 10 : 9];
  const [from, to] = [moves.moveFrom(move), moves.moveTo(move)];
  const [files, ranks, distance] = [(to & 7) - (from & 7), (to >> 3) - (from >> 3), Math.abs(to - from)];
  const type = board[from] & 7;
  const man = men[turn].indexOf(from) << 4;
  const promotion = [0, QUEEN, ROOK, BISHOP, KNIGHT].indexOf(moves.promotionOf(move));
  if (type === PAWN) return [man | (distance === 16 ? 15 : distance - 7 + promotion * 3)];
  if (type in LEAPS) return [man | LEAPS[type].indexOf(to - from)];
  if (type === BISHOP) return [man | (to & 7) | (files === ranks ? 0 : 8)];
  if (files !== 0 && ranks !== 0) return [man | (from & 7), 64 + to];
  return [man | (files === 0 ? 8 + (to >> 3) : to & 7)];
}

function menAfter(men: Men, position: Position, move: number): Men {
  const [from, target] = [moves.moveFrom(move), moves.moveTarget(move)];
  const victim = moves.moveKind(move) === moves.EN_PASSANT ? moves.enPassantVictim(move) : target;
  return men.map((list, color) => {
    if (color === position.turn) {
      return list.map((at) => (at === from ? moves.moveTo(move) : at === target ? moves.castlingRookTo(move) : at));
    }
    return list.includes(victim) ? list.map((at) => (at === victim ? list.at(-1) : at)).slice(0, -1) : list;
  });
}

/** A game's moves and comments. Without marks, every place has a comment, if only an empty one. */
export function encodeMoves(game: Game, text: 'utf8' | 'latin1', hasMarks: boolean) {
  const bytes: number[] = [];
  let comments = '';
  const comment = (texts: string[] = []) => {
    if (hasMarks && texts.length > 0) bytes.push(12);
    if (!hasMarks || texts.length > 0) comments += `${texts.join(' ')}\0`;
  };

  function line(nodes: MoveNode[], position: Position, men: Men) {
    if (nodes.length === 0) return;
    const [{ move, nags = [], comments, children }, ...others] = nodes;
    bytes.push(...moveBytes(men, position, move), ...nags.flatMap((nag) => [11, nag]));
    comment(comments);
    for (const other of others) {
      bytes.push(13);
      comment(other.commentsBefore);
      line([other], position, men);
      bytes.push(14);
    }
    const next = position.clone();
    next.play(move);
    line(children, next, menAfter(men, position, move));
  }
  const start = startPosition(game);
  comment(game.root.comments);
  line(game.root.children, start, game.tags.has('FEN') ? listMen(start) : [AT_START, AT_START.map((at) => at ^ 56)]);
  return Buffer.concat([Buffer.from([...bytes, 15]), Buffer.from(comments, text)]);
}
