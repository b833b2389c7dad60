/** The most that a request or a reply may hold. docs/api.md states them. */
export const API_LIMITS = {
  /** Larger input, such as a big PGN file, goes by upload. */
  requestMegabytes: 64,
  replyMegabytes: 256,
  /** In a whole request. */
  values: 4_000_000,
  depth: 64,
  keys: 1000,

  /** More games than this are selected by a view. */
  ids: 1_000_000,
  ranges: 100_000,
  importSources: 100_000,
  /** People, spellings or openings in one list. */
  names: 100,
  /** Any list that has no limit of its own. */
  items: 1000,
  nameCharacters: 1000,
  queryCharacters: 4 << 20,

  /** Of a page, of one group of duplicates, and of the list of deletions. */
  rows: 1000,
  messages: 10_000,
  messageCharacters: 2000,
  collections: 10_000,
  /** That are collected, removed or exported in one call. */
  positions: 5000,
  historyEntries: 200,
  /** Each file of the data folder. */
  storedMegabytes: 32,
};
