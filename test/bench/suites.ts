// Each suite prints its tables, and gives its lines for the summary.
import { createWriteStream, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { measureExplorer } from './explorer.ts';
import { makeVariedLibrary, measureLists } from './lists.ts';
import { writeOnlineGames } from './online-games.ts';
import { scoutfishOn } from './peers.ts';
import { median, repeat } from './process.ts';
import { againstCql, digest, Games, ownQueries, queriesIn, RUNS, spread } from './queries.ts';
import { measureReview } from './review.ts';
import { measureScale } from './scale.ts';
import { printTable, size, time, times } from './table.ts';

const THEMES = path.join(import.meta.dirname, '../../resources/themes');
const EXPECTED = path.join(import.meta.dirname, 'queries/masters/expected.json');
const ONLINE_GAMES = 100_000;
const SHORT_RUNS = 9;

function againstRecord(rows, { pgn, folder, peers }) {
  const expected = JSON.parse(readFileSync(EXPECTED, 'utf8'));
  const agreeing = rows.filter(({ name, numbers }) => expected[name]?.games === digest(numbers));
  const lines = [['Queries whose games are those of expected.json', `${agreeing.length} of ${rows.length}`]];
  if (!peers.scoutfish) return lines;
  const scout = scoutfishOn(peers.scoutfish, pgn, folder);
  const shared = rows
    .filter(({ name }) => expected[name]?.scoutfish)
    .map(({ name, search }) => ({ name, search, theirs: median(repeat(RUNS, () => scout(expected[name].scoutfish))) }));
  printTable(
    ['Query', 'Scoutfish', 'Library', 'Ratio'],
    shared.map(({ name, search, theirs }) => [name, time(theirs), time(search), times(theirs / search)]),
  );
  return [
    ...lines,
    [
      `${shared.length} queries against Scoutfish's own clock`,
      spread(shared.map(({ search, theirs }) => theirs / search)),
    ],
  ];
}

/** For queries that CQL 6.2 lacks or is very slow on: against its time for reading the games alone. */
function againstReading(games, kind, queries) {
  const nothing = path.join(games.folder, 'false.cql');
  writeFileSync(nothing, 'cql() false\n');
  const baseline = games.peers.cql && games.runCql(nothing);
  return againstCql(`${kind} queries (CQL on \`false\`)`, games.measure(`A ${kind} query`, queries, baseline));
}

export const SUITES = {
  masters({ masters }) {
    const games = masters();
    const { library, text } = games.measureImport();
    const bytes = statSync(library).size;
    const rows = games.measure('Query', ownQueries('masters'));
    return [
      ['Masters: `motif import` against Scid', text],
      ["Library file against the PGN's size", `${(bytes / statSync(games.pgn).size).toFixed(2)} (${size(bytes)})`],
      ...againstCql('queries', rows),
      ...againstRecord(rows, games),
    ];
  },

  themes({ masters, options }) {
    // CQL 6.2 has no evaluations, clocks or speculative moves.
    const gallery = queriesIn(THEMES).filter(
      (file) => !/\b(eval|clock)\b|\blegal\b.* : /.test(readFileSync(file, 'utf8').replace(/\/\/.*/g, '')),
    );
    const count = Math.min(Number(options.themes), gallery.length);
    const chosen = repeat(count, (_, index) => gallery[Math.floor((index * gallery.length) / count)]);
    return againstCql('themes', masters().measure('Theme', chosen));
  },

  cliffs: ({ masters }) => againstReading(masters(), 'hard', ownQueries('cliffs')),
  speculative: ({ masters }) => againstReading(masters(), 'speculative', ownQueries('speculative')),

  studies({ studies, options, folder, peers }) {
    if (!options.studies) return [];
    const games = studies();
    const queries = ownQueries('variations');
    const lines = againstCql('queries with `variations`', games.measure('In studies', queries));
    if (!peers.cql) return lines;
    const few = new Games(path.resolve(options.studies), folder, peers);
    const [ours, theirs] = ['runMotifCql', 'runCql'].map((run) =>
      median(repeat(SHORT_RUNS, (_, index) => few[run](queries[index]))),
    );
    return [
      ...lines,
      [
        "`motif cql` on the studies once, against CQL's time",
        `${times(ours / theirs)} (${time(ours)} against ${time(theirs)})`,
      ],
    ];
  },

  examples: ({ studies, options }) =>
    options.studies && options.examples
      ? againstCql('examples of CQL', studies().measure('Example', queriesIn(options.examples)))
      : [],

  async online({ options, folder, peers }) {
    const pgn = path.join(folder, 'online.pgn');
    const stream = createWriteStream(pgn);
    await writeOnlineGames(stream, options.masters, ONLINE_GAMES);
    stream.close();
    const games = new Games(pgn, folder, peers);
    return [
      ['Online games: `motif import` against Scid', games.measureImport().text],
      ...againstCql('queries on tags and comments', games.measure('In online games', ownQueries('online'))),
    ];
  },

  review: ({ masters, folder }) => measureReview(masters().library, folder),
  explorer: ({ masters }) => measureExplorer(masters().library),
  lists: async ({ folder }) => measureLists(await makeVariedLibrary(folder)),
  scale: ({ options, folder }) => measureScale(options.masters, ownQueries('masters'), folder),
};
