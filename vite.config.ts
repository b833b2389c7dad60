import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  root: resolve(import.meta.dirname, 'renderer'),
  base: './',
  plugins: [svelte({ configFile: resolve(import.meta.dirname, 'svelte.config.js') })],
  build: {
    outDir: resolve(import.meta.dirname, process.env.MOTIF_PAGE_DIR ?? 'dist/renderer'),
    emptyOutDir: true,
    license: true,
    // The content security policy refuses inlined fonts and scripts.
    assetsInlineLimit: 0,
    modulePreload: false,
    // The page is read from the local disk, where one large file is the quickest.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
