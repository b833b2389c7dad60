// Telling whether two filters are the same but for where they were written.
import type { Node } from '../../syntax/tree.ts';

const forms = new WeakMap<Node, string>();

const withoutPlaces = (field: string, value: unknown): unknown =>
  field === 'span' || field === 'signature' ? undefined : value;

/** Equal only for filters that do the same. */
export function formOf(node: Node): string {
  let form = forms.get(node);
  if (form === undefined) forms.set(node, (form = JSON.stringify(node, withoutPlaces)));
  return form;
}

/** Without the braces round it. */
export const unwrapped = (node: Node): Node =>
  node.kind === 'sequence' && node.filters.length === 1 ? unwrapped(node.filters[0]) : node;
