// A slip of the hand must not put an output in the place of something that it cannot bring back.
import { closeSync, openSync, readSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { UserError } from '../user-error.ts';

export interface OutputRules {
  /** The files that the output is made from. */
  inputs?: readonly (string | undefined)[];
  /** Games never replace a query, and nothing else replaces games. Without it, either may go. */
  holds?: 'games' | 'other';
}

const SQLITE_HEADER = 'SQLite format 3\0';
const TEXT_NAME = /\.(pgn|cql|cqo|txt|html|json|csv|epd|fen)$/i;
const ARCHIVE_OR_DATABASE_NAME = /\.(zip|gz|bz2|zst|2?cb[a-z]{1,3}|s[ing][345])$/i;
const UTF16_MARK = /^(\xff\xfe|\xfe\xff)/;

/** Nothing for a device or a pipe, which holds nothing to lose; and writing reports a path that cannot be followed. */
function regularFile(file: string): BigIntStats | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

function startOf(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const bytes = Buffer.alloc(512);
    return bytes.toString('latin1', 0, readSync(descriptor, bytes));
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** By whatever links and spellings the two are named. */
export function isSameFile(one: string, other: string): boolean {
  const [a, b] = [regularFile(one), regularFile(other)];
  if (!a || !b) return false;
  // Some network drives give every file the number 0.
  return a.ino === 0n ? realpathSync.native(one) === realpathSync.native(other) : a.dev === b.dev && a.ino === b.ino;
}

/** By its content, or by its name, since a library whose start is damaged can still be salvaged. */
export function isLibraryFile(file: string): boolean {
  if (!regularFile(file)?.size) return false;
  return [file, realpathSync(file)].some((name) => /\.motif$/i.test(name)) || startOf(file).startsWith(SQLITE_HEADER);
}

function refuse(output: string, loss: string): never {
  throw new UserError(`The output ${output} would replace ${loss}. Choose another name.`);
}

/** For any kind of output: it must not be one of its own inputs, nor a library's record of an unfinished change. */
export function requireOtherThan(output: string, inputs: OutputRules['inputs'] = []): void {
  for (const input of inputs) if (input !== undefined && isSameFile(output, input)) refuse(output, `${input} itself`);
  const journalOwner = /^(.+)-journal$/s.exec(output)?.[1];
  if (journalOwner && isLibraryFile(journalOwner)) refuse(output, `the journal of the library ${journalOwner}`);
}

/** For text: it may replace only text of its own kind. */
export function requireTextOutput(output: string, { inputs, holds }: OutputRules = {}): void {
  requireOtherThan(output, inputs);
  if (!regularFile(output)?.size) return;
  if (isLibraryFile(output)) refuse(output, 'a library');
  const name = realpathSync(output);
  if (ARCHIVE_OR_DATABASE_NAME.test(name)) refuse(output, 'an archive or a part of a database');
  if (holds === 'games' && /\.cql$/i.test(name)) refuse(output, 'a query');
  if (holds === 'other' && /\.pgn$/i.test(name)) refuse(output, 'a file of games');
  if (TEXT_NAME.test(name)) return;
  const start = startOf(output);
  if (start.includes('\0') && !UTF16_MARK.test(start)) refuse(output, 'a file that is not text');
}
