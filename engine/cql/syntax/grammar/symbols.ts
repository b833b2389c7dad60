import type { DefinedName } from '../options.ts';
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Slot, SortKey, SortKeyIndex, Span, Variable } from '../tree.ts';

export interface FunctionDefinition {
  parameters: string[];
  /** From `{` to `}`, and then an end token. */
  body: Token[];
  /** Those of the function in whose body it is defined. */
  outerParameters: ReadonlyMap<string, Slot>;
}

const describeVariable = ({ type, piece }: Pick<Variable, 'type' | 'piece'>): string => (piece ? 'piece' : type);

/** The names and sort keys that the text has defined so far. */
export class Symbols {
  readonly variables: Variable[] = [];
  readonly sortKeys: SortKey[] = [];
  readonly functions = new Map<string, FunctionDefinition>();
  /** Those of the function whose body is being read. */
  parameters: ReadonlyMap<string, Slot> = new Map();
  /** Names whose definition had an error, so that their uses draw no further ones. */
  readonly broken = new Set<string>();
  private readonly slots = new Map<string, Slot>();
  /** Names that `isbound` has asked about, and that nothing has assigned yet. */
  private readonly awaited = new Map<string, Slot>();
  private readonly keysByLabel = new Map<string, SortKeyIndex>();

  slotOf(name: string): Slot | undefined {
    return this.parameters.get(name) ?? this.slots.get(name);
  }

  variableOf(name: string): Variable | undefined {
    const slot = this.slotOf(name);
    return slot === undefined ? undefined : this.variables[slot];
  }

  isDefined(name: string): boolean {
    return this.slotOf(name) !== undefined || this.functions.has(name) || this.broken.has(name);
  }

  /** A variable that no name leads to, as for an argument passed by value. */
  allocate(name: string, span: Span, type: Variable['type']): Slot {
    const variable = { name, type, piece: false, persistent: false, quiet: false, atomic: false, span };
    return this.variables.push(variable) - 1;
  }

  /** The slot of a name that may be assigned later in the text, or never. */
  anticipate(name: string, span: Span): Slot {
    const slot = this.slotOf(name) ?? this.awaited.get(name) ?? this.allocate(name, span, 'number');
    if (this.slotOf(name) === undefined) this.awaited.set(name, slot);
    return slot;
  }

  /** Defines a variable, or checks that the name already has this type. */
  declare({ text: name, span }: Token, type: Variable['type'], piece = false): Slot {
    if (this.functions.has(name) && !this.parameters.has(name)) {
      fail('name-taken', span, `\`${name}\` is already the name of a function.`);
    }
    const known = this.slotOf(name);
    if (known !== undefined) {
      const [was, now] = [describeVariable(this.variables[known]), describeVariable({ type, piece })];
      if (was !== now) {
        fail('variable-type', span, `\`${name}\` is a ${was} variable, so it cannot also be a ${now} variable.`);
      }
      return known;
    }
    const slot = this.awaited.get(name) ?? this.allocate(name, span, type);
    Object.assign(this.variables[slot], { type, piece });
    this.slots.set(name, slot);
    return slot;
  }

  /** Keys with one label are one key, and the first says how it sorts. */
  sortKey(key: SortKey, span: Span): SortKeyIndex {
    const index = this.keysByLabel.get(key.label) ?? this.sortKeys.push(key) - 1;
    this.keysByLabel.set(key.label, index);
    const { type } = this.sortKeys[index];
    if (type !== key.type) {
      fail('type-mismatch', span, `The sort key "${key.label}" is a ${type} elsewhere in the query.`);
    }
    return index;
  }

  definedNames(): DefinedName[] {
    const names: DefinedName[] = [];
    for (const [name, slot] of this.slots) {
      names.push({ name, kind: 'variable', detail: describeVariable(this.variables[slot]) });
    }
    for (const [name, { parameters }] of this.functions) {
      names.push({ name, kind: 'function', detail: `(${parameters.join(' ')})` });
    }
    return names;
  }
}
