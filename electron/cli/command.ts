import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { UserError } from '../../engine/user-error.ts';

/** What each file of commands/ exports. */
export interface Command {
  help: string;
  /** Resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

/** A wrong command line. The message is followed by a pointer to the command's help. */
export class UsageError extends UserError {
  override name = 'UsageError';
}

/**
 * Splits a command line into options and operands. The operands are named as in the help:
 * `[NAME]` may be left out, and `NAME...` may be repeated.
 */
export function readArguments<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  operands: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the fault, and the rest is advice for programmers.
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
  const given = parsed.positionals;
  const missing = operands.slice(given.length).find((name) => !name.startsWith('['));
  if (missing) throw new UsageError(`${missing.replace(/\.+$/, '')} is missing`);
  if (given.length > operands.length && !operands.at(-1)?.endsWith('...'))
    throw new UsageError(`Unexpected argument '${given[operands.length]}'`);
  return parsed;
}

export function wholeNumber(text: string, flag: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(`${flag} takes a whole number from ${least} to ${most}, not '${text}'`);
}

export const MAX_THREADS = 256;

export function threadCount(text: string | undefined): number | undefined {
  return text === undefined ? undefined : wholeNumber(text, '--threads', 1, MAX_THREADS);
}
