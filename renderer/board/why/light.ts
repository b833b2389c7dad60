import type { Drawing } from '../../chess/game/comments.ts';
import type { PlayedMove } from '../../chess/game/edits.ts';
import type { Reason } from './reasons.ts';

/** The squares that an explanation marks on the board. */
export interface Light {
  squares: string[];
  /** For `X in Y`: the squares of X outside Y. */
  outside: string[];
  /** The moves of a line or a path. */
  arrows?: Drawing[];
  /** Set when they are squares of another position. */
  elsewhere?: PlayedMove;
}

/** A larger set, such as the empty squares, would drown the ones that matter. */
const MOST_SQUARES_UNASKED = 16;

/** A filter with no squares of its own, such as a comparison, lights those of its parts. */
export function squaresOf(reason: Reason): string[] {
  if (reason.squares.length > 0 || reason.outside.length > 0) return reason.squares;
  const { outcome, parts, elsewhere } = reason;
  const isTest = reason.value === undefined || !/^(\[|[a-h][1-8]$)/.test(reason.value);
  const shown = parts.filter(
    (part) => part.elsewhere === elsewhere && (part.label === undefined || part.outcome === outcome),
  );
  return isTest ? shown.flatMap(squaresOf) : [];
}

/** What is lit while no filter is pointed at: the squares of the filters that are shown as the reason. */
export function overviewOf(reasons: Reason[], position?: number): Light {
  const leaves = leavesOf(reasons).filter(({ elsewhere }) => elsewhere === position);
  const allMatched = reasons.every(({ outcome }) => outcome === 'matched');
  const sets = allMatched ? leaves.filter(({ outcome }) => outcome === 'matched').map(squaresOf) : [];
  return {
    squares: sets.filter((squares) => squares.length <= MOST_SQUARES_UNASKED).flat(),
    outside: allMatched ? [] : leaves.flatMap(({ outside }) => outside),
  };
}

function leavesOf(reasons: Reason[]): Reason[] {
  const hasOpenCase = reasons.some(({ label, open }) => label !== undefined && open);
  return reasons
    .filter(({ isOtherCase }) => !isOtherCase || !hasOpenCase)
    .flatMap((reason) => (reason.open && reason.parts.length > 0 ? leavesOf(reason.parts) : [reason]));
}

/** The moves that a filter imagined, or for a speculative move those of its first target that matched. */
export function imaginedArrows(reason: Reason | undefined): Drawing[] | undefined {
  const target =
    reason?.kind === 'speculation'
      ? reason.parts.find(({ outcome, imagined }) => imagined && outcome === 'matched')
      : undefined;
  return (target ?? reason)?.imagined?.map(({ from, to }) => ({ orig: from, dest: to, brush: 'blue' }));
}

/** The outermost filter of one of these kinds that had a part in the match. */
export function findMatched(reasons: Reason[], kinds: string[]): Reason | undefined {
  for (const reason of reasons.filter(({ outcome, isOtherCase }) => outcome === 'matched' && !isOtherCase)) {
    const found = kinds.includes(reason.kind) ? reason : findMatched(reason.parts, kinds);
    if (found) return found;
  }
  return undefined;
}
