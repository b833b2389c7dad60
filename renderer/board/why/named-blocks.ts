// A comment that opens a block names it. Chess words write each theme so, under its title.
import type { FilterReport as Report } from '../../../electron/service/api.ts';
import type { Reason } from './reasons.ts';

function branchesOf(report: Report): Report[] {
  return report.children.flatMap((child) => {
    const continuesChain = child.kind === 'or' && child.span.from === report.span.from && child.children.length > 0;
    return continuesChain ? branchesOf(child) : child;
  });
}

/** The blocks that an `or` has tried, labelled with their names. Undefined unless all have one. */
export function namedBranchesOf(report: Report, text: string): Report[] | undefined {
  if (report.kind !== 'or') return undefined;
  const branches = branchesOf(report)
    .filter(({ outcome }) => outcome !== 'notReached')
    .map((branch) => ({ ...branch, label: /^\{\s*\/\/ *(\S.*)/.exec(text.slice(branch.span.from))?.[1].trim() }));
  return branches.length > 0 && branches.every(({ label }) => label !== undefined) ? branches : undefined;
}

/** Whether every filter around this place in the query had a part in the match. */
function hasMatchedAround(reasons: Reason[], place: number): boolean {
  const around = reasons.filter(({ span }) => span.from <= place && place < span.to);
  return (
    around.length === 0 ||
    around.some(
      ({ outcome, isOtherCase, parts }) => outcome === 'matched' && !isOtherCase && hasMatchedAround(parts, place),
    )
  );
}

/** For a position that matches: the first of the themes named in the query that made it so. */
export function matchedTheme<Theme extends { title: string }>(
  reasons: Reason[],
  text: string,
  themes: Theme[],
): Theme | undefined {
  for (const { index, 1: comment } of text.matchAll(/\/\/ (.+)/g)) {
    const theme = themes.find(({ title }) => title === comment);
    if (theme && hasMatchedAround(reasons, index)) return theme;
  }
  return undefined;
}
