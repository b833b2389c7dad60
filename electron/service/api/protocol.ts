import type { Diagnostic } from '../../../engine/cql/syntax/diagnostic.ts';
import type { FileNeed } from './queries.ts';

export const API_PREFIX = '/api/';
export const TOKEN_PARAMETER = 'token';
/** Names a call, so that the `cancel` route can stop it. */
export const JOB_HEADER = 'X-Motif-Job';
/** The library that the page shows. Another window may have switched, and a game's id would then mean another game. */
export const LIBRARY_HEADER = 'X-Motif-Library';
/** The same for a file that has been replaced under its name: the `visit` of the library's last status. */
export const VISIT_HEADER = 'X-Motif-Visit';
export const LIBRARY_EXTENSION = '.motif';

export interface Failure {
  /**
   * `user`: theirs to mend, and the message says how. `query`: see `diagnostics`.
   * `file`: the query needs leave to use `file`. `request`: the call itself was malformed.
   */
  kind: 'user' | 'query' | 'file' | 'cancelled' | 'request' | 'internal';
  message: string;
  /**
   * For a `user` failure that the page can help with. `stale`: the game has changed since its `revision` was read.
   * `damaged`: the library can be salvaged. `replaced`: it or its file is another now, so ask for `status` and read all anew.
   */
  code?: 'stale' | 'damaged' | 'replaced';
  diagnostics?: Diagnostic[];
  file?: FileNeed;
}

/** One line of a reply. Any number of progress lines come before the last. */
export type Frame<Reply = unknown, Progress = unknown> =
  { progress: Progress } | { reply: Reply } | { failure: Failure };

export class ApiError extends Error {
  override name = 'ApiError';
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}
