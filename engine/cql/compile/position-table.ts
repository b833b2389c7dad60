import { I64, type Code } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import { invert } from './runtime/bitboards.ts';
import type { Unit } from './unit.ts';

/** A position for each position of the game, or for each of as many hash values. It starts every game empty. */
export interface PositionTable {
  has(at: Code): Code;
  get(at: Code): Code;
  set(at: Code, value: Code): Code;
}

/** Undefined once the marks are used up. An entry carries the game's serial number, so that none needs wiping. */
export function positionTable(unit: Unit): PositionTable | undefined {
  const row = unit.markRow();
  if (!row) return undefined;
  const serial = unit.module.addGlobal(I64);
  // Inverted, so that no plain mark that another query left in the row can be mistaken for it.
  unit.resets.push(serial.set(i64.shl(invert(unit.newSerial), i64.const(20))));
  const entry = (at: Code): Code => i64.xor(row(at).get, serial.get);
  return {
    has: (at) => i64.ltUnsigned(entry(at), i64.const(1 << 20)),
    get: (at) => i32.wrap(entry(at)),
    set: (at, value) => row(at).set(i64.or(serial.get, i64.extend(value))),
  };
}
