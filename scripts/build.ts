// Builds dist/. `node scripts/build.ts backend` or `page` builds that part alone.
import { cpSync, globSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build as bundle } from 'rolldown';
import { deriveTable, TABLE_FILE } from '../engine/openings/derive-table.ts';
import { licenceNotices } from './licence-notices.ts';

const root = path.join(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

/** Each worker becomes NAME.worker.mjs beside every other module, where `startWorker` expects it. */
function workerEntries(): Record<string, string> {
  const files = globSync('{engine,electron}/**/*.worker.ts', { cwd: root });
  const entries = Object.fromEntries(files.map((file) => [path.basename(file, '.ts'), file]));
  if (Object.keys(entries).length < files.length) throw new Error(`Two workers share a name: ${files.join(', ')}`);
  return entries;
}

async function buildBackend(): Promise<void> {
  const dir = path.join(dist, 'backend');
  const common = {
    cwd: root,
    platform: 'node' as const,
    external: ['electron', 'better-sqlite3'],
  };
  const { output } = await bundle({
    ...common,
    input: {
      cli: 'electron/cli/main.ts',
      desktop: 'electron/desktop/main.ts',
      'desktop-backend': 'electron/desktop/backend.ts',
      ...workerEntries(),
    },
    output: {
      dir,
      cleanDir: true,
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name]-[hash].mjs',
      // V8 folds a module's constants into hot loops only while they stay `const`.
      topLevelVar: false,
    },
  });
  const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  writeFileSync(path.join(dir, 'licences.md'), licenceNotices(modules));
  writeFileSync(path.join(dir, TABLE_FILE), JSON.stringify(deriveTable()));
  await bundle({
    ...common,
    input: 'electron/desktop/preload.ts',
    output: { file: path.join(dir, 'preload.cjs'), format: 'cjs' },
  });
  rmSync(path.join(dist, 'resources'), { recursive: true, force: true });
  cpSync(path.join(root, 'resources'), path.join(dist, 'resources'), {
    recursive: true,
  });
}

async function buildPage(): Promise<void> {
  const vite = await import('vite');
  await vite.build({
    configFile: path.join(root, 'vite.config.ts'),
    logLevel: 'warn',
    build: { license: { fileName: 'licences.md' }, rolldownOptions: { checks: { bundlerTimings: false } } },
  });
}

const part = process.argv[2];
if (part !== 'page') await buildBackend();
if (part !== 'backend') await buildPage();
