import { closeSync, openSync, readSync } from 'node:fs';
import { explainFileError } from '../files/file-errors.ts';
import type { StoredFile } from './types.ts';

export function readFully(descriptor: number, target: Uint8Array, position: number): number {
  let done = 0;
  for (let count = -1; count !== 0 && done < target.length; done += count) {
    count = readSync(descriptor, target, done, Math.min(target.length - done, 1 << 30), position + done);
  }
  return done;
}

/** Opened by its first read, and only ever for reading. */
export function diskFile(path: string, name: string, size: number): StoredFile {
  let descriptor: number | undefined;
  return {
    name,
    path,
    size,
    read(target, position) {
      try {
        return readFully((descriptor ??= openSync(path, 'r')), target, position);
      } catch (error) {
        throw explainFileError(error, 'read', name);
      }
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

/** Fewer bytes at the file's end. Never takes more memory than the file has bytes. */
export function readPart(file: StoredFile, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, file.size - position)));
  return bytes.subarray(0, file.read(bytes, position));
}

export function* blocksOf(file: StoredFile): Generator<Uint8Array> {
  for (let at = 0, block; (block = readPart(file, at, 1 << 20)).length > 0; at += block.length) yield block;
}
