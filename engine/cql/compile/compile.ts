import { Feature, FOOTPRINT_BYTES } from '../../packed/layout.ts';
import {
  block,
  branch,
  branchIf,
  I32,
  ifElse,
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
import { hasPersistent } from '../evaluate/effects.ts';
import type { MatePicture, Node, Query, Slot } from '../syntax/tree.ts';
import { onMatch, test } from './emit.ts';
import { RULES } from './filters/families.ts';
import { keepSortTexts } from './filters/output.ts';
import { eachPosition } from './filters/searches.ts';
import { hasFeature, indexCheck } from './index-check.ts';
import { NeedFinder } from './plan/derive-need.ts';
import { restateGroups } from './plan/regex-groups.ts';
import { Shapes } from './plan/shapes.ts';
import { Source, type TagInput } from './plan/tag-inputs.ts';
import { FIRST, type Positions } from './positions/positions.ts';
import {
  FINDINGS,
  MATCH_ENDS,
  MATCH_LIST,
  MATCH_LIST_BYTES,
  MAX_SORT_KEYS,
  NO_VALUE,
  SORT_VALUES,
  State,
  UNDECIDED,
  WANTED,
} from './runtime/scratch.ts';
import { Scope } from './scope.ts';
import type { TextNeeds } from './texts/host.ts';
import { FULL, Shared } from './texts/memory.ts';
import { NO_PART, wordsIn } from './texts/notes.ts';
import { Unit, type CompileOptions } from './unit.ts';

export interface CompiledQuery {
  /**
   * Exports `scan(lines, footprints, branches, notes, end)`, which goes on from `State.slot`, `leaveUndecided()`,
   * and with `texts`, `intern(end)`.
   */
  module: WebAssembly.Module;
  positions: Positions;
  inputs: TagInput[];
  pictures: MatePicture[];
  texts?: TextNeeds;
  /** The persistent variables in SUMS. */
  sums: Slot[];
  readsNotes: boolean;
}

/** Past this many nodes, compiling takes longer than it is likely to save. */
const LARGEST_QUERY = 200_000;

/** Where the current game's part of MATCH_LIST begins. */
const LIST_START = i32.load(i32.shl(State.findings.get, i32.const(2)), MATCH_ENDS - 4);

/** Adds the current game to the findings. */
function report(unit: Unit, ply: Code, listEnd = LIST_START): Code {
  const offset = (bytes: number): Code => i32.mul(State.findings.get, i32.const(bytes));
  return [
    i32.store(offset(8), FINDINGS, State.slot.get),
    i32.store(offset(8), FINDINGS + 4, ply),
    unit.options.listsMatches ? i32.store(offset(4), MATCH_ENDS, listEnd) : NOTHING,
    unit.sortValues.map((value, key) => i64.store(offset(MAX_SORT_KEYS * 8), SORT_VALUES + key * 8, value.get)),
    State.findings.set(i32.add(State.findings.get, i32.const(1))),
  ];
}

const scopeIn = (unit: Unit, fn: FunctionBuilder): Scope =>
  new Scope(unit, { fn, at: FIRST, shapes: new Shapes(unit.analysis.bindings) });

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
  const { listsMatches } = unit.options;
  const listEnd = i32.add(LIST_START, i32.shl(i32.wrap(matches.get), i32.const(1)));
  const list = (at: Code): Code => [
    when(i32.ge(listEnd, i32.const(MATCH_LIST_BYTES)), unit.giveUp),
    i32.store16(listEnd, MATCH_LIST, unit.positions.id(at)),
  ];
  const firstDecides = !listsMatches && !matchCount && sortValues.length === 0 && !analysis.of(query.body).risky;
  const { min, max } = matchCount ?? { min: 1, max: Infinity };
  const search = block((done) => [
    test(admission(query), scope, done),
    eachPosition(scope, FIRST, false, (there) =>
      onMatch(query.body, there, [
        when(i64.eqz(matches.get), ply.set(unit.positions.ply(there.at))),
        listsMatches ? list(there.at) : NOTHING,
        matches.set(i64.add(matches.get, i64.const(1))),
        firstDecides ? branch(done) : NOTHING,
      ]),
    ),
  ]);
  return [
    unit.resets,
    sortValues.map((value) => value.set(i64.const(NO_VALUE))),
    search,
    when(
      i32.or(i64.lt(matches.get, i64.const(min)), i64.gt(matches.get, i64.const(Math.min(max, 2 ** 32)))),
      unit.commits,
      leave(),
    ),
    unit.options.rerunsMatches && hasPersistent(query) ? unit.giveUp : unit.commits,
    keepSortTexts(unit),
    matchCountKey === undefined ? NOTHING : sortValues[matchCountKey].set(matches.get),
    report(unit, ply.get, listEnd),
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
  const [lines, footprints, branches, notes, end] = fn.params.map((param) => param.get);
  const [slot, footprint] = [fn.local(I32), fn.local(I32)];
  const search = unit.module.addFunction([], VOID, (game) => searchGame(unit, game));
  unit.module.addFunction([], VOID, () => report(unit, i32.const(UNDECIDED)), 'leaveUndecided');
  const { replay, growTree } = unit.imports;
  const grown = ifElse(
    I32,
    unit.query.header.variations ? hasFeature(footprint.get, Feature.variations) : i32.const(0),
    ifElse(I32, i32.eq(branches, i32.const(NO_PART)), i32.const(0), growTree(...wordsIn(branches, slot.get))),
    growTree(i32.const(0), i32.const(0)),
  );

  const game = block((skip) => [
    branchIf(skip, i32.eqz(i32.load8(slot.get, WANTED))),
    State.slot.set(slot.get),
    footprint.set(i32.add(footprints, i32.mul(slot.get, i32.const(FOOTPRINT_BYTES)))),
    skipByIndex(scopeIn(unit, fn), footprint.get, skip),
    when(i32.eqz(replay(...wordsIn(lines, slot.get))), unit.giveUp),
    unit.positions.branches ? when(i32.eqz(grown), unit.giveUp) : NOTHING,
    search(),
  ]);
  const isFull = i32.or(
    i32.gt(Shared.textCount.get, i32.const(FULL.texts)),
    i32.gt(Shared.draft.get, i32.const(FULL.draft)),
    i32.gt(Shared.memoCount.get, i32.const(FULL.memo)),
  );
  const tidy = unit.literals.size > 0 ? when(isFull, unit.imports.forgetTexts()) : NOTHING;
  return [
    unit.notesPart.set(notes),
    slot.set(State.slot.get),
    whileLoop(i32.lt(slot.get, end), tidy, game, slot.set(i32.add(slot.get, i32.const(1)))),
  ];
}

/** Undefined for a query that is too large to be worth it. */
export function compileQuery(query: Query, options: CompileOptions = {}): CompiledQuery | undefined {
  if (query.sortKeys.length > MAX_SORT_KEYS) return undefined;
  try {
    const unit = new Unit(restateGroups(query), options, RULES);
    if (unit.analysis.of(unit.query.body).size > LARGEST_QUERY) return undefined;
    unit.module.addFunction([I32, I32, I32, I32, I32], VOID, (fn) => scanBlock(unit, fn), 'scan');
    const texts = {
      literals: [...unit.literals.keys()],
      callOuts: Array.from(unit.callOuts.values(), ({ callOut }) => callOut),
    };
    const commentSources: string[] = [Source.firstComment, Source.cooks];
    return {
      module: new WebAssembly.Module(unit.module.toBytes()),
      positions: unit.positions,
      inputs: unit.inputs,
      pictures: unit.pictures,
      texts: texts.literals.length > 0 ? texts : undefined,
      sums: unit.sums,
      readsNotes:
        unit.readsNotes || unit.inputs.some(({ sources }) => sources.some((name) => commentSources.includes(name))),
    };
  } catch (error) {
    // The stack, or WebAssembly's limits on one function, ran out.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
