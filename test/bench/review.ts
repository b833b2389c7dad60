// How many games a minute Stockfish reviews, on a sample from the whole library.
import { copyFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { motif, THREADS } from './process.ts';

const ONE_GAME_IN = 4000;

export function measureReview(library, folder) {
  const [copy, sample] = ['reviewed.motif', 'sample.cql'].map((name) => path.join(folder, name));
  copyFileSync(library, copy);
  writeFileSync(sample, `cql() gamenumber % ${ONE_GAME_IN} == 0\n`);
  const { milliseconds, stdout } = motif('review', copy, sample, '--json', '--threads', String(THREADS));
  const { reviewed, positions } = JSON.parse(stdout);
  const perMinute = Math.round((reviewed * 60_000) / milliseconds);
  return [['`motif review`', `${perMinute} games a minute (${reviewed} games, ${positions} positions)`]];
}
