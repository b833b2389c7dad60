// What each word of plain movetext means. The kernel asks once for each word.
import { pieceAttacks } from '../../chess/attacks.ts';
import { NULL_MOVE, PROMOTION } from '../../chess/move.ts';
import { BLACK, KNIGHT, PAWN, QUEEN, WHITE, type Color } from '../../chess/piece.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { FILE_NAMES, squareAt } from '../../chess/square.ts';
import { ENGLISH } from '../lenient/find-move.ts';
import { wordParts, type WrittenMove } from '../lenient/words.ts';

export const RESULTS = ['1-0', '0-1', '1/2-1/2', '*'];

const NEEDS_EMPTY = 1 << 16;
export const NEEDS_VICTIM = NEEDS_EMPTY << 1;
export const RESULT = 1 << 20;

type MoveWord = Pick<WrittenMove, 'special' | 'letter' | 'promotion' | 'fromFile' | 'fromRank' | 'toFile' | 'toRank'>;

interface WordEntry {
  /** A move without its origin, with what a pawn needs on its target; or RESULT plus an index into RESULTS. */
  meaning: number;
  /** By colour, the squares that the move can come from. */
  origins?: SquareSet[];
}

/** Any other word counts as a result that no game has. */
export const ODD: WordEntry = { meaning: RESULT + RESULTS.length };

export const EMPTY_BOARD = new Uint8Array(64);

function origins(written: MoveWord, type: number, color: Color): SquareSet {
  const { fromFile, fromRank, toFile, toRank } = written;
  const to = squareAt(toFile, toRank);
  let squares = pieceAttacks(type, to, EMPTY_BOARD);
  if (type === PAWN) {
    const back = color === WHITE ? -1 : 1;
    const files = fromFile < 0 ? 0 : fromFile - toFile;
    squares = Math.abs(files) > 1 ? SquareSet.EMPTY : SquareSet.of(to).shift(files, back);
    if (files === 0 && toRank === (color === WHITE ? 3 : 4)) squares = squares.union(squares.shift(0, back));
  }
  if (fromFile >= 0) squares = squares.intersect(SquareSet.file(fromFile));
  return fromRank >= 0 ? squares.intersect(SquareSet.rank(fromRank)) : squares;
}

function describeMove(written: MoveWord): WordEntry {
  const { special, letter, promotion, fromFile, fromRank, toFile, toRank } = written;
  if (special !== 0) return special === NULL_MOVE ? ODD : { meaning: special << 12 };
  const type = letter ? ENGLISH.indexOf(letter) + 1 : PAWN;
  if (type === 0 || toRank < 0 || (!letter && fromRank >= 0)) return ODD;
  const promotes = type === PAWN && (toRank === 0 || toRank === 7);
  const newType = promotion ? ENGLISH.indexOf(promotion) + 1 : 0;
  if (promotes ? newType < KNIGHT || newType > QUEEN : promotion) return ODD;
  const kind = promotes ? PROMOTION + newType : type;
  const needs = fromFile < 0 || fromFile === toFile ? NEEDS_EMPTY : NEEDS_VICTIM;
  return {
    meaning: (squareAt(toFile, toRank) << 6) | (kind << 12) | (type === PAWN ? needs : 0),
    origins: [origins(written, type, WHITE), origins(written, type, BLACK)],
  };
}

const STANDARD_MOVE = /^([NBRQK]?)([a-h]?)([1-8]?)x?([a-h])([1-8])[+#]?$/;

const indexIn = (names: string, name: string): number => (name ? names.indexOf(name) : -1);

/** The lenient reader would say the same, but its many patterns make up a tenth of a short run. */
function readStandardMove(word: string): MoveWord | undefined {
  const [, letter, ...squares] = STANDARD_MOVE.exec(word) ?? [];
  if (letter === undefined || (!letter && !/^([a-h]x)?[a-h]\d\W?$/.test(word))) return undefined;
  const [fromFile, fromRank, toFile, toRank] = squares.map((name, at) =>
    indexIn(at % 2 ? '12345678' : FILE_NAMES, name),
  );
  return { special: 0, letter, promotion: '', fromFile, fromRank, toFile, toRank };
}

export function describeWord(word: string): WordEntry {
  if (RESULTS.includes(word)) return { meaning: RESULT + RESULTS.indexOf(word) };
  const standard = readStandardMove(word);
  if (standard) return describeMove(standard);
  const parts = /^[\w=+#/*-]+$/.test(word) ? wordParts(word, 0, word.length) : [];
  return parts.length === 1 && parts[0].kind === 'move' ? describeMove(parts[0]) : ODD;
}
