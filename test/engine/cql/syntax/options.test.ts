import { expect, it } from 'vitest';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { codesOf, lastFilter, mended, parsed } from './shape.ts';

it('reads every header parameter', () => {
  const text = `cql(input in.pgn output "my games.pgn" variations gamenumber 3 9 result 0-1
    sort matchcount 2 matchstring "here" quiet silent) mate`;
  expect(parsed(text).header).toEqual({
    input: 'in.pgn',
    output: 'my games.pgn',
    variations: true,
    gameNumber: { min: 3, max: 9 },
    result: '0-1',
    matchCount: { min: 2, max: 2 },
    matchCountKey: 0,
    matchString: 'here',
    commentLevel: 'quiet',
  });
});

it('requires the header only when asked to', () => {
  expect(codesOf('mate')).toEqual([]);
  expect(mended('// note\nmate', { headerRequired: true })).toBe('// note\ncql()\nmate');
});

it('gives notice of file names that a search of a library ignores', () => {
  const text = 'cql(input a.pgn) mate';
  expect(parseQuery(text)).toMatchObject({ query: {}, diagnostics: [{ severity: 'notice', code: 'ignored-file' }] });
  expect(codesOf(text, { headerRequired: true })).toEqual([]);
});

it('lets the options override the header, before the filters are checked against it', () => {
  const header = { variations: true, matchString: undefined };
  expect(parsed('cql(matchstring "kept") hhdb mainline', { header }).header).toMatchObject({
    variations: true,
    matchString: 'kept',
  });
});

it('puts prepended filters first, and shares their names with the query', () => {
  const { filters } = parsed('ply > Limit + More()', { prepend: ['Limit = 10', 'function More() { 2 }'] }).body;
  expect(filters.map(({ span }) => span.prepended)).toEqual([0, 1, undefined]);
});

it('wraps transforms round everything, the first outermost', () => {
  const { mappings, copies } = lastFilter('Kg1', { prepend: ['wtm'], transforms: ['reversecolor', 'flipvertical'] });
  expect(mappings).toEqual(['invertcolor reflect_h reflect_v', 'invertcolor reflect_h']);
  expect(copies[0].filters[0].filters[0].side).toBe('black');
});
