// Every byte of an input passes through here, on the thread that feeds the workers.
import { I32, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64, v128 } from '../../wasm/instructions.ts';
import { ModuleBuilder } from '../../wasm/module-builder.ts';

/** It fits the processor's nearest cache. */
const STRETCH = 1 << 14;

function makeCounter(): { room: Uint8Array; count(end: number): number } {
  const module = new ModuleBuilder();
  module.importMemory('memory');
  module.addFunction(
    [I32],
    I32,
    (self) => {
      const [[end], at, count] = [self.params, self.local(I32), self.local(I32)];
      const find = (char: string, offset: number): Code =>
        v128.eq8(v128.load(at.get, offset), v128.splat8(i32.const(char.charCodeAt(0))));
      const ends = v128.bitmask8(v128.or(find('\n', 0), v128.andNot(find('\r', 0), find('\n', 1))));
      return [
        whileLoop(
          i32.lt(at.get, end.get),
          count.set(i32.add(count.get, i32.wrap(i64.popcount(i64.extend(ends))))),
          at.set(i32.add(at.get, i32.const(16))),
        ),
        count.get,
      ];
    },
    'count',
  );
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module.toBytes()), { host: { memory } });
  return { room: new Uint8Array(memory.buffer), count: exports.count as (end: number) => number };
}

let counter: ReturnType<typeof makeCounter> | undefined;

/** The line ends in as many whole stretches of `bytes[from .. to)` as there are, and where those stop. */
export function countInStretches(bytes: Uint8Array, from: number, to: number): { count: number; end: number } {
  let count = 0;
  let end = from;
  // One more byte is looked at, for the LF after a CR.
  for (; end + STRETCH < to; end += STRETCH) {
    counter ??= makeCounter();
    counter.room.set(bytes.subarray(end, end + STRETCH + 1));
    count += counter.count(STRETCH);
  }
  return { count, end };
}
