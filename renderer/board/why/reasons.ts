// Turns the evaluator's report into what a reader wants: short texts, plain words, and the telling branch open.
import type { Explanation } from '../../../electron/service/api.ts';
import { highlight } from '../../../engine/cql/syntax/highlight.ts';
import { describeMapping } from './mappings.ts';

type Report = Explanation['root'];

export interface Reason extends Pick<Report, 'span' | 'outcome' | 'value' | 'omitted'> {
  /** Its place in the tree, which stays the same from one position to the next. */
  key: string;
  /** The filter's text on one line; empty where the label says it all. */
  code: string;
  label?: string;
  /** The comment that ends the filter's line in the query. */
  note?: string;
  squares: string[];
  outside: string[];
  /** The position id, if the filter looked at another position. */
  elsewhere?: number;
  /** Whether its parts are shown unless the user says otherwise. */
  open: boolean;
  parts: Reason[];
}

const LONGEST_CODE = 200;
/** As parts of a filter they tell nothing that its text does not. */
const LITERALS = new Set(['allSquares', 'noSquares']);
/** They only hold other filters together, so their parts are what explains them. */
const FRAMES = new Set(['sequence', 'transform', 'noTransform', 'and', 'call', 'sort', 'line', 'path', 'find']);
/** Their text is shown up to their first part, which follows on a line of its own. */
const HEADED = new Set(['transform', 'line', 'path']);

export function reasonsOf({ root }: Explanation, text: string): Reason[] {
  const comments = highlight(text).filter(({ kind }) => kind === 'comment');
  const bare = comments.reduceRight(
    (rest, { from, to }) => rest.slice(0, from) + ' '.repeat(to - from) + rest.slice(to),
    text,
  );

  function noteAfter({ from, to }: Report['span']): string | undefined {
    const comment = comments.find((each) => each.from >= to);
    const endsItsLine = comment && /^[ \t]*$/.test(text.slice(to, comment.from));
    const startsItsLine = /^\s*(-->|<--)?\s*$/.test(bare.slice(bare.lastIndexOf('\n', from) + 1, from));
    if (!endsItsLine || !startsItsLine) return undefined;
    return text.slice(comment.from, comment.to).replace(/^[/*;\s]+|[/*\s]+$/g, '');
  }

  function codeOf({ kind, span, label, children }: Report): string {
    if (kind === 'sequence' && label !== undefined) return '';
    const firstPart = HEADED.has(kind) ? (children.at(0)?.span.from ?? 0) : 0;
    const code = bare.slice(span.from, firstPart > span.from ? firstPart : span.to).replace(/(-->|<--|[{(\s])*$/, '');
    return code.replace(/\s+/g, ' ').trim().slice(0, LONGEST_CODE);
  }

  function partsOf(parent: Report, parentKey: string): Reason[] {
    const isTransform = parent.kind === 'transform';
    const telling = mostTelling(parent.children);
    const rest = parent.children.filter((report) => report !== telling);
    return (isTransform && telling ? [telling, ...rest] : parent.children)
      .map((report, index): Reason | undefined => {
        if (report.kind === 'declaration' || (parent !== root && LITERALS.has(report.kind))) return undefined;
        const { value, squares = [] } = valueOf(report);
        const key = `${parentKey}.${index}`;
        const isChosen = report.label === undefined || report === telling;
        const isInner = report.span.to === parent.span.to && report.span.from === parent.span.from;
        return {
          key,
          span: report.span,
          outcome: report.outcome,
          value,
          omitted: report.omitted,
          code: codeOf(report),
          label: isTransform ? report.label && describeMapping(report.label) : report.label,
          note: isInner ? undefined : noteAfter(report.span),
          squares,
          outside: report.outside ?? [],
          elsewhere: report.position?.id,
          open: isChosen && FRAMES.has(report.kind),
          parts: partsOf(report, key),
        };
      })
      .filter((reason) => reason !== undefined);
  }

  return partsOf(root, '');
}

/** Braces have the value of their last filter, which shows it itself. An assignment has none, but shows what it stores. */
function valueOf(report: Report): Pick<Report, 'value' | 'squares'> {
  if (report.kind === 'sequence') return {};
  return report.kind === 'assign' ? (report.children.at(-1) ?? {}) : report;
}

/** Of a transform's copies or a loop's turns: the first that matched, or else the one that got furthest. */
function mostTelling(reports: Report[]): Report | undefined {
  const progress = (report: Report): number =>
    report.outcome === 'matched' ? Infinity : report.children.filter(({ outcome }) => outcome === 'matched').length;
  return reports.reduce<Report | undefined>(
    (best, each) => (best && progress(best) >= progress(each) ? best : each),
    undefined,
  );
}
