import {
  between,
  BISHOP_LINES,
  KING_ATTACKS,
  KNIGHT_ATTACKS,
  PAWN_ATTACKS,
  RAYS,
  ROOK_LINES,
} from '../../../chess/attacks.ts';
import { isCastling, makeMove, movingType, NULL_MOVE, promotionOf } from '../../../chess/move.ts';
import { BLACK, ROOK, WHITE } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { rankOf, type Square } from '../../../chess/square.ts';
import { boardOffset } from '../positions/board.ts';
import { POSITION_BYTES, Table } from './scratch.ts';

/** The places that a slider reaches on a line of eight, whose inner six are occupied as the bits say. */
function reach(from: number, inner: number): number[] {
  const places: number[] = [];
  for (const step of [-1, 1]) {
    for (let place = from + step; place >= 0 && place < 8; place += step) {
      places.push(place);
      if ((inner << 1) & (1 << place)) break;
    }
  }
  return places;
}

const reverseSixBits = (bits: number): number =>
  [0, 1, 2, 3, 4, 5].reduce((sum, bit) => sum * 2 + ((bits >> bit) & 1), 0);

export function fillTables(memory: WebAssembly.Memory): void {
  const words = new Int32Array(memory.buffer);
  const put = (table: number, index: number, set: SquareSet): void => {
    words[table / 4 + index * 2] = set.lo;
    words[table / 4 + index * 2 + 1] = set.hi;
  };
  const line = (square: Square, direction: number): SquareSet =>
    SquareSet.from([...RAYS[square][direction], ...RAYS[square][direction ^ 1]]);

  for (let square = 0; square < 64; square++) {
    put(Table.bit, square, SquareSet.of(square));
    put(Table.knight, square, KNIGHT_ATTACKS[square]);
    put(Table.king, square, KING_ATTACKS[square]);
    put(Table.whitePawn, square, PAWN_ATTACKS[WHITE][square]);
    put(Table.blackPawn, square, PAWN_ATTACKS[BLACK][square]);
    put(Table.rookLines, square, ROOK_LINES[square]);
    put(Table.bishopLines, square, BISHOP_LINES[square]);
    put(Table.rank, square, SquareSet.rank(rankOf(square)));
    put(Table.diagonal, square, line(square, 4));
    put(Table.antidiagonal, square, line(square, 6));
    for (let other = 0; other < 64; other++) put(Table.between, square * 64 + other, between(square, other));
  }

  for (let from = 0; from < 8; from++) {
    for (let inner = 0; inner < 64; inner++) {
      const places = reach(from, inner);
      put(
        Table.alongRank,
        from * 64 + inner,
        places.reduce((set, file) => set.union(SquareSet.file(file)), SquareSet.EMPTY),
      );
      // The multiplication that gathers a file's occupancy turns it upside down.
      put(Table.alongFile, from * 64 + reverseSixBits(inner), SquareSet.from(places.map((rank) => rank * 8)));
    }
  }

  for (let kind = 1; kind <= NULL_MOVE; kind++) {
    const move = makeMove(0, 0, kind);
    // The replay moves a castling king first, which leaves the rook.
    const type = isCastling(move) ? ROOK : promotionOf(move) || movingType(move);
    for (const color of [WHITE, BLACK] as const) {
      const position = Table.arrival + (kind * 2 + color) * POSITION_BYTES;
      put(position, type, SquareSet.ALL);
      put(position + boardOffset(color), 0, SquareSet.ALL);
    }
  }
}
