import { CASTLE_QUEENSIDE, EN_PASSANT, NULL_MOVE } from '../../chess/move.ts';
import { KING, PAWN } from '../../chess/piece.ts';
import { I32, I64, ifElse, leave, VOID, when, type Code } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Callable, FunctionBuilder, ModuleBuilder } from '../../wasm/module-builder.ts';
import {
  bit,
  fromOf,
  hasAny,
  increase,
  int,
  isCastlingKind,
  kindOf,
  pieceOn,
  reach,
  shift,
  squaresOf,
  targetOf,
  withoutLowest,
  type BoardCode,
} from './board-code.ts';
import { LETTERS } from './memory-map.ts';
import { char } from './text-code.ts';

const fileName = (square: Code): Code => i32.add(char('a'), i32.and(square, int(7)));
const rankName = (square: Code): Code => i32.add(char('1'), i32.shr(square, int(3)));

/** (move, place): plays a legal move, writes it with `+` for any check, and returns the text's end. */
export function addWriteMove(module: ModuleBuilder, board: BoardCode): Callable {
  const body = (self: FunctionBuilder): Code => {
    const [move, at] = self.params;
    const [from, to, kind, piece, captures, sharesFile] = Array.from({ length: 6 }, () => self.local(I32));
    const rivals = self.local(I64);
    /** Stores the byte in any case, and keeps it if the condition is 1, so that there is no branch to mispredict. */
    const emit = (byte: Code, condition = int(1)): Code => [i32.store8(at.get, 0, byte), increase(at, condition)];
    const emitText = (text: string): Code => [...text].map((letter) => emit(char(letter)));
    const emitLetter = (condition?: Code): Code => emit(i32.load8(kind.get, LETTERS), condition);
    const rivalsOn = (line: bigint, mask: number): Code =>
      hasAny(i64.and(rivals.get, i64.shl(i64.const(line), i64.extend(i32.and(from.get, int(mask))))));
    const isPiece = i32.ltUnsigned(i32.sub(kind.get, int(PAWN + 1)), int(KING - PAWN));

    const disambiguate = [
      rivals.set(i64.xor(board.narrowOrigins(rivals.get, i32.xor(move.get, from.get)), bit(from.get))),
      sharesFile.set(rivalsOn(0x0101010101010101n, 7)),
      emit(fileName(from.get), i32.and(hasAny(rivals.get), i32.or(i32.eqz(sharesFile.get), rivalsOn(0xffn, 56)))),
      emit(rankName(from.get), sharesFile.get),
    ];
    const ordinary = [
      captures.set(i32.or(i32.ne(pieceOn(to.get), int(0)), i32.eq(kind.get, int(EN_PASSANT)))),
      emitLetter(isPiece),
      emit(fileName(from.get), i32.and(captures.get, i32.eqz(isPiece))),
      rivals.set(i64.and(reach(to.get, i32.and(piece.get, int(7))), squaresOf(piece.get))),
      when(i32.and(isPiece, hasAny(withoutLowest(rivals))), disambiguate),
      emit(char('x'), captures.get),
      emit(fileName(to.get)),
      emit(rankName(to.get)),
      when(i32.gt(kind.get, int(CASTLE_QUEENSIDE)), emitText('='), emitLetter()),
    ];
    const castling = [emitText('O-O'), when(i32.eq(kind.get, int(CASTLE_QUEENSIDE)), emitText('-O'))];
    return [
      from.set(fromOf(move.get)),
      to.set(targetOf(move.get)),
      kind.set(kindOf(move.get)),
      piece.set(pieceOn(from.get)),
      when(i32.eq(kind.get, int(NULL_MOVE)), emitText('--'), leave(at.get)),
      ifElse(VOID, isCastlingKind(kind.get), castling, ordinary),
      ifElse(VOID, i32.le(kind.get, int(KING)), shift(piece.get, from.get, to.get), board.play(move.get)),
      emit(char('+'), board.isInCheck(i32.xor(i32.shr(piece.get, int(3)), int(1)))),
      at.get,
    ];
  };
  return module.addFunction([I32, I32], I32, body);
}
