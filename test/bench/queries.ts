// A folder of queries, run on an open library, by `motif cql` and by CQL 6.2.
import { createHash } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { cqlArguments, gameNumbersIn, scidImport } from './peers.ts';
import { geometricMean, median, motif, motifSearch, repeat, THREADS, timed } from './process.ts';
import { printTable, time, times } from './table.ts';

export const RUNS = 3;

export const queriesIn = (directory) =>
  readdirSync(directory)
    .filter((name) => name.endsWith('.cql'))
    .sort()
    .map((name) => path.resolve(directory, name));

export const ownQueries = (name) => queriesIn(path.join(import.meta.dirname, 'queries', name));
export const digest = (numbers) => createHash('sha256').update(numbers.join(' ')).digest('hex').slice(0, 12);
export const spread = (ratios) =>
  `geometric mean ${times(geometricMean(ratios))}, lowest ${times(Math.min(...ratios))}`;

/** A PGN file, and a library with nothing of it left out, so that game numbers are those of the file. */
export class Games {
  constructor(pgn, folder, peers) {
    Object.assign(this, { pgn, folder, peers });
    this.library = path.join(folder, `${path.basename(pgn, '.pgn')}.motif`);
    this.output = path.join(folder, 'out.pgn');
    motif('import', this.library, pgn, '--keep-duplicates');
  }

  /** A new import, and Scid's. Gives the result's text, and the library's path. */
  measureImport() {
    const library = path.join(this.folder, 'imported.motif');
    const rounds = repeat(RUNS, () => {
      rmSync(library, { force: true });
      const ours = motif('import', library, this.pgn, '--threads', String(THREADS)).milliseconds;
      return { ours, theirs: this.peers.scid && scidImport(this.peers.scid, this.pgn, this.folder) };
    });
    const [ours, theirs] = ['ours', 'theirs'].map((side) => median(rounds.map((round) => round[side])));
    return { library, text: theirs ? `${times(theirs / ours)} (${time(ours)} against ${time(theirs)})` : time(ours) };
  }

  runMotifCql(query) {
    return motif('cql', ...cqlArguments(this.pgn, query, this.output)).milliseconds;
  }

  runCql(query) {
    return timed(this.peers.cql, cqlArguments(this.pgn, query, this.output), { cwd: this.folder }).milliseconds;
  }

  /** Prints a table, and gives its rows. With `baseline`, that time stands for CQL's on every query. */
  measure(title, queries, baseline) {
    const searches = repeat(RUNS, () => motifSearch(this.library, queries).results);
    const rows = queries.map((query, index) => {
      const { numbers } = searches[0][index];
      const search = median(searches.map((results) => results[index].milliseconds));
      const row = { name: path.basename(query, '.cql'), numbers, search, file: this.runMotifCql(query), cql: baseline };
      const answers = [gameNumbersIn(this.output)];
      if (this.peers.cql && !baseline) {
        row.cql = this.runCql(query);
        answers.push(gameNumbersIn(this.output));
      }
      return { ...row, same: answers.every((answer) => digest(answer) === digest(numbers)) };
    });
    const cells = ({ name, numbers, same, search, file, cql }) => [
      name,
      numbers.length.toLocaleString('en'),
      same ? 'yes' : 'NO',
      cql ? time(cql) : '',
      time(search),
      cql ? times(cql / search) : '',
      time(file),
      cql ? times(cql / file) : '',
    ];
    printTable([title, 'Games', 'Same', 'CQL 6.2', 'Library', 'Ratio', '`motif cql`', 'Ratio'], rows.map(cells));
    if (rows.some(({ same }) => !same)) process.exitCode = 1;
    return rows;
  }
}

/** The lines of a summary: how these rows stand against CQL, if it ran. */
export function againstCql(name, rows) {
  if (!rows[0]?.cql) return [];
  return [
    [
      `${rows.length} ${name}, on an open library, against CQL 6.2`,
      spread(rows.map(({ cql, search }) => cql / search)),
    ],
    ['The same by `motif cql`', spread(rows.map(({ cql, file }) => cql / file))],
  ];
}
