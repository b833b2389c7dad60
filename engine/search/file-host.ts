// The files that `readfile`, `writefile` and `similarposition` may touch.
import fs from 'node:fs';
import path from 'node:path';
import type { Host } from '../cql/evaluate/types.ts';
import { explainFileError } from '../files/file-errors.ts';
import { requireTextOutput } from '../files/output-guard.ts';
import { formatMegabytes } from '../pgn/limits.ts';
import { parsePgn } from '../pgn/read.ts';
import { decodeText } from '../pgn/text.ts';
import { UserError } from '../user-error.ts';

/** Leave to write a file includes leave to read it. */
export type Access = 'read' | 'write';

/** Plain data. */
export type FileAccess =
  /** Names are relative to this folder. `inputs` are the run's own files, such as the query, and cannot be written. */
  | { anyFileFrom: string; inputs?: string[] }
  /** Only these, by the name that the query uses. */
  | { allowed: Record<string, { path: string; access: Access }> };

class FileRefusedError extends UserError {
  override name = 'FileRefusedError';
  readonly file: { name: string; access: Access };

  constructor(name: string, access: Access) {
    super(`The query wants to ${access} the file "${name}", which has not been allowed`);
    this.file = { name, access };
  }
}

const LARGEST_FILE = 256 << 20;

function resolve(files: FileAccess, name: string, access: Access): string {
  if ('anyFileFrom' in files) return path.resolve(files.anyFileFrom, name);
  const entry = Object.hasOwn(files.allowed, name) ? files.allowed[name] : undefined;
  if (!entry || (access === 'write' && entry.access !== 'write')) throw new FileRefusedError(name, access);
  return entry.path;
}

/** With `dropWrites`, for running a game again to show it, a write that is allowed does nothing. */
export function fileHost(
  files: FileAccess = { allowed: {} },
  { dropWrites = false } = {},
): Required<Pick<Host, 'readFile' | 'writeFile' | 'readGames'>> {
  function use<T>(name: string, access: Access, action: (file: string) => T): T {
    try {
      return action(resolve(files, name, access));
    } catch (error) {
      throw explainFileError(error, access, name);
    }
  }
  const read = (name: string): Uint8Array =>
    use(name, 'read', (file) => {
      if (fs.statSync(file).size <= LARGEST_FILE) return fs.readFileSync(file);
      throw new UserError(`Cannot read ${name}: a query may read at most ${formatMegabytes(LARGEST_FILE)} of a file.`);
    });
  return {
    readFile: (name) => decodeText(read(name)),
    readGames: (name) => parsePgn(read(name), name).games,
    writeFile: (name, text, append) =>
      use(name, 'write', (file) => {
        if (dropWrites) return;
        if (!append) requireTextOutput(file, { inputs: 'inputs' in files ? files.inputs : [], holds: 'other' });
        fs.writeFileSync(file, text, { flag: append ? 'a' : 'w' });
      }),
  };
}
