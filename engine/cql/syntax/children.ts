import type { Use } from './kind-traits.ts';
import { KINDS } from './kinds.ts';
import type { Node, Pattern } from './tree.ts';

/** What a child field holds. */
type Children = Node | Node[] | undefined;

const FIELDS = new Map(Object.entries(KINDS).map(([kind, [children]]) => [kind, Object.keys(children)]));

/** The names of the fields that hold a node's filters, apart from `range` and `pattern`. */
export const childFieldsOf = (node: Node): readonly string[] => FIELDS.get(node.kind) as string[];

/** Gives access to the fields that `childFieldsOf` names. */
export function childSlots(node: Node): Record<string, Children> {
  return node as unknown as Record<string, Children>;
}

/** Every filter directly inside a node: range bounds, operands, and the steps of a pattern. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, false, (child) => children.push(child));
  return children;
}

/** Tells of each child whether it is only asked if it matches, given whether the node itself is. */
export function forEachChild(node: Node, tested: boolean, visit: (child: Node, tested: boolean) => void): void {
  const range = 'range' in node ? node.range : undefined;
  if (range?.min) visit(range.min, false);
  if (range?.max) visit(range.max, false);
  // A filter with a range counts matches.
  const same = tested || node.type === 'logical' || range !== undefined;
  const uses: Record<string, Use> = KINDS[node.kind][0];
  for (const field of childFieldsOf(node)) {
    const [held, use] = [childSlots(node)[field], uses[field]];
    const isTest = use === 'test' || (use !== 'value' && same);
    if (Array.isArray(held))
      held.forEach((child, index) => visit(child, isTest || (use === 'chained' && index < held.length - 1)));
    else if (held) visit(held, isTest);
  }
  if ('pattern' in node && Array.isArray(node.pattern)) for (const step of stepsOf(node.pattern)) visit(step, true);
}

/** The filters and dashes of a `line` or `path`, in their written order. */
function stepsOf(items: Pattern[]): Node[] {
  return items.flatMap((item) => {
    if (item.kind === 'testStep') return item.filter;
    if (item.kind === 'moveStep') return item.dash;
    return stepsOf(item.kind === 'repeat' ? [item.item] : item.items);
  });
}

/** Whether a node, or any filter within it, passes the test. */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}
