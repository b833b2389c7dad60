// The bytes that a compiled scan reads, which are also the bytes that a library stores. All is little-endian.
// A change here is a change of the library format.
import { colorOf, typeOf, type Color, type Piece } from '../chess/piece.ts';

// Lines: a 32-bit count of games; count + 1 32-bit offsets, in words, into what follows; then 16-bit words.
// A game's words are its main line's moves, after a set-up record if it has a FEN tag.

export const LINE_OFFSETS = 4;

/** The word that opens a set-up record; no move has this value. */
export const SETUP_MARK = 0xffff;
/** Byte offsets in a set-up record: `Position.bits`, the side to move, en passant (-1 for none), `Position.castling`. */
export const Setup = { bitboards: 2, turn: 66, enPassant: 67, castling: 68 } as const;
export const SETUP_BYTES = 70;

// Footprints: one record a game, which covers its variations too.

export const FOOTPRINT_BYTES = 120;

/** 64 bits: the squares that this piece ever stood on. */
export const visitedAt = (piece: Piece): number => (colorOf(piece) * 6 + typeOf(piece) - 1) * 8;
/** A byte each, for every piece but the kings: the fewest and the most that were on the board at once. */
export const fewestAt = (piece: Piece): number => 96 + colorOf(piece) * 5 + typeOf(piece) - 1;
export const mostAt = (piece: Piece): number => fewestAt(piece) + 10;
/** A byte: the fewest men that a side had, king included. */
export const fewestMenAt = (color: Color): number => 116 + color;
/** 16 bits of Feature. */
export const FEATURES = 118;

export const Feature = {
  mate: 1,
  stalemate: 2,
  queenPromotion: 4,
  underpromotion: 8,
  enPassant: 16,
  castleKingside: 32,
  castleQueenside: 64,
  nullMove: 128,
  variations: 256,
  comments: 512,
  nags: 1024,
} as const;
