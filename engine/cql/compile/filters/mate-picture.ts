// Pure, model and ideal mates and stalemates. They are rare enough for the evaluator's own code to judge them.
import { branchIf, I32, I64, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type { MatePicture } from '../../syntax/tree.ts';
import { holdSet, orEmpty } from '../emit.ts';
import { FEW_SQUARES, MEN_MASK, shapeOf } from '../plan/shapes.ts';
import { enemyMen, ownMen } from '../positions/board.ts';
import { ownKingSquare } from '../runtime/attacks.ts';
import { any, lookUp, minus } from '../runtime/bitboards.ts';
import { Table } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import type { Unit } from '../unit.ts';
import { attackedOften } from './attacks.ts';
import { endingTest } from './board.ts';

/** The latest judgement, since a query often asks first whether there is such a picture, and then for its men. */
function latestPicture({ module, resets }: Unit): { key: Cell; men: Cell } {
  const key = module.addGlobal(I32);
  resets.push(key.set(i32.const(-1)));
  return { key, men: module.addGlobal(I64) };
}

/** Most endings are not pure because a square next to the king is attacked twice. */
function requireSingleGuards(scope: Scope, fail: Label): Code {
  const { at } = scope;
  const field = minus(lookUp(Table.king, ownKingSquare(at)), ownMen(at));
  return holdSet(scope, field, FEW_SQUARES, (flights) =>
    holdSet(scope, enemyMen(at), shapeOf(MEN_MASK), (winners) =>
      branchIf(fail, any(attackedOften(scope, flights, winners, 2))),
    ),
  );
}

export function matePicture(node: MatePicture, scope: Scope): Code {
  const { at, unit } = scope;
  const { pictures, imports } = unit;
  const known = pictures.findIndex(({ ending, quality }) => ending === node.ending && quality === node.quality);
  const index = i32.const(known < 0 ? pictures.push(node) - 1 : known);
  const judge = imports.matePicture(at, imports.passedSquare(at), index);
  const { key, men } = unit.once(latestPicture);
  // The few kinds of picture fit in the low bits of an address, which are 0.
  const asked = i32.or(at, index);
  return orEmpty((fail) => [
    endingTest(node.ending, scope, fail),
    requireSingleGuards(scope, fail),
    scope.imagined ? judge : [when(i32.ne(key.get, asked), men.set(judge), key.set(asked)), men.get],
  ]);
}
