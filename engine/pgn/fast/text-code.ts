// The pieces that the code for reading and writing text is made of. `at` is a local that holds a place in the text.
import { leave, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Local } from '../../wasm/module-builder.ts';
import { increase, int } from './board-code.ts';

export const giveUp = leave(int(0));
export const HASH_FACTOR = i64.const(0x9e3779b97f4a7c15n);

export const char = (text: string): Code => int(text.charCodeAt(0));
export const byteAt = (at: Local): Code => i32.load8(at.get);
export const isBetween = (value: Code, low: string, high: string): Code =>
  i32.ltUnsigned(i32.sub(value, int(low.charCodeAt(0))), int(high.charCodeAt(0) - low.charCodeAt(0) + 1));
export const isChar = (at: Local, text: string): Code => i32.eq(byteAt(at), char(text));
export const isBlank = (at: Local): Code => i32.le(byteAt(at), int(32));
export const isDigit = (at: Local): Code => isBetween(byteAt(at), '0', '9');

export const skipBlanks = (at: Local): Code => whileLoop(isBlank(at), increase(at));
/** Sets `found` to 1 or 0. */
export const skipIf = (at: Local, text: string, found: Local): Code => increase(at, found.tee(isChar(at, text)));

/** The value means nothing if there are more than nine digits. */
export const readDigits = (at: Local, value: Local, digits: Local): Code => [
  value.set(digits.tee(int(0))),
  whileLoop(
    isDigit(at),
    value.set(i32.add(i32.mul(value.get, int(10)), i32.sub(byteAt(at), int(0x30)))),
    increase(digits),
    increase(at),
  ),
];
