// Where things lie in the kernel's memory, in bytes.
import { NOTE_COLUMNS } from '../../packed/layout.ts';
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

/** The board before the last move. */
export const PREVIOUS_BOARD = reserve(BOARD_SIZE);
/** For each open variation, the line that it left: its last two nodes, then its last two boards. */
export const DEEPEST_VARIATION = 64;
export const SAVED_LINE_SIZE = 16 + 2 * BOARD_SIZE;
export const SAVED_LINES = reserve(DEEPEST_VARIATION * SAVED_LINE_SIZE);
export const SAVED_BOARD = SAVED_LINES + 16;
export const INITIAL_BOARD = reserve(BOARD_SIZE);
/** Where the game being read starts from. */
export const START_BOARD = reserve(BOARD_SIZE);
export const TRIAL_BOARD = reserve(BOARD_SIZE);

/** By square, then type. Slots 0 and 1 hold the squares from which a white and a black pawn attack it. */
export const REACH = reserve(64 * 8 * 8);
/** By two squares. */
export const BETWEEN = reserve(64 * 64 * 8);
/** By move kind: the letter of the piece that moves or, in a promotion, appears. */
export const LETTERS = reserve(16);
/** What the last read found. The tagged result is an index in RESULTS, and the stop word is a word's meaning. */
export const TAG_COUNT = reserve(4);
export const TAGGED_RESULT = reserve(4);
export const MOVE_COUNT = reserve(4);
export const IS_BRANCHING = reserve(4);
export const NOTE_COUNT = reserve(4);
export const TEMPLATE_COUNT = reserve(4);
export const COMMENT_FLAGS = reserve(4);
export const RESULT_PLACE = reserve(4);
export const STOP_WORD = reserve(16);

/** The end of the text written so far, the start of its last line, and its last space. */
export const WRITE_PLACE = reserve(4);
export const LINE_START = reserve(4);
export const GAP = reserve(8);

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

/** The tags of the last read, which all differ in their 6-bit name numbers. */
export const GAME_TAGS = reserve(64 * 4);

/**
 * The arrays of a FlatTree. A game that they cannot hold is left to the lenient reader. The writer keeps a packed game's
 * moves and notes here.
 */
export const MOST_MOVES = LIMITS.plies;
export const GAME_MOVES = reserve(MOST_MOVES * 2 + 16);
export const PARENTS = reserve(MOST_MOVES * 4 + 16);
export const MOST_NOTES = 1 << 14;
export const NOTES = reserve(MOST_NOTES * NOTE_COLUMNS * 4);
export const MOST_TEMPLATES = 1 << 11;
export const TEMPLATE_ENDS = reserve(16 + MOST_TEMPLATES * 4) + 16;
/** 64 bits each; see read-comment-code.ts. */
export const TEMPLATE_SHAPES = reserve(MOST_TEMPLATES * 8);
export const TEMPLATE_BYTES = 1 << 18;
export const TEMPLATE_TEXT = reserve(TEMPLATE_BYTES + 64);

/** The text being read or written, from here to the memory's end. */
export const TEXT = top;
