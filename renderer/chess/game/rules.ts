// Move entry, by chess.js. It knows standard castling only, so other castling rights are dropped on the way in.
import { Chess, validateFen, type Move } from 'chess.js';
import { parsePlacement, squaresOf } from '../placement.ts';
import type { PlayedMove } from './edits.ts';

export type MoveInput = string | { from: string; to: string; promotion?: string };

const CASTLING_HOMES: Record<string, string[]> = {
  K: ['Ke1', 'Rh1'],
  Q: ['Ke1', 'Ra1'],
  k: ['ke8', 'rh8'],
  q: ['ke8', 'ra8'],
};

export function withStandardCastling(fen: string): string {
  const placement = parsePlacement(fen);
  const fields = fen.split(' ');
  const rights = Object.keys(CASTLING_HOMES).filter(
    (right) =>
      fields[2].includes(right) && CASTLING_HOMES[right].every((home) => placement.get(home.slice(1)) === home[0]),
  );
  return fields.with(2, rights.join('') || '-').join(' ');
}

function load(fen: string): Chess {
  return new Chess(withStandardCastling(fen), { skipValidation: true });
}

export function legalMoves(fen: string): Move[] {
  return load(fen).moves({ verbose: true });
}

export function isCheck(fen: string): boolean {
  return load(fen).isCheck();
}

/** Takes SAN, UCI or two squares. Undefined if the move is not legal. */
export function playMove(fen: string, input: MoveInput): PlayedMove | undefined {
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
  const { error } = validateFen(fen);
  if (error) return error.replace('Invalid FEN: ', '');
  const chess = load(fen);
  const [waitingKing] = squaresOf(parsePlacement(fen), chess.turn() === 'w' ? 'k' : 'K');
  const isAttacked = chess.isAttacked(waitingKing as Move['from'], chess.turn());
  return isAttacked ? 'the side that is not to move is in check' : undefined;
}

/** Fills in the fields that a pasted FEN may lack. */
export function completeFen(text: string): string {
  const fields = text.trim().split(/\s+/);
  return ['', 'w', '-', '-', '0', '1'].map((fallback, index) => fields[index] ?? fallback).join(' ');
}
