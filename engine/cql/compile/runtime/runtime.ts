import { I32, I64, type BlockType, type ValueType } from '../../../wasm/code.ts';
import { ModuleBuilder, type Callable } from '../../../wasm/module-builder.ts';
import { attackersOfSquare, generateMoves, passedSquare } from './generate-moves.ts';
import { replay, trackPieces } from './replay.ts';
import { SCRATCH_PAGES } from './scratch.ts';
import { fillTables } from './tables.ts';

export type Signature = readonly [params: ValueType[], result: BlockType];

/** The functions that do not depend on the query. They are compiled, and optimised, once for a thread. */
export const RUNTIME_FUNCTIONS = {
  replay: [[I32, I32], I32],
  trackPieces: [[], I32],
  passedSquare: [[I32], I32],
  generateMoves: [[I32, I64, I64, I32], I32],
} satisfies Record<string, Signature>;

/** A module that imports the thread's scratch memory and the memory of games. */
export function scanModule(): ModuleBuilder {
  const module = new ModuleBuilder();
  module.importMemory('scratch');
  module.importMemory('games', true);
  return module;
}

function buildRuntime(): WebAssembly.Module {
  const module = scanModule();
  const add = (name: keyof typeof RUNTIME_FUNCTIONS, body: Parameters<ModuleBuilder['addFunction']>[2]): Callable => {
    const [params, result] = RUNTIME_FUNCTIONS[name];
    return module.addFunction(params, result, body, name);
  };
  add('replay', replay);
  add('trackPieces', trackPieces);
  const helpers = {
    passedSquare: add('passedSquare', passedSquare),
    attackersOfSquare: module.addFunction([I32, I32, I64], I64, attackersOfSquare),
  };
  add('generateMoves', (fn) => generateMoves(fn, helpers));
  return new WebAssembly.Module(module.toBytes());
}

/** What all scans on one thread share. Keep one for the thread's life: a process can have only about 120 memories. */
export class ScanRuntime {
  readonly scratch = new WebAssembly.Memory({ initial: SCRATCH_PAGES });
  readonly games: WebAssembly.Memory;
  /** What a query's module imports from the runtime. */
  readonly imports: WebAssembly.ModuleImports;

  /** `games` must be a shared memory. */
  constructor(games: WebAssembly.Memory) {
    this.games = games;
    fillTables(this.scratch);
    const host = { scratch: this.scratch, games };
    this.imports = {
      ...host,
      ...new WebAssembly.Instance(buildRuntime(), { host }).exports,
    } as WebAssembly.ModuleImports;
  }
}
