// The game list of a library with millions of distinct names: each call as the first after opening, and as the first after
// a small import.
//
//   node test/bench/lists.ts LIBRARY [PATTERN]     It adds a few games to the library, so give it a copy.
import { createWriteStream, rmSync } from 'node:fs';
import path from 'node:path';
import { Library } from '../../engine/library/library.ts';
import { SORT_KEYS } from '../../engine/library/types.ts';
import { motif, THREADS } from './process.ts';
import { printTable, time } from './table.ts';
import { playerName, variedGames, writeVariedGames } from './varied-games.ts';

const GAMES = 2_000_000;
const PAGE = 100;
const SMALL_IMPORT = 100;

const middlePage = (selection) => (library) => library.list(selection, library.info().games >> 1, PAGE);
const firstPage = (filter) => (library) => library.list({ filter, sort: { key: 'black' } }, 0, PAGE);
const regular = Array.from({ length: 100 }, (_, number) => playerName(number + 640)).find((name) =>
  /, [A-Z]/.test(name),
);

const CALLS = {
  ...Object.fromEntries(SORT_KEYS.map((key) => [`Sort by ${key}`, middlePage({ sort: { key, descending: true } })])),
  'Locate a game under a sort by site': (library) => library.listing.locate({ sort: { key: 'site' } }, 1234),
  'Filter by one letter of a player': firstPage({ player: 'k' }),
  'Filter by a full name': firstPage({ player: regular }),
  'Filter by a name that is not there': firstPage({ player: 'Quixote Xavier' }),
  'Filter by a person, side and outcome': firstPage({ people: [regular], color: 'black', outcomes: ['win'] }),
  'Filter by site': firstPage({ site: 'example' }),
  'Filter by event, dates and rating': firstPage({ event: 'open', dateFrom: '1990', minRating: 2000 }),
  'Filter by opening and speed': firstPage({ opening: 'english', speeds: ['blitz'] }),
  'Suggest players': (library) => library.suggest('player', 'k'),
  'Suggest sites': (library) => library.suggest('site', 'chess'),
  'Suggest people for one letter': (library) => library.people.find('k'),
  'Suggest people for a full name': (library) => library.people.find(regular),
  Charts: (library) => library.statistics(),
  'Charts of a person': (library) => library.statistics({ filter: { people: [regular] } }),
};

function lap(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export async function measureLists(file, pattern = /./) {
  const rows = [];
  for (const [name, call] of Object.entries(CALLS).filter(([name]) => pattern.test(name))) {
    const library = Library.open(file);
    const first = lap(() => call(library));
    const text = [...variedGames(SMALL_IMPORT, rows.length + 1)].join('');
    await library.importGames([{ text, name: 'more' }], { keepDuplicates: true, threads: 1 });
    rows.push([name, time(first), time(lap(() => call(library)))]);
    library.close();
  }
  printTable(['With three million names', 'First call', 'After a small import'], rows);
}

/** Makes the library in `folder` with the built command, and gives its path. */
export async function makeVariedLibrary(folder) {
  const [pgn, file] = ['varied.pgn', 'varied.motif'].map((name) => path.join(folder, name));
  const stream = createWriteStream(pgn);
  await writeVariedGames(stream, GAMES);
  stream.close();
  motif('import', file, pgn, '--threads', String(THREADS));
  rmSync(pgn);
  return file;
}

if (import.meta.main) await measureLists(process.argv[2], new RegExp(process.argv[3] ?? '.'));
