import fs from 'node:fs/promises';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { renamePatiently } from '../../../engine/files/rename.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('a file that is held for a moment is waited for, but only on Windows', async () => {
  const folder = scratchFolder({ new: 'new', old: 'old' });
  const [from, to] = [path.join(folder, 'new'), path.join(folder, 'old')];
  const rename = vi.spyOn(fs, 'rename');
  onTestFinished(() => rename.mockRestore());
  for (const code of ['EPERM', 'EPERM', 'EBUSY']) rename.mockRejectedValueOnce({ code });
  await expect(renamePatiently(from, to, 'linux')).rejects.toEqual({ code: 'EPERM' });
  await renamePatiently(from, to, 'win32');
  expect(await fs.readFile(to, 'utf8')).toBe('new');
});
