import { sideToMove } from '../../chess/placement.ts';

/** From White's side: hundredths of a pawn, or the moves until mate. */
export type Score = { centipawns: number } | { mateIn: number };

export interface EngineLine {
  /** 1 for the best line. */
  rank: number;
  depth: number;
  score: Score;
  /** In UCI notation. */
  moves: string[];
}

const INFO = /^info depth (\d+) .*?multipv (\d+) score (cp|mate) (-?\d+) (.*)\bpv (.+)$/;

/** Reads one line of the engine's output; only finished evaluations count. */
export function parseInfo(text: string, fen: string): EngineLine | undefined {
  const match = INFO.exec(text);
  if (!match) return undefined;
  const [, depth, rank, unit, amount, details, moves] = match;
  if (details.includes('bound')) return undefined;
  const value = sideToMove(fen) === 'white' ? Number(amount) : -Number(amount);
  return {
    rank: Number(rank),
    depth: Number(depth),
    score: unit === 'cp' ? { centipawns: value } : { mateIn: value },
    moves: moves.trim().split(' '),
  };
}

export function formatScore(score: Score): string {
  if ('mateIn' in score) return score.mateIn < 0 ? `#−${-score.mateIn}` : `#${score.mateIn}`;
  const pawns = (Math.abs(score.centipawns) / 100).toFixed(1);
  if (pawns === '0.0') return pawns;
  return score.centipawns > 0 ? `+${pawns}` : `−${pawns}`;
}

/** How much of the evaluation bar is white, from 0 to 1. */
export function whiteShare(score: Score): number {
  if ('mateIn' in score) return score.mateIn > 0 ? 1 : 0;
  return 1 / (1 + Math.exp(-score.centipawns / 270));
}
