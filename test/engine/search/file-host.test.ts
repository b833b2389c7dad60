import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { fileHost } from '../../../engine/search/file-host.ts';
import { scratchFolder } from '../../support/scratch.ts';

it('reads and writes any file from a folder', () => {
  const host = fileHost({ anyFileFrom: scratchFolder({ 'out.cqo': 'old', 'games.pgn': '1. e4 *\n1. d4 *' }) });
  host.writeFile('out.cqo', 'a', false);
  host.writeFile('out.cqo', 'b', true);
  expect(host.readFile('out.cqo')).toBe('ab');
  expect(host.readGames('games.pgn')).toHaveLength(2);
  expect(() => host.readFile('gone.cqo')).toThrow('Cannot read gone.cqo: there is no such file.');
});

it('touches only the files on its list, and only as allowed', () => {
  const file = path.join(scratchFolder({ 'chosen.txt': 'text' }), 'chosen.txt');
  const host = fileHost({ allowed: { 'in.cqo': { path: file, access: 'read' } } });
  const refusal = (name: string, access: string) => expect.objectContaining({ file: { name, access } });
  expect(host.readFile('in.cqo')).toBe('text');
  expect(() => host.writeFile('in.cqo', '', false)).toThrow(refusal('in.cqo', 'write'));
  expect(() => host.readFile(file)).toThrow(refusal(file, 'read'));
  expect(() => fileHost().readGames('constructor')).toThrow(refusal('constructor', 'read'));
});

it('can drop writes', () => {
  const folder = scratchFolder();
  fileHost({ anyFileFrom: folder }, { dropWrites: true }).writeFile('out.cqo', 'a', false);
  expect(fs.readdirSync(folder)).toEqual([]);
});
