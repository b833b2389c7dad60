import { explainFileError } from '../../engine/files/file-errors.ts';
import { CancelledError } from '../../engine/threads/cancel.ts';
import { UserError } from '../../engine/user-error.ts';
import type { Failure } from './api.ts';
import { RequestError } from './request-body.ts';

/** Errors that come from a worker keep their fields but not their class. */
type KnownError = Error &
  Pick<Failure, 'diagnostics' | 'file'> & { path?: string; kind?: string; damage?: { inIndex: boolean } };

const CODES = ['stale', 'damaged', 'replaced'] as const;

export function failureOf(thrown: unknown): Failure {
  const error: KnownError = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { message, diagnostics, file } = error;
  if (error instanceof CancelledError || error.name === 'AbortError')
    return { kind: 'cancelled', message: 'Cancelled' };
  if (error instanceof RequestError) return { kind: 'request', message };
  if (error instanceof UserError) {
    if (file?.access) return { kind: 'file', message, file };
    if (diagnostics) return { kind: 'query', message, diagnostics };
    // A damaged index needs no salvage, and its message says what to do.
    const code = error.damage?.inIndex ? undefined : CODES.find((known) => known === error.kind);
    return { kind: 'user', message, code };
  }
  const explained = explainFileError(error, 'write', error.path ?? "to Motif's data folder");
  if (explained instanceof UserError) return { kind: 'user', message: explained.message };
  console.error(error);
  return { kind: 'internal', message: `Motif met a fault of its own: ${message}` };
}
