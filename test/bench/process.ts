import { spawnSync } from 'node:child_process';
import path from 'node:path';

const LAUNCHER = path.join(import.meta.dirname, '../../electron/cli/launcher.cjs');
const PEAK_MEMORY = path.join(import.meta.dirname, 'report-peak-memory.cjs');

export const THREADS = 2;

/** Runs a program to its end, and gives its output and its time by the wall clock. */
export function timed(program, args, options = {}) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    ...options,
  });
  const milliseconds = performance.now() - start;
  if (error || status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { milliseconds, stdout, stderr };
}

/** The built `motif` command, with its peak resident memory in bytes. */
export function motif(...args) {
  const run = timed(process.execPath, ['--require', PEAK_MEMORY, LAUNCHER, ...args]);
  return { ...run, peakBytes: Number(/peak (\d+)\s*$/.exec(run.stderr)[1]) };
}

/** One `motif search` of all the queries: each is compiled and run once, on a library that is open. */
export function motifSearch(library, queries) {
  const run = motif('search', library, ...queries, '--json', '--threads', String(THREADS));
  const results = run.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return {
    ...run,
    results: results.map(({ milliseconds, games }) => ({ milliseconds, numbers: games.map(({ number }) => number) })),
  };
}

export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const repeat = (times, measure) => Array.from({ length: times }, measure);
