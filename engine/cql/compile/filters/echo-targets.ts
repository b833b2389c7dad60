// An `echo` need not try every pair. Once in a game, the positions that can be a target are chained together by a hash
// of what they must share with the source, and each source then follows one chain.
import { block, branchIf, I32, loop, select, when, whileLoop, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Echo } from '../../syntax/tree.ts';
import { datumOf, testAll } from '../emit.ts';
import { planEcho, type EchoPlan } from '../plan/echo-keys.ts';
import { positionTable } from '../position-table.ts';
import { boardWords, nthAddress } from '../positions/board.ts';
import { FIRST, isNowhere, LAST, NOWHERE } from '../positions/positions.ts';
import type { Scope } from '../scope.ts';
import { eachPosition } from './searches.ts';

/** Dearer conditions are left for the pairs that get as far as them. */
const DEAREST_CONDITION = 2000;
const HASH_BITS = 10;
const SCATTER = i64.const(0x9e3779b97f4a7c15n);

/** The head of a position's chain, as an index of a PositionTable. Fails where a key has no value. */
function bucketOf({ keys, sameBoard }: EchoPlan, scope: Scope, fail: Label): Code {
  const parts = [...(sameBoard ? boardWords(scope.at) : []), ...keys.map((key) => datumOf(key, scope, fail))];
  const hash = parts.reduce(
    (sofar, part) => i64.mul(i64.add(i64.rotateLeft(sofar, i64.const(23)), part), SCATTER),
    i64.const(0),
  );
  return nthAddress(i32.wrap(i64.shr(hash, i64.const(64 - HASH_BITS))));
}

/** Goes on with each position at which the body of an `echo` may match or have an effect, in the order of their ids. */
export function eachCandidate(node: Echo, outer: Scope, body: (there: Scope) => Code): Code {
  const { positions, unit } = outer;
  const plan = planEcho(node, unit.analysis);
  const conditions = plan.conditions.filter((condition) => outer.facts(condition).cost <= DEAREST_CONDITION);
  const isSelective = plan.sameBoard || plan.keys.length + conditions.length > 0;
  const [heads, links] = isSelective ? [positionTable(unit), positionTable(unit)] : [];
  if (!heads || !links) return eachPosition(outer, FIRST, false, body);

  const scope = outer.detached();
  const [id, target, bucket] = [scope.local(I32), scope.local(I32), scope.local(I32)];
  const chained = unit.module.addGlobal(I32);
  unit.resets.push(chained.set(i32.const(0)));
  // What is kept for this source must not be used for other positions.
  const alone = (at: Code): Scope => scope.with({ kept: undefined }).movedTo(at);
  const head = select(heads.has(bucket.get), heads.get(bucket.get), NOWHERE);
  const chain = loop((again) => [
    target.set(positions.withId(id.get)),
    block((unfit) => [
      testAll(conditions, alone(target.get), unfit),
      bucket.set(bucketOf(plan, alone(target.get), unfit)),
      links.set(target.get, head),
      heads.set(bucket.get, target.get),
    ]),
    branchIf(again, i32.ge(id.tee(i32.sub(id.get, i32.const(1))), i32.const(0))),
  ]);
  return block((none) => [
    unit.tick,
    when(i32.eqz(chained.get), id.set(positions.id(LAST)), chain, chained.set(i32.const(1))),
    bucket.set(bucketOf(plan, alone(scope.at), none)),
    target.set(head),
    whileLoop(i32.eqz(isNowhere(target.get)), body(scope.movedTo(target.get)), target.set(links.get(target.get))),
  ]);
}
