// The search behind `path`: a regular expression over moves.
import { isCastling, moveFrom, moveTarget } from '../../../chess/move.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import type { Square } from '../../../chess/square.ts';
import { childrenOf } from '../../syntax/children.ts';
import type { Path } from '../../syntax/tree.ts';
import { countOpenRepeats, startState, Visits, type Choice, type PatternStep, type State } from '../automaton.ts';
import type { Builder, Run } from '../builder.ts';
import type { LogMark } from '../comment-log.ts';
import type { GamePosition, PieceId } from '../game-position.ts';
import type { FinishedPath } from '../game-record.ts';
import type { RunState } from '../run-state.ts';
import type { Datum } from '../values.ts';
import { DashMatcher, type DashOperands } from './dashes.ts';

type Constituent = { filter: Run<boolean> } | MoveConstituent;

interface MoveConstituent {
  matcher: DashMatcher;
  /** Runs at the position after the move. */
  takes: Run<boolean>;
}

/** A position that the search has reached by counted moves, with what must be restored on coming back to it. */
export interface Place {
  readonly at: GamePosition;
  readonly count: number;
  readonly previous: Place | undefined;
  comments: LogMark;
  atomics: readonly (Datum | undefined)[];
}

export interface Candidate {
  place: Place;
  value: number;
  comments: LogMark;
  atomics: Place['atomics'];
}

interface Attempt {
  choice: Choice<Constituent>;
  place: Place;
  /** Where the constituent is tested. */
  at: GamePosition;
  /** Shared by the attempts of one dash, which without a focus reads its operands once for all moves. */
  reading?: { operands?: DashOperands };
}

const NO_ATOMICS: Place['atomics'] = [];

/** Depth first, on a stack of its own. */
export class PathSearch {
  /** The men whose moves count, or undefined for all. */
  focus: Set<PieceId> | undefined = undefined;
  private readonly node: Path;
  private readonly state: RunState;
  private readonly status: FinishedPath;
  private readonly start: State<Constituent>;
  private readonly score?: Run<number | undefined>;
  private readonly mayPrune: () => boolean;
  private readonly pending: Attempt[] = [];
  private visits?: Visits<Constituent>;
  private winners: Candidate[] = [];
  private operands: DashOperands = { from: SquareSet.ALL, to: SquareSet.ALL };

  constructor(node: Path, build: Builder) {
    this.node = node;
    this.state = build.state;
    this.status = { start: build.state.tree.root, end: undefined, count: 0 };
    const inner = build.within({ castling: undefined, path: this.status });
    this.start = startState(node.pattern, (step) => this.constituent(step, inner));
    this.score = node.max && inner.number(node.max);
    const prunable = countOpenRepeats(node.pattern) >= 2 && !node.keepAllBest;
    const skippable = prunable ? childrenOf(node).map((step) => build.skippable(step)) : undefined;
    this.mayPrune = () => skippable?.every((test) => test()) ?? false;
  }

  private constituent(step: PatternStep, build: Builder): Constituent {
    if (step.kind === 'testStep') return { filter: build.test(step.filter) };
    const matcher = new DashMatcher(step.dash, build, 'test');
    const takes: Run<boolean> = (after) =>
      matcher.attempt(this.operands, after, this.focus && this.focusMovers(after)) !== undefined;
    return { matcher, takes: build.observed(step.dash, takes) };
  }

  /** The best candidate; with `keepallbest`, all that tie. Leaves the log and the atomic variables as it found them. */
  run(first: GamePosition): Candidate[] {
    const { pending, status, state } = this;
    const origin = this.placeAt(first, undefined);
    const { comments, atomics } = origin;
    status.start = first;
    status.end = undefined;
    if (this.winners.length > 0) this.winners = [];
    this.visits = this.mayPrune() ? new Visits() : undefined;
    pending.length = 0;
    this.schedule(this.start, origin);
    for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
      state.poll();
      this.attempt(attempt);
      if (this.node.firstMatch && this.winners.length > 0) break;
    }
    this.restore({ comments, atomics });
    return this.winners;
  }

  restore({ comments, atomics }: Pick<Place, 'comments' | 'atomics'>): void {
    this.state.log.returnTo(comments);
    for (let index = 0; index < atomics.length; index++) {
      this.state.variables.values[this.node.atomicSlots[index]] = atomics[index];
    }
  }

  private attempt({ choice, place, at, reading = {} }: Attempt): void {
    this.restore(place);
    this.status.count = place.count;
    if (choice === 'end') {
      this.offer(place);
      this.keep(place);
    } else if ('filter' in choice.step) {
      const passes = choice.step.filter(at);
      this.keep(place);
      if (passes) this.schedule(choice.next, place);
    } else {
      if (!reading.operands || this.focus) {
        reading.operands = choice.step.matcher.operands(at.parent ?? at);
        this.keep(place);
      }
      this.operands = reading.operands;
      this.status.count++;
      if (choice.step.takes(at)) this.schedule(choice.next, this.placeAt(at, place));
    }
  }

  /** What is not a move is not taken back until the move before it is. */
  private keep(place: Place): void {
    place.comments = this.state.log.mark;
    place.atomics = this.atomics();
  }

  private offer(place: Place): void {
    if (place.count === 0) return;
    const value = this.score ? this.score(place.at) : place.count;
    if (value === undefined) return;
    const lead = this.winners.length === 0 ? 1 : value - this.winners[0].value;
    if (lead < 0 || (lead === 0 && !this.node.keepAllBest)) return;
    const candidate = { place, value, comments: this.state.log.mark, atomics: this.atomics() };
    if (lead === 0) this.winners.push(candidate);
    else {
      this.winners = [candidate];
      this.status.end = place.at;
    }
  }

  private placeAt(at: GamePosition, previous: Place | undefined): Place {
    const count = previous ? previous.count + 1 : 0;
    return { at, count, previous, comments: this.state.log.mark, atomics: this.atomics() };
  }

  private atomics(): Place['atomics'] {
    const { atomicSlots } = this.node;
    return atomicSlots.length === 0 ? NO_ATOMICS : atomicSlots.map((slot) => this.state.variables.values[slot]);
  }

  /** What is pushed last is tried first, so everything goes on the stack in reverse. */
  private schedule(state: State<Constituent>, place: Place): void {
    if (this.visits?.enter(state, place.at.id) === false) return;
    const { choices } = state;
    let moves: GamePosition[] | undefined;
    for (let index = choices.length - 1; index >= 0; index--) {
      const choice = choices[index];
      if (choice === 'end' || 'filter' in choice.step) {
        this.pending.push({ choice, place, at: place.at, reading: undefined });
        continue;
      }
      const reading = { operands: undefined };
      for (const at of (moves ??= this.nextMoves(place).reverse())) this.pending.push({ choice, place, at, reading });
    }
  }

  /** The position after the next counted move, on each branch. */
  private nextMoves({ at, count }: Place): GamePosition[] {
    if (this.node.primary) return at.firstChild ? [at.firstChild] : [];
    const { positions } = this.state.tree;
    const found: GamePosition[] = [];
    for (let id = at.id + 1; id <= at.lastDescendant; id++) {
      const counts = this.counts(positions[id]);
      if (counts) found.push(positions[id]);
      // The first move of a path cannot wait.
      if (counts || count === 0) id = positions[id].lastDescendant;
    }
    return found;
  }

  private counts(after: GamePosition): boolean {
    if (!this.focus || !this.focusMovers(after).isEmpty()) return true;
    return this.node.focusCapture && this.isFocusAt(after.parent, after.captureSquare);
  }

  /** The origins of the focus pieces that take part in the move to a position. */
  private focusMovers({ parent, move }: GamePosition): SquareSet {
    const movers = this.isFocusAt(parent, moveFrom(move)) ? SquareSet.of(moveFrom(move)) : SquareSet.EMPTY;
    return isCastling(move) && this.isFocusAt(parent, moveTarget(move)) ? movers.with(moveTarget(move)) : movers;
  }

  private isFocusAt(position: GamePosition | undefined, square: Square): boolean {
    const piece = position?.pieceIdAt(square);
    return piece !== undefined && this.focus?.has(piece) === true;
  }
}
