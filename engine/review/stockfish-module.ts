// Loads Stockfish's WebAssembly into the calling thread.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { UserError } from '../user-error.ts';

const BUILD = 'stockfish-19-lite-single';

interface Module {
  wasmBinary: Uint8Array;
  listener(line: string): void;
  ccall?(name: string, result: null, types: string[], values: string[], options: { async: boolean }): unknown;
}

const require = createRequire(import.meta.url);

/** A build has one copy, among the page's files, whose names have a hash. */
function fileOf(extension: '.js' | '.wasm'): string {
  if (import.meta.url.endsWith('.ts')) return require.resolve(`stockfish/bin/${BUILD}${extension}`);
  const folder = path.join(import.meta.dirname, '../renderer/assets');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const name = names.find((each) => each.startsWith(BUILD) && each.endsWith(extension));
  if (!name) throw new UserError(`Stockfish is missing from ${folder}. Install Motif again.`);
  return path.join(folder, name);
}

/** Gives the function that sends a UCI command, and settles when the command is done. */
export async function loadStockfish(listener: Module['listener']): Promise<(command: string) => Promise<unknown>> {
  const script = fileOf('.js');
  const module = { exports: {} as () => (engine: Module) => Promise<unknown> };
  // On a worker thread the script would take itself for a helper of a threaded build, and export nothing.
  const asMainThread = (name: string): unknown => (name === 'worker_threads' ? { isMainThread: true } : require(name));
  const run = compileFunction(readFileSync(script, 'utf8'), ['module', 'require', '__dirname'], { filename: script });
  run(module, asMainThread, path.dirname(script));
  const engine: Module = { wasmBinary: readFileSync(fileOf('.wasm')), listener };
  await module.exports()(engine);
  return async (command) => engine.ccall?.('command', null, ['string'], [command], { async: command.startsWith('go') });
}
