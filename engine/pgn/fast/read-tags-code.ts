import { block, branch, branchIf, I32, I64, loop, when, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64, v128 } from '../../wasm/instructions.ts';
import type { Callable, FunctionBuilder, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import { LF } from '../lines.ts';
import { bit, hasAny, increase, int, isEmpty } from './board-code.ts';
import { GAME_TAGS, TAG_COUNT, TAG_SLOT_BITS, TAG_SLOT_SIZE, TAG_SLOTS, TAGGED_RESULT } from './memory-map.ts';
import { NAME_SHIFT, NOT_PLAIN, RESULT_MASK, TAG_SHIFT } from './tag-table.ts';
import { giveUp, HASH_FACTOR, isChar } from './text-code.ts';

function findLineEnd(self: FunctionBuilder, start: Code, end: Local): Code {
  const hits = self.local(I32);
  const lineEnds = v128.bitmask8(v128.eq8(v128.load(end.get), v128.splat8(int(LF))));
  return [
    end.set(start),
    whileLoop(i32.eqz(hits.tee(lineEnds)), increase(end, int(16))),
    increase(end, i32.ctz(hits.get)),
  ];
}

/** Sets `tag` to the line's description: from the cache if the same bytes were seen before, else from `defineTag`. */
function lookUpLine(self: FunctionBuilder, start: Code, end: Code, tag: Local, defineTag: Callable): Code {
  const [slot, seen, offset, difference] = ([I32, I32, I32, I64] as const).map((type) => self.local(type));
  const length = i32.sub(end, start);
  const lastOffset = i32.sub(length, int(8));
  const eightAt = (line: Code, at: Code): Code => i64.load(i32.add(line, at));
  const differenceAt = (at: Code): Code => i64.xor(eightAt(start, at), eightAt(seen.get, at));
  const mix = (hash: Code, at: Code): Code => i64.mul(i64.add(hash, eightAt(start, at)), HASH_FACTOR);
  const hash = [int(0), i32.sub(i32.shr(length, int(1)), int(2)), lastOffset].reduce(mix, i64.extend(length));
  return block((done) => [
    when(i32.lt(lastOffset, int(0)), giveUp),
    slot.set(i32.mul(i32.wrap(i64.shr(hash, i64.const(64 - TAG_SLOT_BITS))), int(TAG_SLOT_SIZE))),
    when(
      i32.eq(i32.load(slot.get, TAG_SLOTS + 4), length),
      seen.set(i32.load(slot.get, TAG_SLOTS)),
      difference.set(differenceAt(lastOffset)),
      offset.set(int(0)),
      loop((again) => [
        difference.set(i64.or(difference.get, differenceAt(offset.get))),
        increase(offset, int(8)),
        branchIf(again, i32.lt(offset.get, lastOffset)),
      ]),
      when(isEmpty(difference.get), tag.set(i32.load(slot.get, TAG_SLOTS + 8)), branch(done)),
    ),
    tag.set(defineTag(start, end)),
    i32.store(slot.get, TAG_SLOTS, start),
    i32.store(slot.get, TAG_SLOTS + 4, length),
    i32.store(slot.get, TAG_SLOTS + 8, tag.get),
  ]);
}

/** Exports readTags(place): reads distinct, well-formed tags with a result, and returns their end; 0 for any others. */
export function addReadTags(module: ModuleBuilder, defineTag: Callable): void {
  const body = (self: FunctionBuilder): Code => {
    const [at] = self.params;
    const [end, tag, count, result] = Array.from({ length: 4 }, () => self.local(I32));
    const names = self.local(I64);
    const name = bit(i32.shr(tag.get, int(NAME_SHIFT)));
    return [
      whileLoop(
        isChar(at, '['),
        findLineEnd(self, at.get, end),
        lookUpLine(self, at.get, end.get, tag, defineTag),
        when(i32.eq(tag.get, int(NOT_PLAIN)), giveUp),
        when(hasAny(i64.and(names.get, name)), giveUp),
        names.set(i64.or(names.get, name)),
        result.set(i32.or(result.get, i32.and(tag.get, int(RESULT_MASK)))),
        i32.store(i32.shl(count.get, int(2)), GAME_TAGS, i32.shr(tag.get, int(TAG_SHIFT))),
        increase(count),
        at.set(i32.add(end.get, int(1))),
      ),
      i32.store(int(0), TAG_COUNT, count.get),
      when(i32.eqz(result.get), giveUp),
      i32.store(int(0), TAGGED_RESULT, i32.sub(result.get, int(1))),
      at.get,
    ];
  };
  module.addFunction([I32], I32, body, 'readTags');
}
