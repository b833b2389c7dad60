// The part of a thread's own memory that holds strings, the results of call-outs, dictionaries and a game's notes.
// Nothing here is ever wiped: each table can tell its stale entries. What passes a limit is left to the evaluator.
import type { Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { MAX_POSITIONS, SCRATCH_PAGES } from '../runtime/scratch.ts';

const PAGE = 65536;
let top = SCRATCH_PAGES * PAGE;

const reserve = (bytes: number): number => (top += bytes) - bytes;

function word(type: typeof i32 | typeof i64): Cell & { address: number } {
  const address = reserve(8);
  return {
    address,
    get: type.load(i32.const(0), address),
    set: (value: Code) => type.store(i32.const(0), address, value),
  };
}

/** What a query's module and the host tell each other about strings. */
export const Shared = {
  textCount: word(i32),
  /** Where the next string's characters go. */
  draft: word(i32),
  memoCount: word(i32),
  /** An entry of the memo is stale if its stamp is less. */
  firstStamp: word(i32),
  /** Of a call-out. */
  operands: [word(i64), word(i64), word(i64)],
  result: word(i64),
};

// A string is an id, which is the same for equal strings. Its characters are UTF-16, padded with zeros to 8 bytes.
const ID_BITS = 18;
export const MAX_TEXTS = 1 << ID_BITS;
export const MAX_TEXT_LENGTH = 1 << 16;
export const Text = { start: 0, bytes: 4, hash: 8, bucket: 12, size: 16 } as const;
export const TEXTS = reserve(MAX_TEXTS * Text.size);
/** A hash table of ids. One counts only if its string names that bucket in turn. */
export const BUCKET_COUNT = MAX_TEXTS * 2;
export const BUCKETS = reserve(BUCKET_COUNT * 4);
export const CHARACTERS = reserve(16 << 20);
/** A draft that starts below this has room to become too long. */
export const CHARACTERS_END = top - MAX_TEXT_LENGTH * 8;

/**
 * A comment is not spelt out until that is needed. It is the id of its template's bytes, a flag, and the cells of its
 * clock and evaluation.
 */
export const Comment = { flag: MAX_TEXTS, clockShift: ID_BITS + 1, evalShift: 45 } as const;

/** A hash table of the results of pure call-outs. A stamp is `firstStamp` plus the call-out's number. */
export const Memo = { stamp: 0, third: 4, first: 8, second: 16, result: 24, size: 32 } as const;
export const MEMO_ENTRIES = 1 << 17;
export const MEMO = reserve(MEMO_ENTRIES * Memo.size);

/** Past any of these, the next game starts with no strings and an empty memo. */
export const FULL = { texts: MAX_TEXTS / 4, draft: CHARACTERS + (4 << 20), memo: MEMO_ENTRIES / 2 };

/** One hash table for all local dictionaries. */
export const Entry = { owner: 0, key: 8, value: 16, round: 24, next: 28, size: 32 } as const;
export const DICTIONARY_ENTRIES = 1 << 16;
export const DICTIONARIES = reserve(DICTIONARY_ENTRIES * Entry.size);

/** By position id. A field is 0 for none, so the clock and the evaluation's cell are stored plus 1. */
export const Noted = { comment: 0, nags: 8, clock: 16, eval: 20, size: 32 } as const;
export const NOTED = reserve((MAX_POSITIONS + 2) * Noted.size);
/** An i32 for each template of the game: the id of its bytes. */
export const MAX_TEMPLATES = 8192;
export const TEMPLATES = reserve(MAX_TEMPLATES * 4);

/** An i64 for each variable that is summed: what the games that the scan has finished add to it. */
export const MAX_SUMS = 1024;
export const SUMS = reserve(MAX_SUMS * 8);

/** Growing detaches the memory's buffer, so do this before making views of it. Untouched pages cost nothing. */
export function makeRoom(scratch: WebAssembly.Memory): void {
  const missing = Math.ceil((top - scratch.buffer.byteLength) / PAGE);
  if (missing > 0) scratch.grow(missing);
}
