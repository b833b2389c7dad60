import { expect, test } from 'vitest';
import { fetching } from './support.ts';

async function withIssues(...issues: number[]) {
  const setup = await fetching();
  for (const issue of issues) setup.site.twic[issue] = `[Event "Open"]\n[Black "Opponent${issue}"]\n\n1. e4 *\n`;
  return setup;
}

test('a range that broke off goes on from the issue that it lacks', async () => {
  const { site, fetch, opponents, asked } = await withIssues(1600, 1601, 1602);
  site.fail('1601', { share: 0.9, then: 'end' }, 4);
  expect(await fetch(['twic:1600-1602'])).toMatchObject({
    imported: 1,
    failures: [{ message: expect.stringContaining('broke off') }],
  });
  asked();
  expect(await fetch(['twic:1600-1602'])).toMatchObject({ imported: 2, duplicates: 0, failures: [] });
  expect(asked()).toEqual(['/zips/twic1601g.zip', '/zips/twic1602g.zip']);
  expect(opponents()).toEqual([1600, 1601, 1602]);
  expect((await fetch(['twic:1600-1602'])).duplicates).toBe(3);
});

test('missing issues are named, and a range past the newest stops', async () => {
  const { fetch } = await withIssues(1600, 1602);
  const { imported, failures } = await fetch(['twic:1600-1900']);
  expect([imported, failures.map(({ message }) => /\d+/.exec(message)?.[0])]).toEqual([
    2,
    ['1601', '1603', '1604', '1605'],
  ]);
});

test('a warning names the issue, not a temporary file', async () => {
  const { site, fetch } = await withIssues();
  site.twic[7] = '[Event "Open"]\n\n1. e4 Ke2 *\n';
  expect((await fetch(['twic:7'])).warnings[0].file).toBe('twic7g.zip/twic7.pgn');
});
