export interface Glyph {
  nag: number;
  symbol: string;
  meaning: string;
}

const glyphs = (...rows: [number, string, string][]): Glyph[] =>
  rows.map(([nag, symbol, meaning]) => ({ nag, symbol, meaning }));

export const MOVE_GLYPHS = glyphs(
  [3, '!!', 'Brilliant move'],
  [1, '!', 'Good move'],
  [5, '!?', 'Interesting move'],
  [6, '?!', 'Dubious move'],
  [2, '?', 'Mistake'],
  [4, '??', 'Blunder'],
);

export const POSITION_GLYPHS = glyphs(
  [18, '+−', 'White is winning'],
  [16, '±', 'White is better'],
  [14, '+=', 'White is slightly better'],
  [10, '=', 'Equal position'],
  [13, '∞', 'Unclear position'],
  [15, '=+', 'Black is slightly better'],
  [17, '∓', 'Black is better'],
  [19, '−+', 'Black is winning'],
);

export const OTHER_GLYPHS = glyphs(
  [7, '□', 'Only move'],
  [22, '⊙', 'Zugzwang'],
  [32, '↻', 'Development'],
  [36, '↑', 'Initiative'],
  [40, '→', 'Attack'],
  [44, '=∞', 'Compensation'],
  [132, '⇆', 'Counterplay'],
  [138, '⊕', 'Time trouble'],
  [140, '∆', 'With the idea'],
  [146, 'N', 'Novelty'],
);

/** Codes that share a symbol with another, most of them the same remark about Black. */
const SAME_AS: Record<number, number> = {
  8: 7,
  11: 10,
  12: 10,
  23: 22,
  33: 32,
  37: 36,
  41: 40,
  45: 44,
  133: 132,
  139: 138,
};

export function glyphOf(nag: number): Glyph {
  const known = [...MOVE_GLYPHS, ...POSITION_GLYPHS, ...OTHER_GLYPHS].find(
    (each) => each.nag === (SAME_AS[nag] ?? nag),
  );
  return { symbol: `$${nag}`, meaning: `Annotation ${nag}`, ...known, nag };
}

/** Whether the annotator has called the move good or bad. That word stands, whatever the evaluations say. */
export function isJudged(nags: readonly number[] = []): boolean {
  return MOVE_GLYPHS.some(({ nag }) => nags.includes(nag));
}

/** As it follows a move: "!? ±". */
export function nagSuffix(nags: readonly number[] = []): string {
  return nags
    .toSorted((a, b) => a - b)
    .map((nag) => (MOVE_GLYPHS.some((glyph) => glyph.nag === nag) ? '' : ' ') + glyphOf(nag).symbol)
    .join('');
}

/** A move has one verdict and one evaluation, so a new one replaces the old. */
export function toggleNag(nags: readonly number[], nag: number): number[] {
  if (nags.includes(nag)) return nags.filter((each) => each !== nag);
  const rivals = [MOVE_GLYPHS, POSITION_GLYPHS].find((group) => group.some((glyph) => glyph.nag === nag)) ?? [];
  return [...nags.filter((each) => !rivals.some((glyph) => glyph.nag === each)), nag].sort((a, b) => a - b);
}
