// The same games thirty times over: how time and memory grow, and how quick the list and a cancel stay.
import path from 'node:path';
import { Library } from '../../engine/library/library.ts';
import { Searcher } from '../../engine/search/searcher.ts';
import { median, motif, motifSearch, repeat, THREADS } from './process.ts';
import { printTable, size, time, times } from './table.ts';

const COPIES = 30;
const PAGE = 100;
const SORTS = [
  'number',
  'white',
  'black',
  'whiteElo',
  'blackElo',
  'result',
  'event',
  'site',
  'date',
  'round',
  'eco',
  'plies',
];

async function lap(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function measureListing(file) {
  let library;
  const opening = await lap(() => (library = Library.open(file)).list({}, 0, PAGE));
  const middle = library.info().games >> 1;
  const ranking = await lap(() => library.prepareSorting());
  const sorts = [];
  for (const key of SORTS) sorts.push(await lap(() => library.list({ sort: { key, descending: true } }, middle, PAGE)));
  library.close();
  library = Library.open(file);
  const [{ white }] = library.list({}, middle, 1).rows;
  const filtering = await lap(() => library.list({ filter: { player: white } }, 0, PAGE));
  library.close();
  return [
    ['Opening to the first page', time(opening)],
    ["Ranking the players' names, which the app does a second after opening", time(ranking)],
    ['A page from the middle under a new sort, slowest of all columns', time(Math.max(...sorts))],
    ['A page under a new player filter', time(filtering)],
  ];
}

async function measureResponse(file) {
  const searcher = Searcher.open(file, { threads: THREADS });
  await searcher.prepare();
  const controller = new AbortController();
  const first = Promise.withResolvers();
  const onProgress = ({ matches }) => matches.ids.length > 0 && first.resolve();
  let running;
  const firstMatches = await lap(() => {
    running = searcher.search({ text: 'move legal count > 40' }, { signal: controller.signal, onProgress });
    return first.promise;
  });
  // The next search can end only once every thread has left the cancelled one.
  const cancel = await lap(async () => {
    controller.abort();
    await running.catch(() => undefined);
    await searcher.search({ text: 'cql(gamenumber 1 10000) mate' });
  });
  const everything = await lap(() => searcher.search({ text: '.' }));
  await searcher.close();
  return [
    ['First matches of a slow query', time(firstMatches)],
    ['Cancelling it, and a small search after that', time(cancel)],
    ['A query that matches every game', time(everything)],
  ];
}

const total = ({ results }) => results.reduce((sum, { milliseconds }) => sum + milliseconds, 0);

export async function measureScale(pgn, queries, folder) {
  const [small, large] = [1, COPIES].map((copies) => {
    const file = path.join(folder, `copies-${copies}.motif`);
    const importing = motif(
      'import',
      file,
      ...repeat(copies, () => pgn),
      '--keep-duplicates',
      '--threads',
      String(THREADS),
    );
    const searches = repeat(3, () => motifSearch(file, queries));
    return {
      file,
      importing,
      searching: {
        milliseconds: median(searches.map(total)),
        peakBytes: Math.max(...searches.map(({ peakBytes }) => peakBytes)),
      },
    };
  });
  const row = (name, part) => [
    name,
    time(small[part].milliseconds),
    time(large[part].milliseconds),
    times(large[part].milliseconds / small[part].milliseconds),
    size(large[part].peakBytes),
  ];
  printTable(
    ['Work', 'Once', 'Thirty times', 'Growth', 'Peak memory'],
    [row('Import', 'importing'), row('All the queries', 'searching')],
  );
  printTable(
    ['At thirty times the size', 'Time'],
    [...(await measureListing(large.file)), ...(await measureResponse(large.file))],
  );
}
