// Where things lie in the kernel's memory, in bytes.
import { LIMITS } from '../limits.ts';

let top = 0;
const reserve = (bytes: number): number => (top += bytes) - bytes;

/** A board starts with the set of squares of each piece, by its number, and the piece on each square. */
export const SETS = reserve(16 * 8);
export const SQUARES = reserve(64);
/** Only the reader uses the rest of it: the squares from which no king or rook may castle, the last move, and the side to move. */
export const TOUCHED = reserve(8);
export const LAST_MOVE = reserve(4);
export const TURN = reserve(4);
export const BOARD_SIZE = top - SETS;
/** No piece has the number 7, so its set serves for all men. */
export const OCCUPIED = SETS + 7 * 8;

/** The board before the last move. It follows the board itself, so that the two are saved as one. */
export const PREVIOUS_BOARD = reserve(BOARD_SIZE);
export const DEEPEST_VARIATION = 64;
export const SAVED_BOARDS = reserve(DEEPEST_VARIATION * 2 * BOARD_SIZE);
export const INITIAL_BOARD = reserve(BOARD_SIZE);
export const TRIAL_BOARD = reserve(BOARD_SIZE);

/** By square, then type. Slots 0 and 1 hold the squares from which a white and a black pawn attack it. */
export const REACH = reserve(64 * 8 * 8);
/** By two squares. */
export const BETWEEN = reserve(64 * 64 * 8);
/** By move kind: the letter of the piece that moves or, in a promotion, appears. */
export const LETTERS = reserve(16);
/** What the last read found: how many tags, how many moves, and the meaning of the word that stopped it. */
export const TAG_COUNT = reserve(4);
export const MOVE_COUNT = reserve(4);
export const STOP_WORD = reserve(8);

/** A hash table of 16-bit entry numbers, from 1, and the entries: a word, its meaning, each colour's origins. */
export const WORD_SLOT_BITS = 15;
export const MOST_WORDS = 1 << (WORD_SLOT_BITS - 1);
export const WORD_SLOTS = reserve(2 << WORD_SLOT_BITS);
export const WORD_SIZE = 32;
export const WORDS = reserve(MOST_WORDS * WORD_SIZE);

/** A cache of tag lines, by hash: where the line was seen, its length, and its description. */
export const TAG_SLOT_BITS = 13;
export const TAG_SLOT_SIZE = 16;
export const TAG_SLOTS = reserve(TAG_SLOT_SIZE << TAG_SLOT_BITS);

/** The tags and moves of the last read. The tags all differ in their 6-bit name numbers. */
export const GAME_TAGS = reserve(64 * 4);
export const GAME_MOVES = reserve(LIMITS.plies * 2 + 16);

/** The text being read or written, from here to the memory's end. */
export const TEXT = top;
