// Persistent variables. One that is only summed is added up in the scan, a game at a time. Any other stays with the
// evaluator, where the scan reads and writes it through a journal.
import { drop, I64, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { LIMITS } from '../../evaluate/limits.ts';
import type { Assignment, DataType, Slot } from '../../syntax/tree.ts';
import { held } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { ask } from '../texts/call-outs.ts';
import { giveUp } from '../texts/host.ts';
import { MAX_SUMS, Shared, SUMS } from '../texts/memory.ts';
import type { Unit } from '../unit.ts';

const newShares = (): Map<Slot, Cell> => new Map();

/** Adds to what this game contributes, which counts only if the scan finishes the game. */
export function addToSum({ slot, operator }: Assignment, value: Code, { unit }: Scope): Code {
  const shares = unit.once(newShares);
  let share = shares.get(slot);
  if (!share) {
    if (unit.sums.length === MAX_SUMS) return unit.giveUp;
    shares.set(slot, (share = unit.module.addGlobal(I64)));
    const total = SUMS + (unit.sums.push(slot) - 1) * 8;
    const combined = (operator === '|=' ? i64.or : i64.add)(i64.load(i32.const(0), total), share.get);
    unit.resets.push(share.set(i64.const(0)));
    unit.commits.push(i64.store(i32.const(0), total, combined));
  }
  return share.set((operator === '|=' ? i64.or : operator === '+=' ? i64.add : i64.sub)(share.get, value));
}

export const readPersistent = (slot: Slot, unit: Unit): Code => [
  drop(ask(unit, `read ${slot}`, [], ({ journal }) => journal.variables.values[slot])),
  Shared.result.get,
];

export function writePersistent(slot: Slot, value: Code, { unit, fn }: Scope): Code {
  const type = unit.query.variables[slot].type as DataType;
  return held(fn, value, (given) =>
    drop(ask(unit, `write ${slot}`, [given], (host) => void host.journal.assign(slot, host.datum(0, type)))),
  );
}

/** The string may be far too long for the scan. */
export const appendToPersistent = (slot: Slot, text: Code, { unit }: Scope): Code =>
  drop(
    ask(unit, `append ${slot}`, [text], (host) => {
      const longer = (host.journal.variables.values[slot] as string) + host.text(0);
      return longer.length > LIMITS.stringLength ? giveUp() : void host.journal.assign(slot, longer);
    }),
  );
