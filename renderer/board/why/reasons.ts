// Turns the evaluator's report into what a reader wants: short texts, plain words, and the telling branch open.
import type { Explanation, FilterReport as Report } from '../../../electron/service/api.ts';
import { highlight } from '../../../engine/cql/syntax/highlight.ts';
import { casesOf } from './cases.ts';
import { describeMapping } from './mappings.ts';
import { namedBranchesOf } from './named-blocks.ts';

export interface Reason extends Pick<Report, 'span' | 'kind' | 'outcome' | 'value' | 'omitted' | 'imagined'> {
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
  /** The position id at which a line or a path ends, or which an echo or a search found. */
  reaches?: number;
  /** One of several tries of a filter, and not the one that tells why. */
  isOtherCase: boolean;
  /** Whether its parts are shown unless the user says otherwise. */
  open: boolean;
  parts: Reason[];
}

const LONGEST_CODE = 200;
/** As parts of a filter they tell nothing that its text does not. */
const LITERALS = new Set(['allSquares', 'noSquares']);
/** They only hold other filters together, so their parts are what explains them. */
const FRAMES = new Set([
  ...['sequence', 'transform', 'noTransform', 'and', 'call', 'sort'],
  ...['line', 'path', 'find', 'echo', 'squareLoop', 'pieceLoop', 'speculation'],
]);
/** Their text is shown up to their first part, which follows on a line of its own. */
const HEADED = new Set(['transform', 'line', 'path', 'echo', 'sort', 'speculation']);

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

  function codeOf({ kind, span, label, children }: Report, isCase: boolean): string {
    if (kind === 'sequence' && (label !== undefined || isCase)) return '';
    const firstPart = HEADED.has(kind) ? (children.at(0)?.span.from ?? 0) : 0;
    const code = bare.slice(span.from, firstPart > span.from ? firstPart : span.to).replace(/(-->|<--|[{(\s])*$/, '');
    return code.replace(/\s+/g, ' ').trim().slice(0, LONGEST_CODE);
  }

  function reasonOf(report: Report, parent: Report, key: string, telling: Report | undefined): Reason {
    const { value, squares = [] } = valueOf(report);
    const isCase = report.label !== undefined || parent.kind === 'echo' || parent.kind === 'find';
    const isOtherCase = isCase && report !== telling;
    const isInner = report.span.to === parent.span.to && report.span.from === parent.span.from;
    const branches = namedBranchesOf(report, text);
    const code = branches ? 'or' : codeOf(report, isCase);
    const label = parent.kind === 'transform' ? report.label && describeMapping(report.label) : report.label;
    return {
      key,
      span: report.span,
      kind: report.kind,
      outcome: report.outcome,
      value,
      omitted: report.omitted,
      imagined: report.imagined,
      code,
      label: label ?? (code === '' ? 'position' : undefined),
      note: isInner ? undefined : noteAfter(report.span),
      squares,
      outside: report.outside ?? [],
      elsewhere: report.position?.id,
      reaches: report.reaches?.id,
      isOtherCase,
      open: !isOtherCase && (FRAMES.has(report.kind) || branches !== undefined),
      parts: partsOf({ ...report, children: branches ?? report.children }, key),
    };
  }

  function partsOf(parent: Report, key: string): Reason[] {
    const { shown, telling, aside } = casesOf(parent);
    const reasonsFor = (reports: Report[], within: string): Reason[] =>
      reports
        .filter(({ kind }) => kind !== 'declaration' && (parent === root || !LITERALS.has(kind)))
        .map((report, index) => reasonOf(report, parent, `${within}.${index}`, telling));
    const parts = reasonsFor(shown, key);
    if (aside.length === 0) return parts;
    const failures: Reason = {
      key: `${key}.failed`,
      span: parent.span,
      kind: 'failures',
      outcome: 'failed',
      code: '',
      label: `${aside.length} other tries`,
      squares: [],
      outside: [],
      elsewhere: parent.position?.id,
      isOtherCase: true,
      open: false,
      parts: reasonsFor(aside, `${key}.failed`),
    };
    return [...parts, failures];
  }

  return partsOf(root, '');
}

/** Braces have the value of their last filter, which shows it itself. An assignment has none, but shows what it stores. */
function valueOf(report: Report): Pick<Report, 'value' | 'squares'> {
  if (report.kind === 'sequence') return {};
  return report.kind === 'assign' ? (report.children.at(-1) ?? {}) : report;
}
