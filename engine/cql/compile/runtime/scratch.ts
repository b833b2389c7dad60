// The layout of a thread's own memory. Games lie in a second memory, which the threads share.
import type { Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';

/** The index of the memory that holds the games. */
export const GAMES = 1;

// Whatever goes past one of these limits is left to the evaluator.
/** Of one game, with its variations. */
export const MAX_POSITIONS = 8190;
/** Speculative moves inside one another. */
export const MAX_IMAGINED = 16;
export const MAX_INPUTS = 64;
export const MAX_SORT_KEYS = 8;
export const MAX_MARK_ROWS = 64;

/** The most games in one call of a scan. */
export const MAX_GAMES = 4096;

/** The memory opens with the positions of one game; see ../positions. */
export const POSITION_BYTES = 64;
const POSITIONS = MAX_POSITIONS + 2 + (MAX_IMAGINED + 1) * 4;

let top = POSITIONS * POSITION_BYTES;

function reserve(bytes: number): number {
  top += Math.ceil(bytes / 64) * 64;
  return top - Math.ceil(bytes / 64) * 64;
}

/** A bitboard for each square, and an empty one for 64, which is what counting the zeros of an empty set gives. */
const perSquare = (): number => reserve(65 * 8);

export const Table = {
  bit: perSquare(),
  knight: perSquare(),
  king: perSquare(),
  whitePawn: perSquare(),
  blackPawn: perSquare(),
  rookLines: perSquare(),
  bishopLines: perSquare(),
  rank: perSquare(),
  diagonal: perSquare(),
  antidiagonal: perSquare(),
  /** By file and six bits of occupancy: the attacks along a rank, repeated on every rank. */
  alongRank: reserve(8 * 64 * 8),
  /** By rank and six bits of occupancy: the attacks along the a-file. */
  alongFile: reserve(8 * 64 * 8),
  between: reserve(64 * 64 * 8),
  /** By kind of move and side to move: a position that is full in the bitboards that the arriving piece joins. */
  arrival: reserve(16 * 2 * POSITION_BYTES),
};

/** 32 bytes a position: its place in a tree of variations. */
export const LINKS = reserve(POSITIONS * 32);
/** An i32 for each `positionid` of a tree: its position. */
export const BY_ID = reserve(POSITIONS * 4);
/** Two i32 a position, for `consecutivemoves`: a move's key, and the length of the run that ends there. */
export const RUNS = reserve(POSITIONS * 8);
/** 32 bytes a position: the square of each man by its `pieceid`, or GONE. */
export const TRACKS = reserve(POSITIONS * 32);
export const GONE = 64;
/** For each depth of speculation, the moves to try: 16 bits each, and more than any board has. */
export const MOVE_LIST_BYTES = 4096;
export const MOVE_LISTS = reserve(MAX_IMAGINED * MOVE_LIST_BYTES);
/** By square, for move generation: where a pinned man may go. */
export const PIN_LINES = perSquare();
/** Rows of 8 bytes a position, for `line` and `path`. A mark is a serial number, so that none needs wiping. */
export const MARKS_BYTES = POSITIONS * 8;
export const MARKS = reserve(MAX_MARK_ROWS * MARKS_BYTES);

/** A byte a game: whether to look at it. */
export const WANTED = reserve(MAX_GAMES);
/** For each tag input, an i32 a game; NO_INPUT where it has no value. */
export const INPUTS = reserve(MAX_INPUTS * MAX_GAMES * 4);
export const NO_INPUT = -(2 ** 31);
/** An input that does not fit, which leaves the game to the evaluator. */
export const TOO_LARGE = NO_INPUT + 1;
/** Two i32 for each game that is not ruled out: its slot, and the ply of its first match or UNDECIDED. */
export const FINDINGS = reserve(MAX_GAMES * 8);
export const UNDECIDED = -1;
/** On request, the 16-bit ids of the findings' matching positions, and an i32 for each finding: where its bytes end. */
export const MATCH_LIST_BYTES = 4 << 20;
export const MATCH_LIST = reserve(MATCH_LIST_BYTES);
export const MATCH_ENDS = reserve(4 + MAX_GAMES * 4) + 4;
/** MAX_SORT_KEYS i64 for each finding; NO_VALUE for a key without one. */
export const SORT_VALUES = reserve(MAX_GAMES * MAX_SORT_KEYS * 8);
export const NO_VALUE = -(2 ** 40);

let nextWord = reserve(128);

function word(type: typeof i32 | typeof i64): Cell & { address: number } {
  const address = (nextWord += 8) - 8;
  return {
    address,
    get: type.load(i32.const(0), address),
    set: (value: Code) => type.store(i32.const(0), address, value),
  };
}

/** What the runtime, a query's module and the host tell each other. */
export const State = {
  /** The game being scanned, and the number of findings so far. */
  slot: word(i32),
  findings: word(i32),
  /** The first and last position of the game. */
  first: word(i32),
  last: word(i32),
  /** The main line's move to position `at` is at `moves + at / 32` among the games. */
  moves: word(i32),
  /** As in the first `Position`. */
  castling: word(i32),
  enPassant: word(i32),
  hasOddCastling: word(i32),
  /** Whether TRACKS describes this game. */
  tracked: word(i32),
  /** The last serial number that this thread gave out. */
  serial: word(i64),
  /** What move generation found. */
  origins: word(i64),
  destinations: word(i64),
};

export const SCRATCH_PAGES = Math.ceil(top / 65536);
