/** What a query may pile up before it stops with an error. Lengths are in characters. */
export const LIMITS = {
  stringLength: 100_000_000,
  /** Each matching game keeps one for every key. */
  sortValueLength: 10_000,
  /** In one game. */
  comments: 5_000_000,
  commentLength: 100_000_000,
  /** In one game, and in a whole search of a library, which keeps them all. */
  messages: 1_000_000,
  messageLength: 100_000_000,
  /** Of all dictionaries together. */
  entries: 10_000_000,
  entryLength: 200_000_000,
  /** In one run. */
  files: 1000,
  fileLength: 1_000_000_000,
} as const;

/** How many things there are so far, and how many characters they have together. */
export interface Amount {
  count: number;
  length: number;
}

const spelt = (limit: number): string => limit.toLocaleString('en');

/** The limit that an amount is past, such as "1,000 files", if there is one. */
export function excessOf(
  { count, length }: Amount,
  things: 'comments' | 'messages' | 'entries' | 'files',
): string | undefined {
  if (count > LIMITS[things]) return `${spelt(LIMITS[things])} ${things}`;
  const longest = LIMITS[LENGTHS[things]];
  return length > longest ? `${spelt(longest)} characters of ${things}` : undefined;
}

const LENGTHS = {
  comments: 'commentLength',
  messages: 'messageLength',
  entries: 'entryLength',
  files: 'fileLength',
} as const;
