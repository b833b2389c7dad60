// Local dictionaries share one hash table. An entry belongs to this game if its owner's serial number does, and is
// in its dictionary if it was written since that was last emptied.
import { block, branch, branchIf, I32, I64, loop, when, whileLoop, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, Cell, FunctionBuilder } from '../../../wasm/module-builder.ts';
import { held } from '../runtime/bitboards.ts';
import type { Unit } from '../unit.ts';
import { advance, GOLDEN, plus } from './heap.ts';
import { DICTIONARIES, DICTIONARY_ENTRIES, Entry } from './memory.ts';

interface Table {
  /** Owners of this game have greater serial numbers. */
  gameSerial: Cell;
  used: Cell;
  /** `(owner, key) -> address`: of the entry, or of a free one. */
  find: Callable;
}

function newTable(unit: Unit): Table {
  const [gameSerial, used] = [unit.module.addGlobal(I64), unit.module.addGlobal(I32)];
  unit.resets.push([gameSerial.set(unit.newSerial), used.set(i32.const(0))]);
  const find = unit.module.addFunction([I64, I64], I32, (fn) => {
    const [owner, key] = fn.params.map((param) => param.get);
    const [offset, holder] = [fn.local(I32), fn.local(I64)];
    const folded = i64.add(key, i64.shr(key, i64.const(31)), i64.shl(i64.sub(owner, gameSerial.get), i64.const(20)));
    const bucket = i32.wrap(i64.shr(i64.mul(folded, GOLDEN), i64.const(64 - Math.log2(DICTIONARY_ENTRIES))));
    return [
      offset.set(i32.mul(bucket, i32.const(Entry.size))),
      block((found) =>
        loop((again) => [
          branchIf(found, i64.lt(holder.tee(i64.load(offset.get, DICTIONARIES + Entry.owner)), gameSerial.get)),
          branchIf(
            found,
            i32.and(i64.eq(holder.get, owner), i64.eq(i64.load(offset.get, DICTIONARIES + Entry.key), key)),
          ),
          offset.set(i32.and(plus(offset.get, Entry.size), i32.const(DICTIONARY_ENTRIES * Entry.size - 1))),
          branch(again),
        ]),
      ),
      plus(offset.get, DICTIONARIES),
    ];
  });
  return { gameSerial, used, find };
}

/** The code for one dictionary. Keys and values must be cheap to repeat. */
export class LocalDictionary {
  readonly size: Cell;
  private readonly unit: Unit;
  private readonly table: Table;
  private readonly owner: Cell;
  /** Counts from 1 how often it was emptied. */
  private readonly round: Cell;
  /** Of the list of all its entries, removed ones too. */
  private readonly head: Cell;

  constructor(unit: Unit) {
    const { module } = unit;
    this.unit = unit;
    this.table = unit.once(newTable);
    this.owner = module.addGlobal(I64);
    [this.size, this.round, this.head] = [0, 1, 2].map(() => module.addGlobal(I32));
    unit.resets.push([
      this.owner.set(unit.newSerial),
      [this.round, this.head].map((cell) => cell.set(i32.const(0))),
      this.clear(),
    ]);
  }

  clear(): Code {
    return [advance(this.round, 1), this.size.set(i32.const(0))];
  }

  read(fn: FunctionBuilder, key: Code, fail: Label): Code {
    return this.withEntry(fn, key, (entry) => [
      branchIf(fail, i32.eqz(this.holds(entry))),
      i64.load(entry, Entry.value),
    ]);
  }

  write(fn: FunctionBuilder, key: Code, value: Code): Code {
    const { owner, head, table } = this;
    const claim = (entry: Code): Code => [
      when(i32.gt(table.used.get, i32.const(DICTIONARY_ENTRIES * 0.75)), this.unit.giveUp),
      advance(table.used, 1),
      i64.store(entry, Entry.owner, owner.get),
      i64.store(entry, Entry.key, key),
      i32.store(entry, Entry.next, head.get),
      head.set(entry),
    ];
    return this.withEntry(fn, key, (entry) => [
      when(
        i32.eqz(this.holds(entry)),
        when(i64.ne(i64.load(entry, Entry.owner), owner.get), claim(entry)),
        i32.store(entry, Entry.round, this.round.get),
        advance(this.size, 1),
      ),
      i64.store(entry, Entry.value, value),
    ]);
  }

  remove(fn: FunctionBuilder, key: Code): Code {
    return this.withEntry(fn, key, (entry) =>
      when(this.holds(entry), i32.store(entry, Entry.round, i32.const(0)), advance(this.size, -1)),
    );
  }

  /** Runs the body for each key, in no order. It must not change the dictionary. */
  eachKey(fn: FunctionBuilder, body: (key: Code) => Code): Code {
    const entry = fn.local(I32);
    return [
      entry.set(this.head.get),
      whileLoop(
        entry.get,
        when(this.holds(entry.get), body(i64.load(entry.get, Entry.key))),
        entry.set(i32.load(entry.get, Entry.next)),
      ),
    ];
  }

  private holds(entry: Code): Code {
    return i32.and(
      i64.eq(i64.load(entry, Entry.owner), this.owner.get),
      i32.eq(i32.load(entry, Entry.round), this.round.get),
    );
  }

  private withEntry(fn: FunctionBuilder, key: Code, use: (entry: Code) => Code): Code {
    return held(fn, this.table.find(this.owner.get, key), use, I32);
  }
}
