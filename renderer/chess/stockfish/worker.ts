import scriptUrl from 'stockfish/bin/stockfish-19-lite-single.js?url';
import wasmUrl from 'stockfish/bin/stockfish-19-lite-single.wasm?url';

/** The script takes the address of its WebAssembly from the fragment of its own. */
export function startWorker(): Worker {
  return new Worker(`${scriptUrl}#${encodeURIComponent(new URL(wasmUrl, location.href).href)}`);
}
