import { type I32, I64, Label, unsigned, VOID, type BlockType, type Code, type ValueType } from './code.ts';

/** A local or a global. */
export interface Cell {
  get: Code;
  set(value: Code): Code;
}

export interface Local extends Cell {
  /** Sets it and leaves the value. */
  tee(value: Code): Code;
}

export type Callable = (...operands: Code[]) => Code;

function local(index: number): Local {
  const id = unsigned(index);
  return { get: [0x20, id], set: (value) => [value, 0x21, id], tee: (value) => [value, 0x22, id] };
}

/** Engines refuse 50,000, and well before that a function is very slow to optimise. */
const MOST_LOCALS = 10_000;

export class FunctionBuilder {
  readonly params: Local[];
  readonly localTypes: ValueType[] = [];
  readonly call: Callable;
  body: Code = [];

  constructor(index: number, paramCount: number) {
    this.params = Array.from({ length: paramCount }, (_, param) => local(param));
    this.call = (...operands) => [operands, 0x10, unsigned(index)];
  }

  local(type: ValueType): Local {
    if (this.localTypes.length === MOST_LOCALS) throw new RangeError('The function has too many locals');
    return local(this.params.length + this.localTypes.push(type) - 1);
  }
}

class ByteWriter {
  bytes = new Uint8Array(1 << 12);
  length = 0;
  private depth = 0;

  write(code: Code): void {
    if (typeof code === 'number') this.byte(code);
    else if (code instanceof Label) this.write(unsigned(this.depth - code.depth));
    else if ('code' in code) {
      this.depth++;
      if (code.label) code.label.depth = this.depth;
      this.write(code.code);
      this.depth--;
      this.byte(0x0b);
    } else for (let index = 0; index < code.length; index++) this.write(code[index]);
  }

  /** Writes something after its size, which is padded to five bytes so that it can be filled in afterwards. */
  sized(content: () => void): void {
    this.write([0, 0, 0, 0, 0]);
    const start = this.length;
    content();
    const size = this.length - start;
    for (let index = 0; index < 5; index++)
      this.bytes[start - 5 + index] = ((size >>> (7 * index)) & 0x7f) | (index < 4 ? 0x80 : 0);
  }

  private byte(value: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(this.length * 4);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = value;
  }
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const text = (name: string): Code => list([...new TextEncoder().encode(name)]);
const MAXIMUM_PAGES = 65536;

/** Builds a module whose imports all come from `host`. It defines no memory: a process can have only so many. */
export class ModuleBuilder {
  private readonly types = new Map<string, { index: number; code: Code }>();
  private readonly imports: Code[] = [];
  private readonly exports: Code[] = [];
  private readonly globals: Code[] = [];
  private readonly functions: { type: number; builder: FunctionBuilder }[] = [];
  private importedFunctions = 0;

  /** Memories are numbered in the order of these calls. */
  importMemory(name: string, shared = false): void {
    this.imports.push([text('host'), text(name), 0x02, shared ? [0x03, 0, unsigned(MAXIMUM_PAGES)] : [0x00, 0]]);
  }

  /** Call this before any `addFunction`. */
  importFunction(name: string, params: ValueType[], result: BlockType): Callable {
    this.imports.push([text('host'), text(name), 0x00, unsigned(this.typeIndex(params, result))]);
    return new FunctionBuilder(this.importedFunctions++, params.length).call;
  }

  /** The body may add other functions, and call this one through `self.call`. */
  addFunction(
    params: ValueType[],
    result: BlockType,
    body: (self: FunctionBuilder) => Code,
    exportAs?: string,
  ): Callable {
    const index = this.importedFunctions + this.functions.length;
    const builder = new FunctionBuilder(index, params.length);
    this.functions.push({ type: this.typeIndex(params, result), builder });
    if (exportAs) this.exports.push([text(exportAs), 0x00, unsigned(index)]);
    builder.body = body(builder);
    return builder.call;
  }

  /** It starts as 0. */
  addGlobal(type: typeof I32 | typeof I64): Cell {
    const id = unsigned(this.globals.push([type, 0x01, type === I64 ? 0x42 : 0x41, 0, 0x0b]) - 1);
    return { get: [0x23, id], set: (value) => [value, 0x24, id] };
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    const out = new ByteWriter();
    const section = (id: number, items: readonly Code[]): void => {
      out.write(id);
      out.sized(() => out.write(list(items)));
    };
    out.write([0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
    section(
      1,
      [...this.types.values()].map(({ code }) => code),
    );
    section(2, this.imports);
    section(
      3,
      this.functions.map(({ type }) => unsigned(type)),
    );
    section(6, this.globals);
    section(7, this.exports);
    out.write(10);
    out.sized(() => {
      out.write(unsigned(this.functions.length));
      for (const { builder } of this.functions) {
        out.sized(() => out.write([list(builder.localTypes.map((type) => [1, type])), builder.body, 0x0b]));
      }
    });
    return out.bytes.subarray(0, out.length);
  }

  private typeIndex(params: ValueType[], result: BlockType): number {
    const key = `${params}:${result}`;
    const type = this.types.get(key) ?? {
      index: this.types.size,
      code: [0x60, list(params), list(result === VOID ? [] : [result])],
    };
    this.types.set(key, type);
    return type.index;
  }
}
