import type { Fix } from '../diagnostic.ts';
import { fail, surround } from '../problem.ts';
import type { DataType, FilterType, Node } from '../tree.ts';

const TYPE_NAMES: Record<FilterType, string> = {
  set: 'a set of squares',
  number: 'a number',
  string: 'a string',
  position: 'a position',
  logical: 'a test with no value',
};

export const describeType = (type: FilterType): string => TYPE_NAMES[type];

export const DATA_TYPES: readonly DataType[] = ['number', 'set', 'string', 'position'];

/** An edit that turns a filter into one of the wanted type, where there is an obvious one. */
export function conversionFix(node: Node, wanted: readonly FilterType[]): Fix | undefined {
  if (node.type === 'set' && wanted.includes('number')) {
    const isAtom = node.kind === 'designator' || node.kind === 'variable';
    return surround(node.span, isAtom ? '#' : '#(', isAtom ? '' : ')', 'Count its squares with `#`');
  }
  if (node.type === 'number' && wanted.includes('string')) {
    return surround(node.span, 'str(', ')', 'Convert it with `str`');
  }
  return undefined;
}

export function requireType(node: Node, user: string, ...types: readonly FilterType[]): Node {
  if (types.includes(node.type)) return node;
  const names = types.map(describeType);
  const wanted = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names[0];
  const message = `\`${user}\` needs ${wanted}, but this is ${describeType(node.type)}.`;
  fail('type-mismatch', node.span, message, conversionFix(node, types));
}

/** The type of a filter whose value is to be stored. */
export function requireData(node: Node, user: string): DataType {
  return requireType(node, user, ...DATA_TYPES).type as DataType;
}

/** A set stands for its size where it meets a number. */
export function counted(node: Node): Node {
  return node.type === 'set' ? { kind: 'count', type: 'number', span: node.span, operand: node } : node;
}
