import { randomUUID } from 'node:crypto';
import { accessSync, constants } from 'node:fs';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { explainFileError } from '../files/file-errors.ts';
import { DamagedInput, type Blocks } from '../pgn/input/byte-reader.ts';
import { readFully } from './stored-files.ts';
import type { StoredFile } from './types.ts';

/** Linux often holds /tmp in memory, and keeps /var/tmp on disk. */
function scratchFolder(): string {
  if (process.platform !== 'linux' || tmpdir() !== '/tmp') return tmpdir();
  try {
    accessSync('/var/tmp', constants.W_OK);
    return '/var/tmp';
  } catch {
    return tmpdir();
  }
}

/** Members of a zip archive, unpacked end to end into one temporary file, since a database is not read in order. */
export class Spool {
  readonly members: StoredFile[] = [];
  private file?: FileHandle;
  private size = 0;

  async add(name: string, blocks: Blocks, throwIfCancelled?: () => void): Promise<void> {
    const start = this.size;
    const { fd } = await this.write(new Uint8Array(0), name);
    let damage;
    try {
      for await (const block of blocks) {
        throwIfCancelled?.();
        await this.write(block, name);
      }
    } catch (error) {
      if (!(error instanceof DamagedInput)) throw error;
      damage = error.message;
    }
    const size = this.size - start;
    const read = (target: Uint8Array, position: number): number =>
      readFully(fd, target.subarray(0, Math.max(0, size - position)), start + position);
    this.members.push({ name, size, damage, read });
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private async write(bytes: Uint8Array, name: string): Promise<FileHandle> {
    try {
      if (!this.file) {
        const path = join(scratchFolder(), `motif-${randomUUID()}`);
        this.file = await open(path, 'wx+', 0o600);
        // An open file lasts without its name, and so not even a crash leaves it behind.
        await rm(path);
      }
      await this.file.appendFile(bytes);
      this.size += bytes.length;
      return this.file;
    } catch (error) {
      throw explainFileError(error, 'write', `a temporary copy of ${name} in ${scratchFolder()}`);
    }
  }
}
