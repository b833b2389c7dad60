import { childrenOf } from '../../syntax/children.ts';
import type { Node, Pattern, Query, Slot } from '../../syntax/tree.ts';

/** A set of variables, a bit for each slot. */
export type SlotSet = bigint;

export const slotSet = (...slots: Slot[]): SlotSet => slots.reduce((set, slot) => set | (1n << BigInt(slot)), 0n);

/** The variables that a loop binds for its body, and unbinds afterwards. */
export function loopSlots(node: Node): Slot[] {
  if (node.kind === 'echo') return [node.source, node.target];
  return node.kind === 'squareLoop' || node.kind === 'pieceLoop' || node.kind === 'dictionaryLoop' ? [node.slot] : [];
}

export const assignedSlots = (node: Node): Slot[] =>
  node.kind === 'assign' || node.kind === 'assignPiece' || node.kind === 'assignSlice' ? [node.slot] : [];

/** The variables whose old value a filter itself uses. */
export function readSlots(node: Node): Slot[] {
  if (node.kind === 'consecutiveMoves') return [node.first, node.second];
  const updates = node.kind === 'assign' && node.operator !== '=' && node.operator !== '=?';
  return node.kind === 'variable' || node.kind === 'assignSlice' || updates ? [node.slot] : [];
}

/** Works out where each variable is sure to be bound, so that most need no check and carry nothing between positions. */
export class Bindings {
  private readonly query: Query;
  /** Variables that can lose their value after an assignment. */
  private unstable: SlotSet = 0n;
  private readonly checked = new Set<Slot>();
  private readonly reassigned = new Set<Slot>();
  private readonly doubtful = new Set<Node>();
  private readonly defined = new Map<Node, SlotSet>();

  constructor(query: Query) {
    this.query = query;
    if (query.variables.length === 0) return;
    this.findUnstable();
    this.walk(query.body, slotSet(...query.variables.flatMap(({ persistent }, slot) => (persistent ? slot : []))));
  }

  isPiece(slot: Slot): boolean {
    return this.query.variables[slot].piece;
  }

  /** The scan must remember whether it is bound. */
  isChecked(slot: Slot): boolean {
    return this.checked.has(slot) || this.query.variables[slot].atomic;
  }

  /** Every read sees the one binding that stands before it in the same run of the query. */
  isLocal(slot: Slot): boolean {
    return !this.isChecked(slot) && !this.reassigned.has(slot) && !this.query.variables[slot].persistent;
  }

  /** It may read a variable that is unbound, or loop over one that is bound: an error either way. */
  isDoubtful(node: Node): boolean {
    return this.doubtful.has(node);
  }

  /** The variables that are bound once it has matched, and need not have been before. */
  definedBy(node: Node): SlotSet {
    return this.defined.get(node) ?? 0n;
  }

  private findUnstable(): void {
    let assigned = 0n;
    let looped = 0n;
    const pending: Node[] = [this.query.body];
    for (let node = pending.pop(); node; node = pending.pop()) {
      assigned |= slotSet(...assignedSlots(node));
      if (node.kind === 'unbind') this.unstable |= slotSet(node.slot);
      if (node.kind === 'unbind' || node.kind === 'isBound') this.checked.add(node.slot);
      looped |= slotSet(...loopSlots(node));
      for (const child of childrenOf(node)) pending.push(child);
    }
    this.unstable |= assigned & looped;
  }

  private doubt(node: Node, slots: Slot[], suspect: SlotSet): void {
    for (const slot of slots) {
      if ((slotSet(slot) & (suspect | this.unstable)) === 0n) continue;
      this.doubtful.add(node);
      this.checked.add(slot);
    }
  }

  /** Returns what is bound once the node has matched. */
  private walk(node: Node, bound: SlotSet): SlotSet {
    this.doubt(node, readSlots(node), ~bound);
    this.doubt(node, loopSlots(node), bound);
    const after = this.walkChildren(node, bound);
    if (after !== bound) this.defined.set(node, after & ~bound);
    return after;
  }

  private walkChildren(node: Node, bound: SlotSet): SlotSet {
    const inTurn = (nodes: Node[], from: SlotSet): SlotSet =>
      nodes.reduce((sofar, child) => this.walk(child, sofar), from);
    switch (node.kind) {
      case 'sequence':
      case 'and':
      case 'noTransform':
        return inTurn(childrenOf(node), bound);
      case 'call':
        for (const value of node.values) this.walk(value, bound);
        return this.walk(node.body, bound | slotSet(...node.slots)) & ~slotSet(...node.slots);
      case 'if':
        this.walk(node.consequent, this.walk(node.condition, bound));
        if (node.alternative) this.walk(node.alternative, bound);
        return bound;
      case 'dash':
        this.walkDash(node, bound);
        return bound;
      case 'line':
      case 'path': {
        const outside = node.kind === 'path' ? [node.focus, node.max] : [];
        for (const part of [node.range?.min, node.range?.max, ...outside]) if (part) this.walk(part, bound);
        this.walkPattern(node.pattern, bound, false);
        return bound;
      }
    }
    const body = 'body' in node ? node.body : undefined;
    for (const child of childrenOf(node))
      this.walk(child, child === body ? bound | slotSet(...loopSlots(node)) : bound);
    const [slot] = assignedSlots(node);
    if (slot === undefined) return bound;
    if (bound & slotSet(slot)) this.reassigned.add(slot);
    return bound | slotSet(slot);
  }

  private walkDash(dash: Node & { kind: 'dash' }, bound: SlotSet): SlotSet {
    for (const part of [dash.from, dash.to, dash.promotionText]) if (part) this.walk(part, bound);
    return dash.targets.reduce((sofar, target) => this.walk(target, sofar), bound);
  }

  /** Inside a repetition a step binds nothing for the next, since backtracking can bring in a later round's value. */
  private walkPattern(items: Pattern[], bound: SlotSet, repeated: boolean): SlotSet {
    for (const item of items) {
      let after = bound;
      if (item.kind === 'testStep') after = this.walk(item.filter, bound);
      else if (item.kind === 'moveStep') after = this.walkDash(item.dash, bound);
      else if (item.kind === 'group') after = this.walkPattern(item.items, bound, repeated);
      else this.walkPattern([item.item], bound, true);
      if (!repeated) bound = after;
    }
    return bound;
  }
}
