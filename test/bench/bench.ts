import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { sharedPath } from '../support/shared.ts';
import { cqlArguments, gameNumbersIn, scidImport, scoutfishOn } from './peers.ts';
import { geometricMean, median, motif, motifSearch, repeat, THREADS, timed } from './process.ts';
import { measureScale } from './scale.ts';
import { printTable, size, time, times } from './table.ts';

const USAGE = `Usage: npm run bench -- GAMES.pgn [options]

  --cql PROGRAM        CQL 6.2
  --scoutfish PROGRAM  Scoutfish
  --scid PROGRAM       Scid's Tcl interpreter, tkscid
  --queries FOLDER     The benchmark queries, with expected.json (default: ../shared/bench)
  --themes N           How many of the gallery's themes to run, evenly spread (default: 12)
  --scale              Also measure a library of ten copies of the games

Run \`npm run build\` first. What needs a peer is left out without it.`;

const THEMES = path.join(import.meta.dirname, '../../resources/themes');
const RUNS = 3;

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cql: text,
    scoutfish: text,
    scid: text,
    queries: { ...text, default: sharedPath('bench') },
    themes: { ...text, default: '12' },
    scale: { type: 'boolean' },
  },
});
if (positionals.length !== 1 || !existsSync(options.queries)) {
  console.error(USAGE);
  process.exit(1);
}

const pgn = path.resolve(positionals[0]);
const folder = mkdtempSync(path.join(tmpdir(), 'motif-bench-'));
const library = path.join(folder, 'games.motif');
const output = path.join(folder, 'out.pgn');
const summary = [];

const queriesIn = (directory) =>
  readdirSync(directory)
    .filter((name) => name.endsWith('.cql'))
    .sort()
    .map((name) => path.resolve(directory, name));
const programPath = (program) => (program.includes('/') ? path.resolve(program) : program);
const nameOf = (query) => path.basename(query, '.cql');
const digest = (numbers) => createHash('sha256').update(numbers.join(' ')).digest('hex').slice(0, 12);
const spread = (ratios) => `geometric mean ${times(geometricMean(ratios))}, lowest ${times(Math.min(...ratios))}`;

function measureImport() {
  const rounds = repeat(RUNS, () => {
    rmSync(library, { force: true });
    const ours = motif('import', library, pgn, '--threads', String(THREADS)).milliseconds;
    return { ours, theirs: options.scid && scidImport(programPath(options.scid), pgn, folder) };
  });
  const [ours, theirs] = ['ours', 'theirs'].map((side) => median(rounds.map((round) => round[side])));
  summary.push([
    '`motif import` against Scid',
    theirs ? `${times(theirs / ours)} (${time(ours)} against ${time(theirs)})` : time(ours),
  ]);
  const bytes = statSync(library).size;
  summary.push(["Library file against the PGN's size", `${(bytes / statSync(pgn).size).toFixed(2)} (${size(bytes)})`]);
  // Game numbers must be those of the file, so the searches get a library with nothing left out.
  rmSync(library);
  motif('import', library, pgn, '--keep-duplicates');
}

function measureQueries(queries) {
  const searches = repeat(RUNS, () => motifSearch(library, queries).results);
  return queries.map((query, index) => {
    const { numbers } = searches[0][index];
    const row = {
      name: nameOf(query),
      numbers,
      search: median(searches.map((results) => results[index].milliseconds)),
    };
    row.file = motif('cql', ...cqlArguments(pgn, query, output)).milliseconds;
    const answers = [gameNumbersIn(output)];
    if (options.cql) {
      row.cql = timed(programPath(options.cql), cqlArguments(pgn, query, output)).milliseconds;
      answers.push(gameNumbersIn(output));
    }
    return { ...row, same: answers.every((answer) => digest(answer) === digest(numbers)) };
  });
}

function printQueries(title, rows) {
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
}

function compareWithRecord(rows) {
  const file = path.join(options.queries, 'expected.json');
  const expected = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const agreeing = rows.filter(({ name, numbers }) => expected[name]?.games === digest(numbers));
  summary.push(['Queries whose games are those of expected.json', `${agreeing.length} of ${rows.length}`]);
  if (!options.scoutfish) return;
  const scout = scoutfishOn(programPath(options.scoutfish), pgn, folder);
  const shared = rows
    .filter(({ name }) => expected[name]?.scoutfish)
    .map(({ name, search }) => ({ name, search, theirs: median(repeat(RUNS, () => scout(expected[name].scoutfish))) }));
  printTable(
    ['Query', 'Scoutfish', 'Library', 'Ratio'],
    shared.map(({ name, search, theirs }) => [name, time(theirs), time(search), times(theirs / search)]),
  );
  summary.push([
    `${shared.length} queries against Scoutfish's own clock`,
    spread(shared.map(({ search, theirs }) => theirs / search)),
  ]);
}

try {
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, ${THREADS} threads, Node ${process.versions.node}, ${size(statSync(pgn).size)} of PGN\n`,
  );
  measureImport();
  const queries = queriesIn(options.queries);
  const rows = measureQueries(queries);
  printQueries('Query', rows);
  compareWithRecord(rows);

  const gallery = queriesIn(THEMES);
  const count = Math.min(Number(options.themes), gallery.length);
  const themes =
    count > 0 ? measureQueries(repeat(count, (_, index) => gallery[Math.floor((index * gallery.length) / count)])) : [];
  if (count > 0) printQueries('Theme', themes);
  if (options.cql) {
    summary.push([
      `${rows.length} queries on an open library against CQL 6.2`,
      spread(rows.map(({ cql, search }) => cql / search)),
    ]);
    if (count > 0)
      summary.push([
        `${count} themes on an open library against CQL 6.2`,
        spread(themes.map(({ cql, search }) => cql / search)),
      ]);
    summary.push([
      '`motif cql` against CQL 6.2, all those queries',
      spread([...rows, ...themes].map(({ cql, file }) => cql / file)),
    ]);
  }
  printTable(['Work', 'Result'], summary);
  if (options.scale) await measureScale(pgn, queries, folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
