import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { themes, wordsOver } from './support.ts';

const { library, words, matching, found } = await wordsOver(
  readFileSync(new URL('../../../resources/theme-games.pgn', import.meta.url), 'utf8'),
);
const gamesOf = (id: string) => library.select().filter((game) => library.game(game).tags.get('Event') === id);

test.each(themes)('$title is found by its names, and is done by one side or the other', (theme) => {
  for (const name of [theme.title, ...theme.also]) {
    const { chips, problems } = words.understand(name);
    expect([chips.length, chips[0].kind, problems], name).toEqual([1, 'idea', []]);
    const offered = [chips[0], ...chips[0].alternatives].map(({ text }) => text);
    expect(name === theme.title ? offered.slice(0, 1) : offered).toContain(theme.title);
  }
  const own = gamesOf(theme.id);
  const [either, white, black] = ['', ' by White', ' by Black'].map((side) =>
    matching(words.understand(theme.title + side).cql, own),
  );
  expect(either).toEqual(matching(theme.query, own));
  expect(new Set([...white, ...black])).toEqual(new Set(either));
  if (theme.side !== 'neither') expect(white.length + black.length).toBe(either.length);
});

test('the side that mates or sacrifices is the one that does it', () => {
  for (const theme of themes.filter(({ category }) => category === 'Mating patterns')) {
    const own = gamesOf(theme.id);
    const mates = matching('cql() mate btm', own).filter((id) => matching(theme.query, own).includes(id));
    expect(matching(words.understand(`${theme.title} by White`).cql, own), theme.id).toEqual(mates);
  }
  const onC3 = matching('cql() move from r capture Nc3', gamesOf('exchange-sacrifice-c3'));
  expect(onC3).toEqual(expect.arrayContaining(found(words.understand('exchange sacrifice on c3 by Black'))));
  expect(found(words.understand('exchange sacrifice on c3 by Black'))).not.toEqual([]);
});

test('all themes fit into one query, whatever their variables', () => {
  const { cql } = words.understand(`${[...new Set(themes.map(({ category }) => category))].join(' or ')} wins`);
  expect(matching(cql, gamesOf('none'))).toEqual([]);
});

test('themes that define a function alike share it', () => {
  const bodies = [...words.understand('sacrifices').cql.matchAll(/^function \w+(\(\) \{(?:.*\}$|[^]*?^\}))/gm)];
  expect(bodies.length).toBeGreaterThan(0);
  expect(new Set(bodies.map(([, body]) => body)).size).toBe(bodies.length);
});
