import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { repeat, THREADS } from './process.ts';
import { Games } from './queries.ts';
import { SUITES } from './suites.ts';
import { printTable } from './table.ts';

const USAGE = `Usage: npm run bench -- MASTERS.pgn [options]

  --only SUITES        Some of ${Object.keys(SUITES).join(',')}
  --cql PROGRAM        CQL 6.2
  --scoutfish PROGRAM  Scoutfish
  --scid PROGRAM       Scid's Tcl interpreter, tkscid
  --studies FILE       The studies that come with CQL 6.2
  --examples FOLDER    The example queries that come with it
  --themes N           How many of the gallery's themes to run, evenly spread (default: 10)

Run \`npm run build\` first. What needs a peer or a file is left out without it.`;

const STUDY_COPIES = 100;

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { ...text, default: Object.keys(SUITES).join() },
    cql: text,
    scoutfish: text,
    scid: text,
    studies: text,
    examples: text,
    themes: { ...text, default: '10' },
  },
});
const suites = values.only.split(',');
if (positionals.length !== 1 || !suites.every((name) => name in SUITES)) {
  console.error(USAGE);
  process.exit(1);
}

const options = { ...values, masters: path.resolve(positionals[0]) };
const programPath = (program) => (program?.includes('/') ? path.resolve(program) : program);
const peers = Object.fromEntries(['cql', 'scoutfish', 'scid'].map((name) => [name, programPath(options[name])]));
const folder = mkdtempSync(path.join(tmpdir(), 'motif-bench-'));

function once(make) {
  let made;
  return () => (made ??= make());
}

const masters = once(() => new Games(options.masters, folder, peers));
const studies = once(() => {
  const pgn = path.join(folder, 'repeated-studies.pgn');
  const copy = [readFileSync(options.studies), Buffer.from('\n')];
  writeFileSync(pgn, Buffer.concat(repeat(STUDY_COPIES, () => copy).flat()));
  return new Games(pgn, folder, peers);
});

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, ${THREADS} threads, Node ${process.versions.node}\n`);
  const summary = [];
  for (const name of suites)
    summary.push(...((await SUITES[name]({ masters, studies, options, folder, peers })) ?? []));
  printTable(['Work', 'Result'], summary);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
