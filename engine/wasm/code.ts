// WebAssembly as nested expressions: `i64.and(a, b)` is the code of a, of b, and then the instruction.

export const I32 = 0x7f;
export const I64 = 0x7e;
export const V128 = 0x7b;
export const VOID = 0x40;
export type ValueType = typeof I32 | typeof I64 | typeof V128;
export type BlockType = ValueType | typeof VOID;

/** The target of a branch. The encoder turns it into a depth. */
export class Label {
  depth = -1;
}

export interface Labelled {
  label?: Label;
  /** From the opening instruction up to, but without, its `end`. */
  code: Code;
}

/** A byte, a branch target, a structured instruction, or a run of these. */
export type Code = number | Label | Labelled | readonly Code[];

export const NOTHING: Code = [];

export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

export function signed(value: number | bigint): Code {
  if (value >= -64 && value < 64) return Number(value) & 0x7f;
  if (typeof value === 'number') return [(value & 0x7f) | 0x80, signed(Math.floor(value / 128))];
  return [Number(value & 0x7fn) | 0x80, signed(value >> 7n)];
}

function labelled(opcode: number, type: BlockType, body: (label: Label) => Code): Code {
  const label = new Label();
  return { label, code: [opcode, type, body(label)] };
}

/** A branch to the label leaves the block. */
export const block = (body: (exit: Label) => Code, type: BlockType = VOID): Code => labelled(0x02, type, body);
/** A branch to the label starts the loop again. */
export const loop = (body: (again: Label) => Code): Code => labelled(0x03, VOID, body);

export const when = (condition: Code, ...body: Code[]): Code => [condition, { code: [0x04, VOID, body] }];

export function ifElse(type: BlockType, condition: Code, consequent: Code, alternative: Code): Code {
  return [condition, { code: [0x04, type, consequent, 0x05, alternative] }];
}

export const branch = (label: Label, value: Code = NOTHING): Code => [value, 0x0c, label];
export const branchIf = (label: Label, condition: Code): Code => [condition, 0x0d, label];
export const branchTable = (index: Code, labels: Label[], otherwise: Label): Code => [
  index,
  0x0e,
  unsigned(labels.length),
  labels,
  otherwise,
];
export const leave = (value: Code = NOTHING): Code => [value, 0x0f];
export const drop = (value: Code): Code => [value, 0x1a];
/** Evaluates all three, and does not branch. */
export const select = (condition: Code, consequent: Code, alternative: Code): Code => [
  consequent,
  alternative,
  condition,
  0x1b,
];
export const UNREACHABLE: Code = 0x00;

export function whileLoop(condition: Code, ...body: Code[]): Code {
  return when(
    condition,
    loop((again) => [body, branchIf(again, condition)]),
  );
}
