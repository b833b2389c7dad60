import { describe, expect, it } from 'vitest';
import { explain } from '../../../engine/cql/evaluate/explain.ts';
import { findMatched, imaginedArrows, overviewOf, squaresOf } from '../../../renderer/board/why/light.ts';
import { describeMapping } from '../../../renderer/board/why/mappings.ts';
import { matchedTheme } from '../../../renderer/board/why/named-blocks.ts';
import { reasonsOf } from '../../../renderer/board/why/reasons.ts';
import { gameFrom, queryFrom } from '../chess/games.ts';

const game = gameFrom('1. f3 e5 2. g4 Qh4#');
const reasonsAt = (ply, text) => reasonsOf(explain(queryFrom(text), game, 1, Array(ply).fill(0)), text);

describe('reasons', () => {
  it('give each filter its text, its note and its outcome', () => {
    const text = '// Title\nq attacks /* which */ K  // the check\nQ == 0\nmate';
    expect(reasonsAt(4, text)).toMatchObject([
      { code: 'q attacks K', note: 'the check', outcome: 'matched', squares: ['h4'] },
      { code: 'Q == 0', note: undefined, outcome: 'failed' },
      { code: 'mate', outcome: 'notReached' },
    ]);
  });

  it('draw the move that a speculation imagined', () => {
    const speculation = findMatched(reasonsAt(3, 'move legal : mate'), ['speculation']);
    expect(imaginedArrows(speculation)).toEqual([{ orig: 'd8', dest: 'h4', brush: 'blue' }]);
  });

  it('show what an assignment stores, and no row for the definition of a function', () => {
    expect(reasonsAt(4, 'function Checkers() { a attacks K }\nx = Checkers()')).toMatchObject([
      { code: 'x = Checkers()', squares: ['h4'] },
    ]);
  });

  it('open the copy of a transform that matched', () => {
    const [transform] = reasonsAt(4, 'flipcolor { Qh5 mate }');
    expect(transform).toMatchObject({ code: 'flipcolor', open: true });
    expect(transform.parts.filter(({ open }) => open)).toMatchObject([
      { label: 'colours reversed', outcome: 'matched' },
    ]);
  });

  it('open the copy that got furthest when none matched', () => {
    const [transform] = reasonsAt(2, 'flipcolor { Pe4 mate }');
    expect(transform.parts.filter(({ open }) => open)).toMatchObject([
      { label: 'colours reversed', outcome: 'failed' },
    ]);
  });

  it('tell the position that a filter looked at', () => {
    expect(reasonsAt(1, 'find mate')[0].parts[0]).toMatchObject({ outcome: 'matched', elsewhere: 4 });
  });

  it('open an echo on the target that matched, and set its failures aside', () => {
    const [echo] = reasonsAt(0, 'echo(source target) { qh4 mate }');
    expect(echo).toMatchObject({ code: 'echo(source target)', open: true });
    expect(echo.parts).toMatchObject([
      { outcome: 'matched', elsewhere: 4, open: true },
      { label: '3 other tries', open: false, parts: { length: 3 } },
    ]);
  });

  it('open a loop on the turn that matched, or on the one that failed `all`', () => {
    const openTurns = (text) => reasonsAt(4, text)[0].parts.filter(({ label, open }) => label && open);
    expect(openTurns('square x in a { x attacks K  mate }')).toMatchObject([{ label: 'x = h4' }]);
    expect(openTurns('square all x in P { mate  rank x == 2 }')).toMatchObject([{ label: 'x = f3' }]);
  });
});

describe('named blocks', () => {
  const block = (title, filters) => `{\n// ${title}\n${filters}\n}`;
  const themes = ['A', 'B', 'C', 'D', 'E'].map((title) => ({ title }));
  const themeOf = (text) => matchedTheme(reasonsAt(4, text), text, themes)?.title;
  const choice = ['Qa1', 'Qa2 K', 'Qa3', 'mate qh4', 'K']
    .map((filters, at) => block(themes[at].title, filters))
    .join(' or ');

  it('open an `or` on the one that matched', () => {
    expect(reasonsAt(4, choice)).toMatchObject([
      {
        open: true,
        parts: [
          { label: 'D', open: true },
          { label: '3 other tries', parts: { length: 3 } },
        ],
      },
    ]);
  });

  it('leave an `or` of plain filters as it is written', () => {
    expect(reasonsAt(4, 'Qa1 or mate')).toMatchObject([{ code: 'Qa1 or mate', open: false }]);
  });

  it('tell the theme that made the match', () => {
    expect(themeOf(choice)).toBe('D');
    expect(themeOf(`reversecolor { flipcolor { ${choice} } }`)).toBe('D');
    expect(themeOf('// B\ncql() mate')).toBe('B');
    expect(themeOf(`mate not ${block('A', 'Qa1')}`)).toBeUndefined();
  });
});

describe('the light', () => {
  it('shows the squares of X outside Y', () => {
    expect(overviewOf(reasonsAt(3, 'P in a-h2'))).toEqual({ squares: [], outside: ['f3', 'g4'] });
  });

  it('shows the pieces of the copy that matched, and no set too large to tell anything', () => {
    expect(overviewOf(reasonsAt(4, '_ flipcolor { Qh5 ke8 }')).squares.sort()).toEqual(['e1', 'h4']);
  });

  it('shows nothing for the filters before the one that failed', () => {
    expect(overviewOf(reasonsAt(0, 'Ke1 mate'))).toEqual({ squares: [], outside: [] });
  });

  it('takes the squares of a comparison from its parts, but not those of an empty set', () => {
    expect(squaresOf(reasonsAt(0, 'R == 2')[0])).toEqual(['a1', 'h1']);
    expect(squaresOf(reasonsAt(0, 'R attacks k')[0])).toEqual([]);
  });
});

it('puts mappings into words', () => {
  expect(describeMapping('invertcolor reflect_h reflect_v left^2 up^1')).toBe(
    'colours reversed, mirrored left to right, 2 left, 1 up',
  );
  expect(describeMapping('counterclockwise90')).toBe('turned left');
});
