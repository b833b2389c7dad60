export interface OnlineGame {
  /** Names the game in warnings. */
  link: string;
  pgn: string;
}

/** What a site's reader yields. */
export interface Delivery {
  games?: OnlineGame[];
  /** A whole file of games. */
  file?: { name: string; bytes: Uint8Array };
  /** A reason for each game that was left out, such as `crazyhouse`. */
  otherVariants?: string[];
  /** A part that could not be had, and does not stop the rest. */
  failure?: string;
  /** JSON that tells the reader where to go on. It is stored only once all that came up to here is in the library. */
  cursor?: unknown;
  /** From 0 to 1. */
  fraction: number;
}
