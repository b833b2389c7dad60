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

// Not toLocaleString, whose first call loads locale data in every thread.
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
export const formatMegabytes = (bytes: number): string => `${bytes >> 20} MB`;

/** Each completes "The game was skipped, because …". */
export const PAST_LIMIT: Record<keyof typeof LIMITS, string> = {
  gameBytes: `it is longer than ${formatMegabytes(LIMITS.gameBytes)}`,
  commentBytes: `a comment is longer than ${formatMegabytes(LIMITS.commentBytes)}`,
  items: `it has more than ${formatCount(LIMITS.items)} moves and annotations`,
  plies: `it is longer than ${formatCount(LIMITS.plies)} half-moves`,
  variationDepth: `its variations are nested more than ${formatCount(LIMITS.variationDepth)} deep`,
  tags: `it has more than ${formatCount(LIMITS.tags)} tags`,
  tagBytes: `a tag is longer than ${formatCount(LIMITS.tagBytes)} bytes`,
};
