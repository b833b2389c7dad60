import { startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import * as moves from '../../../engine/chess/move.ts';
import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK } from '../../../engine/chess/piece.ts';
import { castlingBit, type Position } from '../../../engine/chess/position.ts';
import { moveTable } from '../../../engine/formats/chessbase/move-tables.ts';
import { bigEndian, join, packBits, padded } from './bytes.ts';

export const chessBaseSquare = (square: number) => (square & 7) * 8 + (square >> 3);

const FIRST_CODES = {
  [KING]: [1],
  [QUEEN]: [11, 143, 171],
  [ROOK]: [39, 53, 199],
  [BISHOP]: [67, 81, 213],
  [KNIGHT]: [95, 103, 227],
  [PAWN]: [111, 115, 119, 123, 127, 131, 135, 139],
};
const LEAPS = { [KING]: [8, 9, 1, -7, -8, -9, -1, 7], [KNIGHT]: [10, 17, 15, 6, -10, -17, -15, -6] };

/** By piece, the squares of those that have a number. */
type Men = number[][];

function shortCode(men: Men, { board, turn }: Position, move: number) {
  const [from, to] = [moves.moveFrom(move), moves.moveTo(move)];
  const type = board[from] & 7;
  const first = FIRST_CODES[type][men[board[from]].indexOf(from)];
  if (first === undefined || moves.promotionOf(move)) return undefined;
  if (type === PAWN) return first + [8, 16, 9, 7].indexOf(turn === 0 ? to - from : from - to);
  if (type in LEAPS) return first + LEAPS[type].indexOf(to - from);
  const [files, ranks] = [(to & 7) - (from & 7), (to >> 3) - (from >> 3)];
  const ray = files === 0 ? 0 : ranks === 0 ? 1 : files === ranks ? 2 : 3;
  return first + (type === BISHOP ? ray - 2 : ray) * 7 + ((files || ranks) & 7) - 1;
}

function menAfter(men: Men, position: Position, move: number): Men {
  if (moves.isNullMove(move)) return men;
  const { board, turn } = position;
  const [from, target, promotion] = [moves.moveFrom(move), moves.moveTarget(move), moves.promotionOf(move)];
  const victim = moves.moveKind(move) === moves.EN_PASSANT ? moves.enPassantVictim(move) : target;
  return men.map((squares, piece) => {
    if (piece >> 3 !== turn) return squares.flatMap((at) => (at !== victim ? at : (piece & 7) === PAWN ? -1 : []));
    if (promotion && (piece & 7) === promotion) return [...squares, target].slice(0, 3);
    if (piece === board[from]) return squares.map((at) => (at !== from ? at : promotion ? -1 : moves.moveTo(move)));
    return squares.map((at) => (at === target ? moves.castlingRookTo(move) : at));
  });
}

function longWord(move: number, is960: boolean, isSwapped: boolean) {
  if (moves.isNullMove(move)) return 0;
  const to = chessBaseSquare(moves.moveTo(move));
  const from = is960 && moves.isCastling(move) ? to : chessBaseSquare(moves.moveFrom(move));
  const promotion = Math.max(0, [QUEEN, ROOK, BISHOP, KNIGHT].indexOf(moves.promotionOf(move)));
  return (isSwapped ? to | (from << 6) : from | (to << 6)) | (promotion << 12);
}

function setup(start: Position, is960: boolean) {
  const { board, turn, enPassant, castling } = start;
  let bits = '';
  for (let square = 0; square < 64; square++) {
    const piece = board[chessBaseSquare(square)];
    const type = [KING, QUEEN, KNIGHT, BISHOP, ROOK, PAWN].indexOf(piece & 7) + 1;
    bits += piece ? (16 + (piece & 8) + type).toString(2) : '0';
  }
  const kings = [start.kingSquare(0), start.kingSquare(1)];
  const rooks = kings.flatMap((king) => {
    const free = [...board.keys()].filter((at) => at >> 3 === king >> 3 && castling & castlingBit(at));
    return [free.find((at) => at > king), free.find((at) => at < king)];
  });
  const rights = rooks.reduce((sum, rook, index) => sum + (rook === undefined ? 0 : 1 << (index ^ 1)), 0);
  return join(
    [1, (enPassant < 0 ? 0 : (enPassant & 7) + 1) + turn * 16, rights, start.fullmoveNumber],
    padded(packBits(bits), 24),
    is960 ? [...kings, ...rooks, 0, 0].map((square) => chessBaseSquare(square ?? 0)) : [],
  );
}

/** A game's record in the .cbg file, and its nodes in the stored order. */
export function encodeMoves(game: Game, encoding: number) {
  const start = startPosition(game);
  const is960 = encoding >= 10;
  const isReversed = Boolean(encoding & (is960 ? 1 : 2));
  const isAllWords = !is960 && encoding % 2 === 1;
  const table = moveTable(encoding);
  const nodes: MoveNode[] = [];
  const bytes: number[] = [];
  const put = (...values: number[]) => {
    const count = nodes.length;
    for (const value of values) {
      bytes.push(encoding < 4 ? table.indexOf(value) + count : table.indexOf((value + count) & 255));
    }
  };

  function visit({ children }: MoveNode, position: Position, men: Men) {
    if (children.length === 0 && !isAllWords) put(255);
    for (const child of children) {
      const { move } = child;
      const branches = child !== children.at(-1);
      const word = longWord(move, is960, isAllWords && isReversed);
      if (isAllWords) put((word >> 8) | (branches ? 128 : 0) | (child.children.length === 0 ? 64 : 0), word & 255);
      else {
        if (branches) put(254);
        const castling = is960 ? undefined : moves.moveKind(move) + 1;
        const code = moves.isNullMove(move) ? 0 : moves.isCastling(move) ? castling : shortCode(men, position, move);
        put(...(code === undefined ? [235, word >> 8, word & 255] : [code]));
      }
      nodes.push(child);
      const next = position.clone();
      next.play(move);
      visit(child, next, menAfter(men, position, move));
    }
  }
  const order = [...start.board.keys()].map((index) => chessBaseSquare(isReversed ? 63 - index : index));
  const men = Array.from({ length: 16 }, (_, piece) =>
    order.filter((square) => start.board[square] === piece).slice(0, FIRST_CODES[piece & 7]?.length ?? 0),
  );
  visit(game.root, start, men);

  const hasSetup = game.tags.has('FEN');
  const body = join(hasSetup ? setup(start, is960) : [], bytes);
  return { record: join([encoding | (hasSetup ? 0x40 : 0)], bigEndian(body.length + 4, 3), body), nodes };
}
