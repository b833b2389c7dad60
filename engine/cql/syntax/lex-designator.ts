import { SquareSet } from '../../chess/square-set.ts';
import { FIGURINES, PIECE_MARKS } from './keywords.ts';
import { ANY_MASK, letterMask } from './piece-mask.ts';
import type { DesignatorParts } from './token.ts';

const FIGURINE = `[${[...FIGURINES.keys()].join('')}]`;
const RECTANGLE = '[a-h](?:-[a-h])?[1-8](?:-[1-8])?';
const SQUARES = new RegExp(`${RECTANGLE}|\\[${RECTANGLE}(?:,${RECTANGLE})*\\]`, 'y');
const LETTERS = /[KQRBNPkqrbnpAa_]|\[[KQRBNPkqrbnpAa_]+\]/y;
const FIGURINE_LIST = new RegExp(`${FIGURINE}+|\\[${FIGURINE}+\\]`, 'y');
const NAME_START = /[A-Za-z_$]/y;
const CONTINUATION = /[\w$]|\[(?!x\])/y;

interface DesignatorReading extends DesignatorParts {
  length: number;
  /** Why it is not valid, and how it was probably meant. */
  flaw?: { message: string; mended: string };
}

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The letters of a piece part in either notation. */
export function pieceLetters(part: string): string {
  return [...part.replace(/[[\]]/g, '')].map((piece) => FIGURINES.get(piece) ?? piece).join('');
}

function readSquares(part: string): SquareSet {
  let squares = SquareSet.EMPTY;
  for (const [, file, lastFile = file, rank, lastRank = rank] of part.matchAll(/([a-h])(?:-(.))?(\d)(?:-(.))?/g)) {
    let files = SquareSet.EMPTY;
    let ranks = SquareSet.EMPTY;
    for (let code = file.charCodeAt(0); code <= lastFile.charCodeAt(0); code++) {
      files = files.union(SquareSet.file(code - 'a'.charCodeAt(0)));
    }
    for (let number = Number(rank); number <= Number(lastRank); number++) {
      ranks = ranks.union(SquareSet.rank(number - 1));
    }
    squares = squares.union(files.intersect(ranks));
  }
  return squares;
}

function build(piecePart: string, squarePart: string, figurines = false): DesignatorReading {
  const letters = pieceLetters(piecePart);
  const reading: DesignatorReading = {
    pieces: letters ? [...letters].reduce((mask, letter) => mask | letterMask(letter), 0) : ANY_MASK,
    squares: squarePart ? readSquares(squarePart) : SquareSet.ALL,
    pieceLength: piecePart.length,
    length: piecePart.length + squarePart.length,
  };
  const ascending = squarePart.replace(/(.)-(.)/g, (range, low: string, high: string) =>
    low > high ? `${high}-${low}` : range,
  );
  if (ascending !== squarePart) {
    reading.flaw = { message: 'A range of files or ranks must ascend.', mended: piecePart + ascending };
  } else if (figurines && new Set(letters).size < letters.length) {
    const once = [...new Set(letters)].join('');
    reading.flaw = { message: 'This list names a kind of piece twice.', mended: `[${once}]${squarePart}` };
  }
  return reading;
}

/** The piece designator that starts at this offset, if one does. */
export function readDesignator(text: string, offset: number): DesignatorReading | undefined {
  const endsAt = (end: number): boolean => matchAt(CONTINUATION, text, end) === undefined;
  const squaresAt = (start: number): string | undefined => {
    const part = matchAt(SQUARES, text, start);
    return part !== undefined && endsAt(start + part.length) ? part : undefined;
  };

  const squares = squaresAt(offset);
  if (squares) return build('', squares);

  const figurines = matchAt(FIGURINE_LIST, text, offset);
  const pieces = figurines ?? matchAt(LETTERS, text, offset);
  if (!pieces) return undefined;
  const placed = squaresAt(offset + pieces.length);
  const reading = build(pieces, placed ?? '', figurines !== undefined);
  if (placed || endsAt(offset + pieces.length)) return reading;
  if (PIECE_MARKS.includes(pieces) && matchAt(NAME_START, text, offset + pieces.length)) return reading;
  if (!figurines) return undefined;
  return {
    ...reading,
    flaw: { message: 'Figurines cannot run on into letters or digits.', mended: `${pieces} ` },
  };
}
