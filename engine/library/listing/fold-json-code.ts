// The WebAssembly of fold-json.ts, which takes 32 ASCII bytes at a time.
import { branch, I32, I64, ifElse, loop, select, V128, VOID, when, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64, v128 } from '../../wasm/instructions.ts';
import { ModuleBuilder, type Callable, type FunctionBuilder, type Local } from '../../wasm/module-builder.ts';

/** Ends each folded text, and sorts before every byte within one. */
export const END = 0x0a;

/** So many bytes are read and written at once, whatever is left of the text. */
export const STRIDE = 32;

// Places in the memory.
/** By code point: up to three folded bytes, and in the top byte their number plus 1. 0 for a character not met yet. */
export const SHORT_FOLDINGS = 0;
/** STRIDE bytes of ones, and as many of zeros. */
export const MASKS = SHORT_FOLDINGS + (4 << 16);
export const JSON_TEXT = MASKS + 2 * STRIDE;

const int = i32.const;
const char = (text: string): Code => int(text.charCodeAt(0));
const increase = (local: Local, step: Code): Code => local.set(i32.add(local.get, step));

interface Folding {
  self: FunctionBuilder;
  at: Local;
  out: Local;
  hash: Local;
}

function mix(hash: Local, word: Code): Code {
  return [
    hash.set(i64.mul(i64.xor(hash.get, word), i64.const(0x9e3779b97f4a7c15n))),
    hash.set(i64.xor(hash.get, i64.shr(hash.get, i64.const(32)))),
  ];
}

/** Folds up to the first quote, backslash or byte beyond ASCII, but at most STRIDE bytes, and sets their `count`. */
function foldPlain({ self, at, out, hash }: Folding, count: Local): Code {
  const [bytes, special] = [self.local(V128), self.local(I32)];
  const all = (text: string): Code => v128.splat8(char(text));
  const isCapital = v128.and(v128.gt8(bytes.get, all('@')), v128.gt8(all('['), bytes.get));
  const isSpecial = v128.or(bytes.get, v128.or(v128.eq8(bytes.get, all('"')), v128.eq8(bytes.get, all('\\'))));
  const mask = (offset: number): Code => i64.load(i32.sub(int(STRIDE), count.get), MASKS + offset);
  return [
    special.set(int(0)),
    [0, 16].map((offset) => [
      bytes.set(v128.load(at.get, offset)),
      v128.store(out.get, offset, v128.or(bytes.get, v128.and(isCapital, all(' ')))),
      special.set(i32.or(special.get, i32.shl(v128.bitmask8(isSpecial), int(offset)))),
    ]),
    count.set(i32.ctz(special.get)),
    [0, 8, 16, 24].map((offset) => mix(hash, i64.and(i64.load(at.get, offset), mask(offset)))),
    increase(at, count.get),
    increase(out, count.get),
  ];
}

/** One character beyond ASCII, or one escape. */
function foldOther({ self, at, out, hash }: Folding, foldCharacter: Callable): Code {
  const [length, code, known] = [self.local(I32), self.local(I32), self.local(I32)];
  const byte = (offset: number): Code => i32.load8(at.get, offset);
  const followedBy = (bits: Code, offset: number): Code =>
    i32.or(i32.shl(bits, int(6)), i32.and(byte(offset), int(0x3f)));
  return [
    code.set(int(0)),
    ifElse(VOID, i32.eq(byte(0), char('\\')), length.set(select(i32.eq(byte(1), char('u')), int(6), int(2))), [
      length.set(i32.add(int(2), i32.ge(byte(0), int(0xe0)), i32.ge(byte(0), int(0xf0)))),
      when(i32.lt(length.get, int(4)), code.set(followedBy(i32.and(byte(0), int(0x1f)), 1))),
      when(i32.eq(length.get, int(3)), code.set(followedBy(code.get, 2))),
    ]),
    ifElse(
      VOID,
      known.tee(i32.load(i32.shl(code.get, int(2)), SHORT_FOLDINGS)),
      [i32.store(out.get, 0, known.get), increase(out, i32.sub(i32.shr(known.get, int(24)), int(1)))],
      out.set(foldCharacter(at.get, length.get, code.get, out.get)),
    ),
    mix(hash, i64.shl(i64.load(at.get), i64.extend(i32.sub(int(64), i32.shl(length.get, int(3)))))),
    increase(at, length.get),
  ];
}

/**
 * Exports `fold(ends, hashes, out, shift)`, which folds the array at JSON_TEXT to `out` and returns where that ends. It
 * fills the arrays `ends`, to which `shift` is added, and `hashes`, which follows it.
 * The host's `foldCharacter(place, length, code point or 0, out)` returns the new `out`.
 */
export function buildFolder(): WebAssembly.Module {
  const module = new ModuleBuilder();
  module.importMemory('memory');
  const foldCharacter = module.importFunction('foldCharacter', [I32, I32, I32, I32], I32);
  const body = (self: FunctionBuilder): Code => {
    const [ends, hashes, out, shift] = self.params;
    const [at, count, endsEnd, hash] = [self.local(I32), self.local(I32), self.local(I32), self.local(I64)];
    const folding = { self, at, out, hash };
    return [
      at.set(int(JSON_TEXT + '["'.length)),
      endsEnd.set(hashes.get),
      whileLoop(
        i32.lt(ends.get, endsEnd.get),
        hash.set(i64.const(0)),
        loop((next) => [
          foldPlain(folding, count),
          when(i32.eq(count.get, int(STRIDE)), branch(next)),
          when(i32.ne(i32.load8(at.get), char('"')), foldOther(folding, foldCharacter), branch(next)),
        ]),
        i32.store8(out.get, 0, int(END)),
        increase(out, int(1)),
        i32.store(ends.get, 0, i32.add(out.get, shift.get)),
        i32.store(hashes.get, 0, i32.wrap(hash.get)),
        increase(ends, int(4)),
        increase(hashes, int(4)),
        increase(at, int('","'.length)),
      ),
      out.get,
    ];
  };
  module.addFunction([I32, I32, I32, I32], I32, body, 'fold');
  return new WebAssembly.Module(module.toBytes());
}
