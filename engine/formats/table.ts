import type { GameBatch } from '../packed/game-batch.ts';
import { cbv } from './cbv/cbv.ts';
import { chessBase } from './chessbase/chessbase.ts';
import { pgn } from './pgn.ts';
import { refusedChessBase } from './refused.ts';
import { scid } from './scid/scid.ts';
import type { Format, GameChunk } from './types.ts';

/** Every format, by the key that its chunks carry. A file that none claims by its extension is tried as PGN. */
export const FORMATS: Record<string, Format> = {
  pgn,
  cbh: chessBase,
  cbv,
  si3: scid(3),
  si4: scid(4),
  si5: scid(5),
  '2cbh': refusedChessBase(
    'a database of ChessBase 17 or later',
    ['2cbh', '2cbg', '2cba', '2lid'],
    ['2lgd', '2lcd', 'ini'],
  ),
  cbz: refusedChessBase('a ChessBase archive with a password', ['cbz']),
  cbf: refusedChessBase('a database of ChessBase 5 or earlier', ['cbf', 'cbi']),
  cbone: refusedChessBase('a ChessBase database in one file', ['cbone']),
};

export function decodeChunk(chunk: GameChunk): GameBatch {
  const { decode } = FORMATS[chunk.format];
  if (!decode) throw new Error(`The format ${chunk.format} has no chunks of its own`);
  return decode(chunk);
}
