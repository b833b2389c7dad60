// The plain data that fetching takes and gives.
import type { ImportProgress } from '../library/types.ts';

export type SiteName = 'lichess' | 'chess.com' | 'twic';

export interface PlayerSource {
  kind: 'lichess' | 'chess.com';
  name: string;
}

export type Source =
  | PlayerSource
  /** `id` may go on with a slash and a chapter's. */
  | { kind: 'lichess-study'; id: string }
  | { kind: 'twic'; first: number; last: number };

/** A player whom the library follows. */
export interface Account {
  /** Such as `lichess:Name`. */
  source: string;
  site: PlayerSource['kind'];
  name: string;
  /** The name is one of the user's own. */
  own: boolean;
  /** Imported so far. */
  games: number;
  /** When a fetch last ran to its end, in milliseconds since 1970. */
  fetchedAt: number | null;
  /** The site says that it is closed or gone. It is then asked for only by name. */
  closed: boolean;
}

/** `file` is the source being fetched. */
export interface FetchProgress extends ImportProgress {
  /** The site has asked for a pause, of which this much is left. */
  waitingSeconds?: number;
}
