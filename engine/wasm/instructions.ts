import { signed, unsigned, type Code } from './code.ts';

type Unary = (operand: Code) => Code;
type Binary = (left: Code, right: Code) => Code;
type Variadic = (first: Code, ...rest: Code[]) => Code;
/** `memory` is an index among the imported memories. */
type Load = (address: Code, offset?: number, memory?: number) => Code;
type Store = (address: Code, offset: number, value: Code) => Code;

const unary =
  (opcode: Code): Unary =>
  (operand) => [operand, opcode];
const binary =
  (opcode: Code): Binary =>
  (left, right) => [left, right, opcode];
const variadic =
  (opcode: Code): Variadic =>
  (first, ...rest) => [first, rest.map((operand) => [operand, opcode])];
const load =
  (opcode: Code): Load =>
  (address, offset = 0, memory = 0) => [address, opcode, memory === 0 ? 0 : [0x40, memory], unsigned(offset)];
const store =
  (opcode: Code): Store =>
  (address, offset, value) => [address, value, opcode, 0, unsigned(offset)];
const vector = (opcode: number): Code => [0xfd, unsigned(opcode)];

/** Comparisons and division are signed, and right shifts unsigned, unless the name says otherwise. */
export const i32 = {
  const: (value: number): Code => [0x41, signed(value | 0)],
  load: load(0x28),
  load8: load(0x2d),
  load16: load(0x2f),
  store: store(0x36),
  store8: store(0x3a),
  store16: store(0x3b),
  eqz: unary(0x45),
  eq: binary(0x46),
  ne: binary(0x47),
  lt: binary(0x48),
  ltUnsigned: binary(0x49),
  gt: binary(0x4a),
  le: binary(0x4c),
  ge: binary(0x4e),
  ctz: unary(0x68),
  add: variadic(0x6a),
  sub: binary(0x6b),
  mul: binary(0x6c),
  and: variadic(0x71),
  or: variadic(0x72),
  xor: binary(0x73),
  shl: binary(0x74),
  shr: binary(0x76),
  wrap: unary(0xa7),
};

export const i64 = {
  const: (value: number | bigint): Code => [0x42, signed(typeof value === 'bigint' ? BigInt.asIntN(64, value) : value)],
  load: load(0x29),
  load8: load(0x31),
  load32Signed: load(0x34),
  store: store(0x37),
  eqz: unary(0x50),
  eq: binary(0x51),
  ne: binary(0x52),
  lt: binary(0x53),
  gt: binary(0x55),
  le: binary(0x57),
  ge: binary(0x59),
  ltUnsigned: binary(0x54),
  ctz: unary(0x7a),
  popcount: unary(0x7b),
  add: variadic(0x7c),
  sub: binary(0x7d),
  mul: binary(0x7e),
  div: binary(0x7f),
  rem: binary(0x81),
  and: variadic(0x83),
  or: variadic(0x84),
  xor: binary(0x85),
  shl: binary(0x86),
  shr: binary(0x88),
  rotateLeft: binary(0x89),
  /** From an i32, unsigned. */
  extend: unary(0xad),
  /** The low 32 bits, sign-extended. */
  narrow: unary(0xc4),
  /** Rounded down, through a double. */
  sqrt: unary([0xb9, 0x9f, 0xb0]),
};

export const v128 = {
  load: load(vector(0x00)),
  /** Loads 64 bits into both lanes. */
  loadSplat64: load(vector(0x0a)),
  store: store(vector(0x0b)),
  splat8: unary(vector(0x0f)),
  eq8: binary(vector(0x23)),
  gt8: binary(vector(0x27)),
  and: binary(vector(0x4e)),
  andNot: binary(vector(0x4f)),
  or: binary(vector(0x50)),
  /** The bits of the first where the mask is set, and of the second elsewhere. */
  bitSelect: (first: Code, second: Code, mask: Code): Code => [first, second, mask, vector(0x52)],
  /** The top bit of each byte, as an i32. */
  bitmask8: unary(vector(0x64)),
};
