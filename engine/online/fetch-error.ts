import { UserError } from '../user-error.ts';

/** `broken` is worth another try at once, and `garbled` is a whole reply that makes no sense. */
type Reason = 'offline' | 'broken' | 'garbled' | 'limited' | 'refused' | 'unknown' | 'closed';

/** A source cannot be fetched, or not to its end. Other sources may still work. */
export class FetchError extends UserError {
  readonly reason: Reason;

  constructor(reason: Reason, message: string) {
    super(message);
    this.reason = reason;
  }
}

export const failedBy = (error: unknown, ...reasons: Reason[]): error is FetchError =>
  error instanceof FetchError && reasons.includes(error.reason);
