/** A game past any of these is skipped with a warning. Each is far above real use. */
export const LIMITS = {
  gameBytes: 16 << 20,
  commentBytes: 1 << 20,
  /** Moves, comments, NAGs and brackets in one game, variations included. */
  items: 1_000_000,
  /** Half-moves from the start along any one line. The rules of chess end every game before 17,700. */
  plies: 20_000,
  variationDepth: 1_000,
  tags: 1_000,
  tagBytes: 1 << 16,
};

export const formatCount = (count: number): string => count.toLocaleString('en');
export const formatMegabytes = (bytes: number): string => `${bytes >> 20} MB`;
