// A file's bytes, in blocks that can be used again: touching fresh memory takes longer than reading into it.
import { readSync } from 'node:fs';
import { open } from 'node:fs/promises';

/** Small enough to stay in the processor's cache while it is looked through. */
const BLOCK_SIZE = 1 << 18;

/** For each block that is lent, its file's spare ones. */
const sparesOf = new WeakMap<ArrayBufferLike, Buffer[]>();

export async function* fileBlocks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  const spares: Buffer[] = [];
  try {
    // Waiting for a pipe would keep the thread from all else, but a disk answers sooner than another thread can.
    const isOnDisk = (await file.stat()).isFile();
    for (;;) {
      const block = spares.pop() ?? Buffer.allocUnsafeSlow(BLOCK_SIZE);
      const bytesRead = isOnDisk ? readSync(file.fd, block) : (await file.read(block, 0, BLOCK_SIZE)).bytesRead;
      if (bytesRead === 0) return;
      if (bytesRead === BLOCK_SIZE) sparesOf.set(block.buffer, spares);
      else spares.push(block);
      yield bytesRead === BLOCK_SIZE ? block : Buffer.from(block.subarray(0, bytesRead));
    }
  } finally {
    await file.close();
  }
}

/** Says that nothing refers to these bytes any more. Anything but a whole block of a file is left alone. */
export function recycleBlock({ buffer, length }: Uint8Array): void {
  if (length !== BLOCK_SIZE) return;
  sparesOf.get(buffer)?.push(Buffer.from(buffer));
  sparesOf.delete(buffer);
}
