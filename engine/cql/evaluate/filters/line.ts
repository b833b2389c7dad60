// `line`: a regular expression over positions.
import { childrenOf } from '../../syntax/children.ts';
import type { Line } from '../../syntax/tree.ts';
import { countOpenRepeats, startState, Visits, type Edge, type PatternStep, type State } from '../automaton.ts';
import type { Builder, Family, Run, Scope } from '../builder.ts';
import type { LogMark } from '../comment-log.ts';
import { stepsBetween, type GamePosition } from '../game-position.ts';
import type { RunState } from '../run-state.ts';
import { printValue, type Value } from '../values.ts';

interface Constituent {
  test: Run<boolean>;
  /** Set if the constituent holds a `move`, and so is tried once for each child. */
  branch: Scope['branch'];
}

/** A constituent that waits to be tried at a position. */
interface Attempt {
  edge: Edge<Constituent>;
  at: GamePosition;
  child: GamePosition | undefined;
  comments: LogMark;
}

/** A depth-first search on a stack of its own, since a line can be as long as a game. */
class LineSearch {
  private readonly node: Line;
  private readonly state: RunState;
  private readonly start: State<Constituent>;
  private readonly mayPrune: () => boolean;
  private readonly pending: Attempt[] = [];
  private visits?: Visits<Constituent>;

  constructor(node: Line, build: Builder) {
    this.node = node;
    this.state = build.state;
    const tiesMoves = !node.backward && !build.state.options.noLinearize;
    this.start = startState(node.pattern, (step: PatternStep) => {
      const branch = tiesMoves ? { child: undefined, used: false } : undefined;
      const test = build.elsewhere({ branch }).test(step.kind === 'testStep' ? step.filter : step.dash);
      return { test, branch: branch?.used ? branch : undefined };
    });
    const skippable =
      countOpenRepeats(node.pattern) < 2 ? undefined : childrenOf(node).map((step) => build.skippable(step));
    this.mayPrune = () => skippable?.every((test) => test()) ?? false;
  }

  /** The end of the longest line from here. The log is left as it was when that was found. */
  findEnd(first: GamePosition): GamePosition | undefined {
    const { node, state, pending } = this;
    const { log } = state;
    let end: GamePosition | undefined;
    let comments = log.mark;
    this.visits = this.mayPrune() ? new Visits() : undefined;
    pending.length = 0;
    this.schedule(this.start, first);
    for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
      state.poll();
      const { edge, at, child } = attempt;
      log.returnTo(attempt.comments);
      if (edge.step.branch) edge.step.branch.child = child;
      if (!edge.step.test(at)) continue;
      if (edge.next.choices.includes('end') && (!end || Math.abs(at.ply - first.ply) > Math.abs(end.ply - first.ply))) {
        end = at;
        comments = log.mark;
        if (node.firstMatch) break;
      }
      this.goOn(edge.next, at, child);
    }
    log.returnTo(comments);
    return end;
  }

  private goOn(next: State<Constituent>, at: GamePosition, child: GamePosition | undefined): void {
    const { backward, singleColor } = this.node;
    let reached = child ? [child] : backward ? parentOf(at) : this.childrenLastFirst(at);
    if (singleColor)
      reached = reached.flatMap((skipped) => (backward ? parentOf(skipped) : this.childrenLastFirst(skipped)));
    for (const position of reached) this.schedule(next, position);
  }

  /** What is pushed last is tried first, so everything goes on the stack in reverse. */
  private schedule(state: State<Constituent>, at: GamePosition): void {
    if (this.visits?.enter(state, at.id) === false) return;
    const { choices } = state;
    const comments = this.state.log.mark;
    for (let index = choices.length - 1; index >= 0; index--) {
      const edge = choices[index];
      if (edge === 'end') continue;
      if (!edge.step.branch || !at.firstChild) this.pending.push({ edge, at, child: undefined, comments });
      else for (const child of this.childrenLastFirst(at)) this.pending.push({ edge, at, child, comments });
    }
  }

  private childrenLastFirst(at: GamePosition): GamePosition[] {
    const { branch } = this.node;
    const children: GamePosition[] = [];
    for (let child = at.firstChild; child; child = child.nextSibling) {
      if (!branch || child.isPrimary === (branch === 'primary')) children.push(child);
    }
    return children.length > 1 ? children.reverse() : children;
  }
}

const parentOf = (at: GamePosition): GamePosition[] => (at.parent ? [at.parent] : []);

function buildLine(node: Line, build: Builder): Run<Value> {
  const { state } = build;
  const { log } = state;
  const search = new LineSearch(node, build);
  const inRange = build.range(node.range);
  const banned = state.oncePerGame(() => new Set<GamePosition>());
  const stride = node.singleColor ? 2 : 1;
  return build.retracting(node, (start) => {
    if (node.nestBan && banned().has(start)) return undefined;
    const end = search.findEnd(start);
    if (!end) return undefined;
    const length = Math.abs(end.ply - start.ply) / stride + 1;
    if (!inRange(length, start)) return undefined;
    if (node.nestBan) {
      for (const at of [start, ...stepsBetween(start, end)]) if ((at.ply - start.ply) % stride === 0) banned().add(at);
    }
    if (log.automatic && !node.quiet) {
      log.add(end, `End line of length ${length} that starts at ${printValue(start, log)}`);
      log.add(start, `Start line that ends at ${printValue(end, log)}`);
    }
    state.reached = end;
    return node.lastPosition ? end : length;
  });
}

export const line = { values: { line: buildLine } } satisfies Family;
