import { I32, I64, UNREACHABLE, type BlockType, type Code, type ValueType } from '../../../wasm/code.ts';
import { ModuleBuilder, type Callable, type FunctionBuilder } from '../../../wasm/module-builder.ts';
import { growTree } from '../positions/grow-tree.ts';
import { imagine } from '../positions/imagine.ts';
import type { Positions } from '../positions/positions.ts';
import { replay } from '../positions/replay.ts';
import { trackPieces } from '../positions/tracks.ts';
import { commonRun } from './common-run.ts';
import { attackersOfSquare, generateMoves, passedSquare } from './generate-moves.ts';
import { SCRATCH_PAGES } from './scratch.ts';
import { fillTables } from './tables.ts';

export type Signature = readonly [params: ValueType[], result: BlockType];

/** The functions that do not depend on the query. They are compiled, and optimised, once for a thread. */
export const RUNTIME_FUNCTIONS = {
  replay: [[I32, I32], I32],
  growTree: [[I32, I32], I32],
  trackPieces: [[], I32],
  commonRun: [[I32, I32], I32],
  passedSquare: [[I32], I32],
  imagine: [[I32, I32, I32], I32],
  listMoves: [[I32, I64, I64, I32, I32], I32],
  generateMoves: [[I32, I64, I64, I32, I32], I32],
} satisfies Record<string, Signature>;

/** A module that imports the thread's scratch memory and the memory of games. */
export function scanModule(): ModuleBuilder {
  const module = new ModuleBuilder();
  module.importMemory('scratch');
  module.importMemory('games', true);
  return module;
}

function buildRuntime(positions: Positions): WebAssembly.Module {
  const module = scanModule();
  const add = (name: keyof typeof RUNTIME_FUNCTIONS, body: Parameters<ModuleBuilder['addFunction']>[2]): Callable => {
    const [params, result] = RUNTIME_FUNCTIONS[name];
    return module.addFunction(params, result, body, name);
  };
  const forTrees = (body: (fn: FunctionBuilder) => Code): typeof body =>
    positions.branches ? body : () => UNREACHABLE;
  add('replay', replay);
  add('growTree', forTrees(growTree));
  add('trackPieces', (fn) => trackPieces(fn, positions));
  add('commonRun', (fn) => commonRun(fn, positions));
  const helpers = {
    passedSquare: add('passedSquare', (fn) => passedSquare(fn, positions)),
    attackersOfSquare: module.addFunction([I32, I32, I64], I64, attackersOfSquare),
  };
  add('generateMoves', (fn) => generateMoves(fn, positions, helpers, 'count'));
  add(
    'listMoves',
    forTrees((fn) => generateMoves(fn, positions, helpers, 'list')),
  );
  add('imagine', forTrees(imagine));
  return new WebAssembly.Module(module.toBytes());
}

/** What all scans on one thread share. Keep one for the thread's life: a process can have only about 120 memories. */
export class ScanRuntime {
  readonly scratch = new WebAssembly.Memory({ initial: SCRATCH_PAGES });
  readonly games: WebAssembly.Memory;
  private readonly instances = new Map<Positions, WebAssembly.ModuleImports>();

  /** `games` must be a shared memory. */
  constructor(games: WebAssembly.Memory) {
    this.games = games;
    fillTables(this.scratch);
  }

  /** What a query's module imports from the runtime. */
  importsFor(positions: Positions): WebAssembly.ModuleImports {
    let imports = this.instances.get(positions);
    if (!imports) {
      const host = { scratch: this.scratch, games: this.games };
      imports = {
        ...host,
        ...new WebAssembly.Instance(buildRuntime(positions), { host }).exports,
      } as WebAssembly.ModuleImports;
      this.instances.set(positions, imports);
    }
    return imports;
  }
}
