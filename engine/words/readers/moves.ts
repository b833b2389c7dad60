// Single moves, sequences from the start, and FENs. These read the text itself, where case and dots matter.
import { FenError, initialPosition, makePlacement, parseFen } from '../../chess/fen.ts';
import { NO_MOVE, type Move } from '../../chess/move.ts';
import { parsePiece, WHITE } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { makeSanAndPlay, matchingMoves, parseSan } from '../../chess/san.ts';
import { FILE_NAMES, parseSquare } from '../../chess/square.ts';
import { faulty, reading, type Meaning, type Reading, type Side } from '../meaning.ts';
import type { Sentence } from '../sentence.ts';

const FEN =
  /[A-Za-z\d]{1,12}(?:\/[A-Za-z\d]{1,12}){4,}(?:\s+([wb])(?:\s+[KQkqA-Ha-h-]{1,4}(?:\s+(?:-|[a-h][36])(?:\s+\d{1,3}\s+\d{1,3})?)?)?)?(?!\w)/y;

const MOVE =
  /[\s,]*(?:(?<number>\d{1,3})\s*(?<dots>[.…][.… ]*|\s))?(?<written>(?:(?<castling>[o0]-[o0](?:-[o0])?)|(?<piece>[kqrbnpdtls])??(?<file>[a-h])?(?<rank>[1-8])?(?<joint>[x:-])?(?<to>[a-h][1-8])(?:=?(?<promotion>[qrbndtls]))?)(?<mark>\+\+?|#)?)[!?]{0,2}(?![\p{L}\p{N}])/iuy;

const GERMAN: Record<string, string> = { D: 'Q', T: 'R', L: 'B', S: 'N' };

const english = (letter: string): string => GERMAN[letter.toUpperCase()] ?? letter.toUpperCase();

interface WrittenMove {
  /** `O-O` or `O-O-O`, in which case no squares are given. */
  castling: string;
  piece: string;
  file: string;
  rank: string;
  captures: boolean;
  to: string;
  promotion: string;
  mark: string;
}

/** A `b` or `d` may be a file or a piece, so there may be two readings, the likelier first. */
function movesOf(groups: Record<string, string>): WrittenMove[] {
  const { castling = '', piece, file = '', rank = '', joint, to = '', promotion = '', mark = '' } = groups;
  const move = {
    castling: castling.replace(/[o0]/gi, 'O'),
    piece: english(piece ?? 'P'),
    file: file.toLowerCase(),
    rank,
    captures: joint !== undefined && joint !== '-',
    to: to.toLowerCase(),
    promotion: english(promotion),
    mark: mark.slice(0, 1),
  };
  if (piece || !/[bd]/i.test(file)) return [move];
  const byPiece = { ...move, piece: english(file), file: '' };
  const files = Math.abs(FILE_NAMES.indexOf(move.file) - FILE_NAMES.indexOf(move.to[0]));
  if (file === file.toUpperCase() && !rank) return [byPiece];
  return files === 1 || (files === 0 && rank) ? [move, ...(rank ? [] : [byPiece])] : [byPiece];
}

function legalMove(position: Position, { castling, piece, file, rank, to, promotion }: WrittenMove): Move {
  if (castling) return parseSan(position, castling);
  const fromFile = file || (piece === 'P' ? to[0] : '');
  const moves = matchingMoves(position, {
    type: parsePiece(piece),
    fromFile: fromFile ? FILE_NAMES.indexOf(fromFile) : -1,
    fromRank: Number(rank) - 1,
    to: parseSquare(to),
    promotion: promotion ? parsePiece(promotion) : 0,
  });
  return moves.length === 1 ? moves[0] : NO_MOVE;
}

function positionMeaning(label: string, position: Position, hasTurn: boolean): Meaning {
  const test = `fen "${makePlacement(position)}"${hasTurn ? (position.turn === WHITE ? '  wtm' : '  btm') : ''}`;
  return { kind: 'position', label, isPositional: true, isFixed: true, cql: () => test };
}

/** It matches at the position after the move. */
function moveMeaning(move: WrittenMove, number: string | undefined, mover: Side | undefined): Meaning {
  const { castling, piece, file, rank, captures, to, promotion, mark } = move;
  const takes = captures || (piece === 'P' && file !== '' && file !== to[0]);
  const san =
    castling || `${piece.replace('P', '')}${file}${rank}${takes ? 'x' : ''}${to}${promotion && `=${promotion}`}`;
  const origin = file || rank ? `${file || 'a-h'}${rank || '1-8'}` : '';
  function test(side: Side | undefined): string {
    const men = { white: piece, black: piece.toLowerCase(), either: `[${piece}${piece.toLowerCase()}]` };
    const played = `move previous from ${men[side ?? 'either']}${origin} to ${to}${promotion && ` promote ${promotion}`}`;
    const tests = castling ? [castling.toLowerCase()] : takes ? [`${played} capture .`] : [played];
    if (!castling && !takes) tests.push('not move previous capture .');
    if (castling && side) tests.push(side === 'white' ? 'btm' : 'wtm');
    if (mover) tests.push(mover === 'white' ? 'btm' : 'wtm');
    if (number) tests.push(`parent:movenumber == ${Number(number)}`);
    if (mark) tests.push(mark === '#' ? 'mate' : 'check');
    return tests.join('\n');
  }
  const lead = `${number ?? ''}${mover === 'black' ? '...' : number ? '. ' : ''}`;
  const roles: Meaning['roles'] = ['player', 'opponent', 'either'];
  return { kind: 'move', label: lead + san + mark, isPositional: true, isFixed: true, roles, cql: test };
}

function moveAt(text: string, offset: number): { groups: Record<string, string>; end: number } | undefined {
  MOVE.lastIndex = offset;
  const groups = MOVE.exec(text)?.groups;
  return groups && { groups, end: MOVE.lastIndex };
}

function readSequence(sentence: Sentence, start: number): Reading | undefined {
  const position = initialPosition();
  const played: string[] = [];
  let offset = sentence.tokens[start].from;
  const isNumbered = moveAt(sentence.text, offset)?.groups.number === '1';
  for (let next; (next = moveAt(sentence.text, offset)); offset = next.end) {
    const { number, written } = next.groups;
    const move = movesOf(next.groups)
      .map((each) => legalMove(position, each))
      .find((each) => each !== NO_MOVE);
    const isInTurn = number === undefined || Number(number) === position.fullmoveNumber;
    if (move === undefined || !isInTurn) {
      // After a whole move, what has no number, or a later one, is a move to look for.
      const belongs = isInTurn && (number !== undefined || position.turn !== WHITE);
      if (!isNumbered || !belongs || (played.length === 0 && /\.\.|…/.test(next.groups.dots))) break;
      const place = played.length > 0 ? `after ${played.join(' ')}` : 'at the start';
      return faulty(sentence.tokenAfter(next.end), `"${written}" is not a legal move ${place}, or it could be two.`);
    }
    played.push((position.turn === WHITE ? `${position.fullmoveNumber}. ` : '') + makeSanAndPlay(position, move));
  }
  if (played.length === 0) return undefined;
  const chosenBy = position.turn === WHITE ? 'black' : 'white';
  return reading(sentence.tokenAfter(offset), { ...positionMeaning(played.join(' '), position, true), chosenBy });
}

function readMove(sentence: Sentence, start: number): Reading | undefined {
  const { from } = sentence.tokens[start];
  const found = moveAt(sentence.text, from);
  if (!found) return undefined;
  const { number, dots } = found.groups;
  if (number !== undefined && dots.trim() === '') return undefined;
  const byBlack = dots === undefined ? /(?:\.\.|…)\s*$/.test(sentence.text.slice(0, from)) : /\.\s*\.|…/.test(dots);
  const mover = byBlack ? 'black' : number === undefined ? undefined : 'white';
  return reading(
    sentence.tokenAfter(found.end),
    ...movesOf(found.groups).map((move) => moveMeaning(move, number, mover)),
  );
}

function readFen(sentence: Sentence, start: number): Reading | undefined {
  FEN.lastIndex = sentence.tokens[start].from;
  const match = FEN.exec(sentence.text);
  if (!match) return undefined;
  const end = sentence.tokenAfter(FEN.lastIndex);
  try {
    const position = parseFen(match[0]);
    const placement = positionMeaning(`Position ${makePlacement(position)}`, position, false);
    if (!match[1]) return reading(end, placement);
    const label = `${placement.label}, ${position.turn === WHITE ? 'White' : 'Black'} to move`;
    return reading(end, positionMeaning(label, position, true), placement);
  } catch (error) {
    if (!(error instanceof FenError)) throw error;
    return faulty(end, `"${match[0]}" is not a position: ${error.message}.`);
  }
}

export function readNotation(sentence: Sentence, start: number): Reading[] {
  const move = readMove(sentence, start);
  const sequence = move?.meanings[0].label.startsWith('...') ? undefined : readSequence(sentence, start);
  if (sequence?.fault) return [sequence];
  return [readFen(sentence, start), sequence, move].filter((found) => found !== undefined);
}
