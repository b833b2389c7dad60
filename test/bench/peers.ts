// The other programs, run as their users would run them.
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { THREADS, timed } from './process.ts';

/** The arguments that CQL and `motif cql` both take. */
export const cqlArguments = (pgn, query, output) => [
  '-threads',
  String(THREADS),
  '-input',
  pgn,
  '-output',
  output,
  query,
];

/** The games of an annotated PGN file, in its order. */
export function gameNumbersIn(output) {
  return [...readFileSync(output, 'latin1').matchAll(/Game\s+number\s+(\d+)/g)].map(([, number]) => Number(number));
}

/** Builds Scoutfish's index, and gives a function that times a query by Scoutfish's own clock. */
export function scoutfishOn(program, pgn, folder) {
  symlinkSync(pgn, path.join(folder, 'games.pgn'));
  timed(program, ['make', 'games.pgn'], { cwd: folder });
  return (query) => {
    const input = `setoption name threads value ${THREADS}\nscout games.scout ${JSON.stringify(query)}\nisready\nquit\n`;
    return Number(/"processing time \(ms\)": (\d+)/.exec(timed(program, [], { cwd: folder, input }).stdout)[1]);
  };
}

/** `program` is Scid's Tcl interpreter. */
export function scidImport(program, pgn, folder) {
  for (const extension of ['si4', 'sg4', 'sn4']) rmSync(path.join(folder, `scid.${extension}`), { force: true });
  const script = path.join(folder, 'import.tcl');
  writeFileSync(
    script,
    `set base [sc_base create SCID4 scid]\nsc_base import $base {${pgn}}\nsc_base close $base\nexit\n`,
  );
  return timed(program, [script], { cwd: folder }).milliseconds;
}
