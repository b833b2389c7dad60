import { describe, expect, it } from 'vitest';
import { explain } from '../../../../engine/cql/evaluate/explain.ts';
import { BRANCHED, gamesOf, parse, SHORT_MATE } from './support.ts';

const AT_MATE = Array(7).fill(0);
const explained = (text, path = [], pgn = SHORT_MATE, host = {}) =>
  explain(parse(text), gamesOf(pgn)[0], 1, path, host);

/** One line for each report, indented by its depth. */
function outline(text, path = []) {
  const lines = (report, indent) => [
    [indent + text.slice(report.span.from, report.span.to), report.label, report.outcome, report.value]
      .filter(Boolean)
      .join(' | '),
    ...report.children.flatMap((child) => lines(child, `${indent}  `)),
  ];
  return explained(text, path).root.children.flatMap((report) => lines(report, ''));
}

const countReports = (report) => report.children.reduce((sum, child) => sum + countReports(child), 1);

describe('explain', () => {
  it.each([
    ['line quiet --> .* --> check', 7],
    ['path -- --', 2],
    ['find quiet Bc4', 3],
    ['echo (s t) Bc4 and true', 3],
    ['echo (s t) {ply < 30 ply}', 29],
  ])('tells where %s leads', (text, id) => {
    const pgn = id < 8 ? SHORT_MATE : `${'Nf3 Nf6 Ng1 Ng8 '.repeat(9)} *`;
    const [report] = explained(text, [], pgn).root.children;
    expect(report.reaches).toEqual({ id, ply: id });
    if (report.kind === 'echo') expect(report.children.map(({ position }) => position?.id)).toContain(id);
  });

  it('gives each filter its outcome and value', () => {
    expect(outline('Q attacks k  R > 2  mate', AT_MATE)).toEqual([
      'Q attacks k | matched | f7',
      '  Q | matched | f7',
      '  k | matched | e8',
      'R > 2 | failed',
      '  R | matched | 2',
      'mate | notReached',
    ]);
  });

  it('shows `!=` as one filter', () => {
    expect(outline('K != Q')).toEqual(['K != Q | matched', '  K | matched | e1', '  Q | matched | d1']);
  });

  it('gives the squares of X outside Y', () => {
    const [report] = explained('[RN] in a-d1').root.children;
    expect(report).toMatchObject({ outcome: 'failed', squares: ['a1', 'b1', 'g1', 'h1'], outside: ['g1', 'h1'] });
  });

  it('says which copy of a transform matched', () => {
    expect(outline('flipcolor qf2', AT_MATE)).toEqual([
      'flipcolor qf2 | matched | f7',
      '  qf2 | as written | failed | []',
      '  qf2 | invertcolor reflect_h | matched | f7',
    ]);
  });

  it('labels the passes of a loop', () => {
    expect(outline('piece Man in B Man & c4', AT_MATE).filter((line) => !line.startsWith('    '))).toEqual([
      'piece Man in B Man & c4 | matched | c4',
      '  B | matched | [c1,c4]',
      '  Man & c4 | Man = c1 | failed | []',
      '  Man & c4 | Man = c4 | matched | c4',
    ]);
  });

  it('says where a filter ran, if elsewhere', () => {
    const [find] = explained('find mate').root.children;
    expect(find.children.at(-1)).toMatchObject({ outcome: 'matched', position: { id: 7, ply: 7 } });
    expect(find.children[0].position).toBeUndefined();
  });

  it('has the state that earlier positions left', () => {
    expect(outline('if initial Seen = 0 Seen += 1 Seen > 1', [0, 0])).toContain('Seen > 1 | matched | 3');
  });

  it('stays small, and keeps the pass that decided', () => {
    const [loop] = explained('square Spot in . Spot & h8').root.children;
    expect(loop.children.at(-1)).toMatchObject({ label: 'Spot = h8', outcome: 'matched' });
    expect(loop.children.length - 1 + loop.omitted).toBe(64);
    expect(explained('square all Spot in . Spot & ~h8').root.children[0].children.at(-1).label).toBe('Spot = h8');
    const { root } = explained('square Ab in . square Cd in . square Ef in a-h1-3 Ab & Cd & Ef');
    expect(countReports(root)).toBeLessThanOrEqual(2000);
    expect(JSON.parse(JSON.stringify(root))).toEqual(root);
  });

  it('explains a variation only if the query searches it', () => {
    expect(explained('cql(variations) Pd4', [1], BRANCHED).matched).toBe(true);
    expect(explained('Pd4', [1], BRANCHED)).toMatchObject({
      matched: false,
      skipped: expect.stringMatching(/variations/),
    });
    expect(() => explained('Pd4', [2], BRANCHED)).toThrow(/no such position/);
  });

  it('prints and writes nothing', () => {
    const calls = [];
    const record = (...call) => calls.push(call);
    const { matched } = explained('message "x" writefile("a.cqo" "x")', [0], SHORT_MATE, {
      message: record,
      writeFile: record,
    });
    expect([matched, calls]).toEqual([true, []]);
  });
});
