// Move entry, by chess.js wherever it knows the rules.
import { Chess, validateFen, type Move } from 'chess.js';
import { makeFen, parseFen } from '../../../engine/chess/fen.ts';
import { parsePlacement, squaresOf } from '../placement.ts';
import type { PlayedMove } from './edits.ts';
import { isUnusualCheck, unusualMoves, type LegalMove } from './unusual-rules.ts';

export type MoveInput = string | { from: string; to: string; promotion?: string };

const CASTLING_HOMES: Record<string, string[]> = {
  K: ['Ke1', 'Rh1'],
  Q: ['Ke1', 'Ra1'],
  k: ['ke8', 'rh8'],
  q: ['ke8', 'ra8'],
};

/** The rights of standard chess that the kings and rooks stand right for, such as `Kq`. */
export function possibleCastlings(fen: string): string[] {
  const placement = parsePlacement(fen);
  const isAtHome = (home: string): boolean => placement.get(home.slice(1)) === home[0];
  return Object.keys(CASTLING_HOMES).filter((right) => CASTLING_HOMES[right].every(isAtHome));
}

/** Whether a king may still castle from other squares than those of standard chess. */
export function hasChess960Castling(fen: string): boolean {
  const possible = possibleCastlings(fen);
  return [...fen.split(' ')[2].replace('-', '')].some((right) => !possible.includes(right));
}

function isUnusual(fen: string): boolean {
  const [placement] = fen.split(' ');
  return !placement.includes('K') || !placement.includes('k') || hasChess960Castling(fen);
}

function load(fen: string): Chess {
  return new Chess(fen, { skipValidation: true });
}

export function legalMoves(fen: string): LegalMove[] {
  if (isUnusual(fen)) return unusualMoves(fen);
  const moves = load(fen).moves({ verbose: true });
  return moves.map(({ san, from, to, promotion, after }) => ({ san, from, to, target: to, promotion, fen: after }));
}

export function isCheck(fen: string): boolean {
  return isUnusual(fen) ? isUnusualCheck(fen) : load(fen).isCheck();
}

function playUnusual(fen: string, input: MoveInput): PlayedMove | undefined {
  const text = typeof input === 'string' ? input.replace(/[+#]$/, '') : input.from + input.to + (input.promotion ?? '');
  const move = unusualMoves(fen).find(
    ({ san, from, target, promotion = '' }) => text === from + target + promotion || text === san.replace(/[+#]$/, ''),
  );
  return move && { san: move.san, from: move.from, to: move.to, fen: move.fen };
}

/** Takes SAN, UCI or two squares. Undefined if the move is not legal. */
export function playMove(fen: string, input: MoveInput): PlayedMove | undefined {
  if (isUnusual(fen)) return playUnusual(fen, input);
  try {
    const { san, from, to, after } = load(fen).move(input);
    return san === '--' ? { san, from: '', to: '', fen: after } : { san, from, to, fen: after };
  } catch {
    return undefined;
  }
}

/** Plays as many of the moves as are legal. */
export function playLine(fen: string, inputs: readonly MoveInput[]): PlayedMove[] {
  const line: PlayedMove[] = [];
  for (const input of inputs) {
    const move = playMove(line.at(-1)?.fen ?? fen, input);
    if (!move) break;
    line.push(move);
  }
  return line;
}

/** Reads a move as people type it: `nf3`, `0-0` and `e8q` too. */
export function playTyped(fen: string, typed: string): PlayedMove | undefined {
  const text = typed.trim().replace(/^[0o]-?[0o](-?[0o])?$/i, (_, long) => (long ? 'O-O-O' : 'O-O'));
  const plain = (san: string): string => san.replace(/[x=+#]/g, '').toLowerCase();
  return playMove(fen, text) ?? playMove(fen, legalMoves(fen).find(({ san }) => plain(san) === plain(text))?.san ?? '');
}

/** Why no game can go on from this FEN; undefined if one can. */
export function faultOf(fen: string): string | undefined {
  // chess.js does not know the castling rights of Chess960.
  const standard = fen.replace(/^(\S+ \S+) [A-HKQa-hkq]+/, '$1 -');
  const { error } = validateFen(standard);
  if (error) return error.replace('Invalid FEN: ', '');
  const chess = load(standard);
  const [waitingKing] = squaresOf(parsePlacement(fen), chess.turn() === 'w' ? 'k' : 'K');
  const isAttacked = chess.isAttacked(waitingKing as Move['from'], chess.turn());
  return isAttacked ? 'the side that is not to move is in check' : undefined;
}

/** Fills in the fields that a pasted FEN may lack, and drops rights to castle that it cannot have. */
export function completeFen(text: string): string {
  try {
    return makeFen(parseFen(text));
  } catch {
    // `faultOf` says what is wrong with it.
    const fields = text.trim().split(/\s+/);
    return ['', 'w', '-', '-', '0', '1'].map((fallback, index) => fields[index] ?? fallback).join(' ');
  }
}
