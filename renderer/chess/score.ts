/** From White's side: hundredths of a pawn, or the moves until mate. */
export type Score = { centipawns: number } | { mateIn: number };

export function formatScore(score: Score): string {
  if ('mateIn' in score) return score.mateIn < 0 ? `#−${-score.mateIn}` : `#${score.mateIn}`;
  const pawns = (Math.abs(score.centipawns) / 100).toFixed(1);
  if (pawns === '0.0') return pawns;
  return score.centipawns > 0 ? `+${pawns}` : `−${pawns}`;
}

/** White's winning chances, from 0 to 1. */
export function whiteShare(score: Score): number {
  if ('mateIn' in score) return score.mateIn > 0 ? 1 : 0;
  return 1 / (1 + Math.exp(-score.centipawns / 270));
}
