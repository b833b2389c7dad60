import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Generous, so that a busy machine fails no test: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node loads the engine itself, as it does in worker threads; through Vite every import in a hot loop is a look-up.
    server: { deps: { external: [/(?<!\/test)\/engine\/.*\.ts$/] } },
  },
});
