// What a WorkerClient and `serveCalls` say to each other.
import { UserError } from '../user-error.ts';
import { CancelledError } from './cancel.ts';

export type ToWorker =
  | { type: 'call'; id: number; method: string; input: unknown; flag: SharedArrayBuffer }
  | { type: 'cancel'; id: number };

export type FromWorker =
  | { type: 'event'; id: number; event: unknown }
  | { type: 'result'; id: number; value: unknown }
  | { type: 'error'; id: number; error: PackedError };

/** Structured cloning would drop an error's class and fields. */
export interface PackedError {
  family: 'user' | 'cancelled' | 'internal';
  message: string;
  stack?: string;
  fields: object;
}

export function packError(thrown: unknown): PackedError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const cancelled = error instanceof CancelledError || error.name === 'AbortError';
  const family = error instanceof UserError ? 'user' : cancelled ? 'cancelled' : 'internal';
  return { family, message: error.message, stack: error.stack, fields: { ...error } };
}

/** A subclass of UserError arrives as a UserError with the subclass's `name` and fields. */
export function unpackError({ family, message, stack, fields }: PackedError): Error {
  if (family === 'cancelled') return new CancelledError();
  return Object.assign(family === 'user' ? new UserError(message) : new Error(message), fields, { stack });
}
