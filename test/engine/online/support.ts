import path from 'node:path';
import { onTestFinished } from 'vitest';
import { Library } from '../../../engine/library/library.ts';
import { fetchGames, type FetchOptions } from '../../../engine/online/fetch-games.ts';
import { parseSource } from '../../../engine/online/sources.ts';
import { startStandIn } from '../../support/online-stand-in.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** So many milliseconds pass for a second. */
export const SECOND = 10;

export async function standInForTest() {
  const site = await startStandIn();
  onTestFinished(site.close);
  return site;
}

/** An empty library that can fetch from a new stand-in, and from nowhere else. */
export async function fetching() {
  const site = await standInForTest();
  const library = Library.create(path.join(scratchFolder(), 'Test.motif'));
  onTestFinished(() => library.close());
  return {
    site,
    library,
    fetch: (sources: string[] = [], options: FetchOptions = {}) =>
      fetchGames(library, sources.map(parseSource), {
        second: SECOND,
        ...options,
        environment: { ...options.environment, ...site.env },
      }),
    /** The number of each game's opponent, in library order. */
    opponents: () => library.list({}, 0, 1000).rows.map(({ black }) => Number(black.replace('Opponent', ''))),
    asked: () => site.requests.splice(0).map(({ url }) => url),
  };
}

export const upTo = (length: number) => Array.from({ length }, (_, index) => index);
