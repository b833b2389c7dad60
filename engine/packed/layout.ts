// The bytes that a compiled scan reads, which are also the bytes that a library stores. All is little-endian.
// A change here is a change of the library format.
import { colorOf, typeOf, type Color, type Piece } from '../chess/piece.ts';

// Lines, branches and notes have one container: a 32-bit count of games; count + 1 32-bit offsets, in words, into what
// follows; then 16-bit words. A game's words refer to nothing outside them, and equal games have equal words.
// Positions are numbered in pre-order, first child first: the start is 0, and the main line follows it.

export const LINE_OFFSETS = 4;

// Lines: a game's words are its main line's moves, after a set-up record if it has a FEN tag.

/** The word that opens a set-up record; no move has this value. */
export const SETUP_MARK = 0xffff;
/** Byte offsets in a set-up record: `Position.bits`, the side to move, en passant (-1 for none), `Position.castling`. */
export const Setup = { bitboards: 2, turn: 66, enPassant: 67, castling: 68 } as const;
export const SETUP_BYTES = 70;

// Branches: a game's variations, in the order of their first positions. Each is a header, then its moves, following
// first children to the end.

/** Word offsets: the number of the position that it starts from (two words, low first), and the count of moves. */
export const Branch = { parent: 0, length: 2, moves: 3 } as const;

// Notes: nothing for a game without comments and NAGs. Otherwise a header; four columns with a cell for each note; for
// each template the 32-bit end of its text; the texts, in UTF-8; and zeros up to a multiple of four bytes.
// Notes are ordered by position, then kind, then as written. Templates are distinct, and in order of first use.

/** Byte offsets. Three 32-bit numbers open the notes. `width` is a cell's bytes: 2 if all values fit, else 4. */
export const Notes = { count: 0, templates: 4, width: 8, columns: 12 } as const;
/** Cell `note` of a column is at `Notes.columns + (column * count + note) * width`. Cells are unsigned. */
export const NoteColumn = { position: 0, mark: 1, clock: 2, eval: 3 } as const;
export const NOTE_COLUMNS = 4;

/** Each kind of comment is named after its list in a MoveNode. */
export const NoteKind = { commentBefore: 0, nag: 1, comment: 2, commentAfter: 3 } as const;
/** A mark is a NoteKind, two flags, and from `shift` up the NAG or the number of the comment's template. */
export const Mark = { kind: 3, hasClock: 4, hasEval: 8, shift: 4 } as const;

// A clock cell holds whole seconds. A position's clock and evaluation are the first that its `comment` notes have.

/** An evaluation's cell is two flags, and from `shift` up the centipawns or the moves to mate. */
export const EvalCell = { forBlack: 1, mate: 2, shift: 2 } as const;
/** White's mate in N is worth this less N. */
export const MATE_SCORE = 100_000;

/**
 * Bytes that UTF-8 never uses, which stand in a template for its note's numbers: `1:02:03`; `-0.20` or `#-3`; `-0.2`.
 * A number that is spelt another way has its cell too, but stays in the text.
 */
export const Placeholder = { clock: 0xfd, eval: 0xfe, shortEval: 0xff } as const;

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
