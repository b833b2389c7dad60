import { UserError } from '../user-error.ts';

type LibraryErrorKind =
  | 'missing'
  | 'exists'
  | 'damaged'
  | 'newer'
  | 'busy'
  | 'read-only'
  | 'disk-full'
  | 'io'
  /** Another file has taken the open one's place. */
  | 'replaced'
  /** A game was changed after the copy that is being saved was read. */
  | 'stale';

export interface Damage {
  cause: string;
  /** Rebuilding the index mends it. */
  inIndex: boolean;
}

/** A library file cannot be used as asked. */
export class LibraryError extends UserError {
  readonly kind: LibraryErrorKind;
  readonly damage?: Damage;

  constructor(kind: LibraryErrorKind, message: string, damage?: Damage) {
    super(message);
    this.kind = kind;
    this.damage = damage;
  }
}

export function isLibraryError(error: unknown, ...kinds: LibraryErrorKind[]): error is LibraryError {
  return error instanceof LibraryError && kinds.includes(error.kind);
}

export function damagedError(path: string, cause: string, inIndex = false): LibraryError {
  const message = inIndex
    ? `The index of ${path} is damaged: ${cause}. Rebuild the index to mend it.`
    : `${path} is damaged: ${cause}. Motif will not write to it. Restore it from a backup, or salvage its games.`;
  return new LibraryError('damaged', message, { cause, inIndex });
}

export function replacedError(path: string): LibraryError {
  return new LibraryError('replaced', `${path} was replaced by another file while it was open. Open it again.`);
}

export function notLibraryError(path: string): LibraryError {
  return new LibraryError(
    'damaged',
    `${path} is not a Motif library, or its start is damaged. It was left as it is. If it is a PGN file, import it into a library.`,
  );
}

export function readOnlyError(path: string): LibraryError {
  return new LibraryError(
    'read-only',
    `Cannot write to ${path}: the file or its folder is read-only. Use a folder that you may write to.`,
  );
}

/** Puts a failure of SQLite or of the file system in the user's terms. Any other error comes back as it is. */
export function explainFailure(error: unknown, path: string): unknown {
  if (!(error instanceof Error) || !('code' in error)) return error;
  const code = String(error.code);
  if (code === 'SQLITE_NOTADB') return notLibraryError(path);
  // The statements are fixed, so one that SQLite rejects has met a damaged schema or index.
  if (/^SQLITE_(CORRUPT|ERROR|CONSTRAINT|TOOBIG)/.test(code)) return damagedError(path, error.message);
  if (code.startsWith('SQLITE_BUSY')) {
    return new LibraryError(
      'busy',
      `${path} is in use by another program, such as a second Motif that is importing. Try again when it has finished.`,
    );
  }
  if (code === 'SQLITE_READONLY_DBMOVED') {
    return new LibraryError('io', `${path} was moved, replaced or deleted. Open it again.`);
  }
  if (/^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES|EPERM)/.test(code)) return readOnlyError(path);
  // SQLite reports a quota or a cap on file size as a failed write.
  if (/^(SQLITE_FULL|SQLITE_IOERR_WRITE|ENOSPC|EDQUOT|EFBIG)/.test(code)) {
    return new LibraryError(
      'disk-full',
      `Cannot write to ${path}: the disk is full or takes no more data. Free some space and try again.`,
    );
  }
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new LibraryError('missing', `Cannot use ${path}: there is no such file or folder.`);
  }
  if (/^SQLITE_(IOERR|CANTOPEN)/.test(code) || 'syscall' in error) {
    return new LibraryError('io', `Cannot use ${path}: ${error.message}.`);
  }
  return error;
}
