import fs from 'node:fs/promises';
import path from 'node:path';
import { explainFileError } from './file-errors.ts';
import { requireTextOutput, type OutputRules } from './output-guard.ts';
import { renamePatiently } from './rename.ts';
import { removeAbandoned, temporaryBeside } from './temporary.ts';

type Piece = string | Uint8Array;
type FileContent = Piece | Iterable<Piece> | AsyncIterable<Piece>;

const WRITE_SIZE = 1 << 18;

/** Joins small pieces, which would otherwise cost a system call each. */
async function* gathered(content: FileContent): AsyncGenerator<Piece> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let text = '';
  for await (const piece of content) {
    if (typeof piece === 'string' && (text += piece).length < WRITE_SIZE) continue;
    if (text !== '') yield text;
    text = '';
    if (typeof piece !== 'string') yield piece;
  }
  yield text;
}

/**
 * Has `fill` make the file under a temporary name beside it, and then puts that in its place. Whatever goes wrong, the
 * name holds either the old file or the whole new one.
 */
export async function replaceFileWith(file: string, fill: (temporary: string) => Promise<unknown>): Promise<void> {
  const target = await fs.realpath(file).catch(() => file);
  const old = await fs.stat(target).catch(() => undefined);
  const temporary = temporaryBeside(target);
  await removeAbandoned(path.dirname(target));
  try {
    if (old) await fs.access(target, fs.constants.W_OK);
    await fs.writeFile(temporary, '', { flag: 'wx' });
    await fill(temporary);
    const handle = await fs.open(temporary, 'r+');
    await handle.sync().finally(() => handle.close());
    // Some file systems have no modes, and that is no reason to lose the file.
    if (old) await fs.chmod(temporary, old.mode).catch(() => undefined);
    await renamePatiently(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true }).catch(() => undefined);
    throw explainFileError(error, 'write', file);
  }
}

/** Writes a whole text file or leaves the old one. A device or a pipe cannot be replaced, and is written to directly. */
export async function replaceFile(file: string, content: FileContent, rules?: OutputRules): Promise<void> {
  requireTextOutput(file, rules);
  const write = (name: string): Promise<void> => fs.writeFile(name, gathered(content));
  const old = await fs.stat(file).catch(() => undefined);
  if (!old || old.isFile()) return replaceFileWith(file, write);
  await write(file).catch((error: unknown) => {
    throw explainFileError(error, 'write', file);
  });
}
