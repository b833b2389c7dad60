// The tests of the command and the service run the built backend, whose threads start in a third of the time.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

const root = path.join(import.meta.dirname, '../..');

export const builtFile = (name: string) => path.join(root, 'dist/backend', name);

export default function setup(project: TestProject) {
  const build = (...parts: string[]) =>
    void execFileSync(process.execPath, [path.join(root, 'scripts/build.ts'), ...parts]);
  // Of the page only Stockfish is wanted, which any build of it has.
  if (existsSync(path.join(root, 'dist/renderer/assets'))) build('backend');
  else build();
  project.onTestsRerun(() => build('backend'));
}
