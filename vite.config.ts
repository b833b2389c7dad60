import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig, type Plugin } from "vite";

const STOCKFISH_FILES = [
  "stockfish-19-lite-single.js",
  "stockfish-19-lite-single.wasm",
];

/** Stockfish finds its WebAssembly by its own file name, so both are copied as they are. */
function copyStockfish(): Plugin {
  const require = createRequire(import.meta.url);
  return {
    name: "copy-stockfish",
    async generateBundle(): Promise<void> {
      for (const fileName of STOCKFISH_FILES) {
        const source = await readFile(
          require.resolve(`stockfish/bin/${fileName}`),
        );
        this.emitFile({ type: "asset", fileName, source });
      }
    },
  };
}

export default defineConfig({
  root: resolve(import.meta.dirname, "renderer"),
  base: "./",
  plugins: [
    svelte({ configFile: resolve(import.meta.dirname, "svelte.config.js") }),
    copyStockfish(),
  ],
  build: {
    outDir: resolve(
      import.meta.dirname,
      process.env.MOTIF_PAGE_DIR ?? "dist/renderer",
    ),
    emptyOutDir: true,
    // The content security policy refuses inlined fonts and scripts.
    assetsInlineLimit: 0,
    modulePreload: false,
    // The page is read from the local disk, where one large file is the quickest.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
