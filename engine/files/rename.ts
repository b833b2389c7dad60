import fs from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';

const HELD = ['EPERM', 'EBUSY', 'EACCES'];
const PATIENCE_MS = 5000;

/** On Windows a virus scanner or an indexer holds a new file for a moment, and a rename fails until it lets go. */
export async function renamePatiently(from: string, to: string, platform = process.platform): Promise<void> {
  for (let waited = 0, pause = 20; ; waited += pause, pause = Math.min(500, pause * 2)) {
    try {
      return await fs.rename(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (platform !== 'win32' || !HELD.includes(code) || waited >= PATIENCE_MS) throw error;
    }
    await setTimeout(pause);
  }
}
