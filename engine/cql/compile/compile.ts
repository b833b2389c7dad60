import {
  block,
  branch,
  branchIf,
  I32,
  leave,
  NOTHING,
  VOID,
  when,
  whileLoop,
  type Code,
  type Label,
} from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../wasm/module-builder.ts';
import type { MatePicture, Node, Query } from '../syntax/tree.ts';
import { hasFeature, indexCheck } from './filters/index-check.ts';
import { Scope } from './filters/scope.ts';
import { eachPosition } from './filters/searches.ts';
import { onMatch, test } from './filters/tests.ts';
import { Unit } from './filters/unit.ts';
import { plyOf } from './filters/values.ts';
import { Feature, FOOTPRINT_BYTES, LINE_OFFSETS } from '../../packed/layout.ts';
import { NeedFinder } from './plan/derive-need.ts';
import { Shapes } from './plan/shapes.ts';
import type { TagInput } from './plan/tag-inputs.ts';
import { FINDINGS, GAMES, MAX_SORT_KEYS, NO_VALUE, SORT_VALUES, State, UNDECIDED, WANTED } from './runtime/scratch.ts';

export interface CompiledQuery {
  /** Exports `scan(lines, footprints, end)`, which goes on from `State.slot`, and `leaveUndecided()`. */
  module: WebAssembly.Module;
  inputs: TagInput[];
  pictures: MatePicture[];
}

/** Past this many nodes, compiling takes longer than it is likely to save. */
const LARGEST_QUERY = 200_000;

/** Adds the current game to the findings. */
function report(unit: Unit, ply: Code): Code {
  const offset = (bytes: number): Code => i32.mul(State.findings.get, i32.const(bytes));
  return [
    i32.store(offset(8), FINDINGS, State.slot.get),
    i32.store(offset(8), FINDINGS + 4, ply),
    unit.sortValues.map((value, key) => i64.store(offset(MAX_SORT_KEYS * 8), SORT_VALUES + key * 8, value.get)),
    State.findings.set(i32.add(State.findings.get, i32.const(1))),
  ];
}

const scopeIn = (unit: Unit, fn: FunctionBuilder): Scope =>
  new Scope(unit, { fn, at: State.first.get, shapes: new Shapes(unit.analysis.bindings) });

/** The header's `result`, which a game must pass before the query runs at all. */
function admission({ header, body }: Query): Node {
  const common = { type: 'logical', span: body.span } as const;
  return header.result
    ? { ...common, kind: 'result', result: header.result }
    : { ...common, kind: 'boolean', value: true };
}

/** Runs the query over the replayed game, and reports the game if it is output. */
function searchGame(unit: Unit, fn: FunctionBuilder): Code {
  const { query, analysis, sortValues } = unit;
  const { matchCount, matchCountKey } = query.header;
  const scope = scopeIn(unit, fn);
  const [matches, ply] = [scope.local(), scope.local(I32)];
  const firstDecides = !matchCount && sortValues.length === 0 && !analysis.of(query.body).risky;
  const { min, max } = matchCount ?? { min: 1, max: Infinity };
  const search = block((done) => [
    test(admission(query), scope, done),
    eachPosition(scope, State.first.get, false, (there) =>
      onMatch(query.body, there, [
        when(i64.eqz(matches.get), ply.set(i32.wrap(plyOf(there.at)))),
        matches.set(i64.add(matches.get, i64.const(1))),
        firstDecides ? branch(done) : NOTHING,
      ]),
    ),
  ]);
  return [
    unit.resets,
    sortValues.map((value) => value.set(i64.const(NO_VALUE))),
    search,
    when(i32.or(i64.lt(matches.get, i64.const(min)), i64.gt(matches.get, i64.const(Math.min(max, 2 ** 32)))), leave()),
    matchCountKey === undefined ? NOTHING : sortValues[matchCountKey].set(matches.get),
    report(unit, ply.get),
  ];
}

/** Branches to `skip` if the index shows that the game is not output and would cause no error or effect. */
function skipByIndex(scope: Scope, footprint: Code, skip: Label): Code {
  const { query, analysis } = scope.unit;
  if (query.header.matchCount?.min === 0) return NOTHING;
  return [
    test(admission(query), scope, skip),
    indexCheck(new NeedFinder(analysis).of(query.body, scope.shapes), footprint, scope, skip),
  ];
}

function scanBlock(unit: Unit, fn: FunctionBuilder): Code {
  const [lines, footprints, end] = fn.params.map((param) => param.get);
  const [slot, footprint] = [fn.local(I32), fn.local(I32)];
  const search = unit.module.addFunction([], VOID, (game) => searchGame(unit, game));
  const undecided = unit.module.addFunction([], VOID, () => report(unit, i32.const(UNDECIDED)), 'leaveUndecided');
  const offsetAt = (index: Code): Code => i32.add(lines, i32.shl(index, i32.const(2)));
  const words = i32.add(offsetAt(i32.load(lines, 0, GAMES)), i32.const(LINE_OFFSETS + 4));
  const wordAt = (next: number): Code =>
    i32.add(words, i32.shl(i32.load(offsetAt(slot.get), LINE_OFFSETS + next * 4, GAMES), i32.const(1)));

  const game = block((skip) => [
    branchIf(skip, i32.eqz(i32.load8(slot.get, WANTED))),
    State.slot.set(slot.get),
    footprint.set(i32.add(footprints, i32.mul(slot.get, i32.const(FOOTPRINT_BYTES)))),
    skipByIndex(scopeIn(unit, fn), footprint.get, skip),
    unit.query.header.variations
      ? when(hasFeature(footprint.get, Feature.variations), undecided(), branch(skip))
      : NOTHING,
    when(i32.eqz(unit.imports.replay(wordAt(0), wordAt(1))), undecided(), branch(skip)),
    search(),
  ]);
  return [slot.set(State.slot.get), whileLoop(i32.lt(slot.get, end), game, slot.set(i32.add(slot.get, i32.const(1))))];
}

/** Undefined for a query that is too large to be worth it. */
export function compileQuery(query: Query): CompiledQuery | undefined {
  if (query.sortKeys.length > MAX_SORT_KEYS) return undefined;
  try {
    const unit = new Unit(query);
    if (unit.analysis.of(query.body).size > LARGEST_QUERY) return undefined;
    unit.module.addFunction([I32, I32, I32], VOID, (fn) => scanBlock(unit, fn), 'scan');
    return { module: new WebAssembly.Module(unit.module.toBytes()), inputs: unit.inputs, pictures: unit.pictures };
  } catch (error) {
    // The stack, or WebAssembly's limits on one function, ran out.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
