import path from 'node:path';
import { defineConfig } from 'vitest/config';

// Hundreds of threads and processes load the same sources, and would each strip their types and compile them anew.
process.env.NODE_COMPILE_CACHE ??= path.join(import.meta.dirname, 'node_modules/.cache/node');

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'source', include: ['test/**/*.test.ts'], exclude: ['test/electron/**'] } },
      {
        extends: true,
        test: { name: 'built', include: ['test/electron/**/*.test.ts'], globalSetup: 'test/support/build-backend.ts' },
      },
    ],
    maxWorkers: '100%',
    // A process runs file after file, with the engine loaded and optimised once. So a test must undo what it stubs.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // Generous, so that a busy machine fails no test: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node loads the engine itself, as it does in worker threads; through Vite every import in a hot loop is a look-up.
    server: { deps: { external: [/(?<!\/test)\/engine\/.*\.ts$/, /\/dist\/backend\//] } },
  },
});
