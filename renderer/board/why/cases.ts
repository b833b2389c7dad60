// A transform, a loop, an echo and a search try one filter many times. This picks the tries that tell why.
import type { FilterReport as Report } from '../../../electron/service/api.ts';

export interface Cases {
  /** In the order to show them. */
  shown: Report[];
  /** The one whose parts are open. */
  telling?: Report;
  /** Failures that would bury it. */
  aside: Report[];
}

const FEWEST_ASIDE = 3;

const hasMatched = ({ outcome }: Report): boolean => outcome === 'matched';

/** The first that matched, or else the one that got furthest. */
function furthest(reports: Report[]): Report | undefined {
  const progress = (report: Report): number =>
    hasMatched(report) ? Infinity : report.children.filter(hasMatched).length;
  return reports.reduce<Report | undefined>(
    (best, each) => (best && progress(best) >= progress(each) ? best : each),
    undefined,
  );
}

function tellingOf(parent: Report, cases: Report[]): Report | undefined {
  const last = cases.at(-1);
  // A loop over `all` ends at its one failure.
  if (parent.kind.endsWith('Loop') && !hasMatched(parent) && last?.outcome === 'failed' && cases.some(hasMatched))
    return last;
  const best = parent.reaches && cases.find((each) => hasMatched(each) && each.position?.id === parent.reaches?.id);
  return best ?? furthest(cases);
}

function setAside(shown: Report[], telling?: Report): Cases {
  const aside = shown.filter((report) => report !== telling && report.outcome === 'failed');
  if (aside.length < FEWEST_ASIDE) return { shown, telling, aside: [] };
  return { shown: shown.filter((report) => !aside.includes(report)), telling, aside };
}

export function casesOf(parent: Report): Cases {
  const { kind, children } = parent;
  if ((kind === 'line' || kind === 'path') && hasMatched(parent)) return setAside(children);
  const cases = kind === 'echo' || kind === 'find' ? children : children.filter(({ label }) => label !== undefined);
  const telling = tellingOf(parent, cases);
  if (!telling) return { shown: children, aside: [] };
  const { shown, aside } = setAside([telling, ...cases.filter((report) => report !== telling)], telling);
  return { shown: [...children.filter((report) => !cases.includes(report)), ...shown], telling, aside };
}
