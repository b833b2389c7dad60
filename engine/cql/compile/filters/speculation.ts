// The speculative move.
import { SquareSet } from '../../../chess/square-set.ts';
import {
  block,
  branch,
  branchIf,
  drop,
  I32,
  NOTHING,
  when,
  whileLoop,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { someNode } from '../../syntax/children.ts';
import { isGenerated } from '../../syntax/traits.ts';
import type { Node, Speculation } from '../../syntax/tree.ts';
import { onMatch, setOf, type Family } from '../emit.ts';
import { preconditions } from '../plan/dependence.ts';
import { enemyMen } from '../positions/board.ts';
import { ALL_SQUARES, gather, held, squares, tally } from '../runtime/bitboards.ts';
import { Generate } from '../runtime/generate-moves.ts';
import { MAX_IMAGINED, MOVE_LIST_BYTES, MOVE_LISTS } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { stopAt } from './counting.ts';
import { eachPassing, eachPlayed, kindsOf, resultSquares } from './moves.ts';
import type { EachMove, PlayedMove } from './played-move.ts';
import { trackMen } from './variables.ts';

const followsMen = ({ kind }: Node): boolean => kind === 'pieceLoop' || kind === 'assignPiece' || kind === 'pieceId';

/** The flags that leave out moves after which the target would fail, and do nothing else. */
function aimOf({ move, all, target }: Speculation, { unit }: Scope): number {
  if (all || move.source !== 'legal') return 0;
  const needed = preconditions(unit.analysis, target).map((node) =>
    node.kind === 'matePicture' ? node.ending : node.kind,
  );
  if (needed.includes('mate')) return Generate.checks | Generate.mates;
  if (needed.includes('check')) return Generate.checks;
  return needed.includes('stalemate') ? Generate.stalemates : 0;
}

/** Plays each generated move in turn. */
function imaginedMoves(node: Speculation, scope: Scope): EachMove {
  const { at, unit } = scope;
  const { move } = node;
  const depth = scope.imagined ?? 0;
  const list = i32.const(MOVE_LISTS + depth * MOVE_LIST_BYTES);
  const [next, end, after] = [scope.local(I32), scope.local(I32), scope.local(I32)];
  const [from, to] = [move.from, move.to].map((set) => (set ? setOf(set, scope) : ALL_SQUARES));
  // En passant lands on the third or the sixth rank.
  const takes = move.capture ? i64.or(enemyMen(at), squares(SquareSet.rank(2).union(SquareSet.rank(5)))) : ALL_SQUARES;
  const kinds = kindsOf(move) | aimOf(node, scope);
  return (body) => [
    unit.tick,
    someNode(node.target, followsMen) ? trackMen(scope) : NOTHING,
    when(
      i32.lt(
        end.tee(unit.imports.listMoves(at, from, i64.and(to, takes), i32.const(kinds), next.tee(list))),
        i32.const(0),
      ),
      unit.giveUp,
    ),
    whileLoop(
      i32.lt(next.get, end.get),
      after.set(unit.imports.imagine(at, i32.load16(next.get), i32.const(depth))),
      block((failed) => body(after.get, failed)),
      next.set(i32.add(next.get, i32.const(2))),
    ),
  ];
}

/** Tests the target after each selected move. */
function eachTried(node: Speculation, scope: Scope, passed: (move: PlayedMove) => Code, failed: Code = NOTHING): Code {
  const imagined = (scope.imagined ?? 0) + Number(isGenerated(node.move));
  // In what order the moves come is the evaluator's business, and matters only if something is written.
  if (scope.facts(node).writes || imagined > MAX_IMAGINED) return scope.unit.giveUp;
  const attempt = (move: PlayedMove): Code =>
    block((done) => [
      onMatch(node.target, scope.detached().movedTo(move.after).with({ imagined }), [passed(move), branch(done)]),
      failed,
    ]);
  if (!isGenerated(node.move)) return eachPlayed(node.move, scope, attempt);
  return eachPassing({ ...node.move, from: undefined, to: undefined }, scope, imaginedMoves(node, scope), attempt);
}

/** The number of moves that pass, where an inert filter may stop at `enough`. With `all`, fails unless each does. */
export function speculationCount(node: Speculation, scope: Scope, fail: Label, enough = Infinity): Code {
  const inert = scope.isInert(node);
  const refuted = scope.local(I32);
  const passing = tally(scope.fn, (count, sofar) =>
    block((stop) =>
      eachTried(
        node,
        scope,
        () => [count, stopAt(inert && !node.all ? enough : Infinity, sofar, stop)],
        node.all ? [refuted.set(i32.const(1)), inert ? branch(stop) : NOTHING] : NOTHING,
      ),
    ),
  );
  return [refuted.set(i32.const(0)), held(scope.fn, passing, (count) => [branchIf(fail, refuted.get), count])];
}

export const speculation: Family = {
  tests: {
    speculation(node, scope, fail) {
      const count = speculationCount(node, scope, fail, 1);
      return node.all || node.type === 'number' ? drop(count) : branchIf(fail, i64.eqz(count));
    },
  },
  values: { speculation: (node, scope, fail) => speculationCount(node, scope, fail) },
  sets: {
    speculation: (node, scope) =>
      gather(scope.fn, (add) => eachTried(node, scope, (move) => add(resultSquares(node.move, move)))),
  },
};
