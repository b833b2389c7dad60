import { sideToMove } from '../placement.ts';
import type { Score } from '../score.ts';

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
