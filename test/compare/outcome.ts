// What a run of a query came to, in a form that does not depend on how the PGN was laid out.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseCqlFlags } from '../../electron/cli/cql/flags.ts';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../engine/pgn/read.ts';
import { writeGame } from '../../engine/pgn/write.ts';
import { UserError } from '../../engine/user-error.ts';
import { waysFor } from './ways.ts';

const PEER_TIME_LIMIT_MS = 20_000;
/** CQL 6.2 cuts a comment short at about 4500 bytes. */
const SAFE_COMMENT_LENGTH = 4000;

function describeGame(game) {
  const notes = new Map([['tag Theme', game.tags.get('Theme') ?? '']]);
  const pending = [game.root];
  for (let id = 0; pending.length > 0; id++) {
    const node = pending.pop();
    notes.set(`position ${id}`, (node.comments ?? []).join(' ').replace(/\s+/g, ' ').trim());
    pending.push(...node.children.toReversed());
  }
  return { id: game.tags.get('Id'), notes };
}

const argumentsWith = (flags) => ['-s', '-i', 'in.pgn', '-o', 'out.pgn', ...flags, 'query.cql'];

/** Runs queries on one list of games, with Motif in this process and with CQL 6.2 in another. Flags are CQL's own. */
export class Arena {
  constructor(peer, games) {
    this.peer = path.resolve(peer);
    this.folder = mkdtempSync(path.join(tmpdir(), 'motif-compare-'));
    const numbered = games.map((game, index) => ({ ...game, tags: new Map(game.tags).set('Id', `${index + 1}`) }));
    const text = numbered.map(writeGame).join('');
    writeFileSync(path.join(this.folder, 'in.pgn'), text);
    this.ways = waysFor(text);
  }

  [Symbol.dispose]() {
    rmSync(this.folder, { recursive: true });
  }

  motif(text, flags, way = 'evaluator') {
    try {
      const { parseOptions, runOptions } = parseCqlFlags(argumentsWith(flags));
      const { query, diagnostics } = parseQuery(text, parseOptions);
      if (!query) return { rejected: diagnostics.find(({ severity }) => severity === 'error').message };
      const answer = this.ways[way](query, runOptions);
      return { ...answer, games: answer.games.map(describeGame) };
    } catch (error) {
      if (error instanceof UserError) return { rejected: error.message };
      throw error;
    }
  }

  /** Has `unusable` where CQL 6.2 gives no answer to compare with. */
  cql(text, flags) {
    writeFileSync(path.join(this.folder, 'query.cql'), text);
    let output;
    try {
      const settings = { cwd: this.folder, timeout: PEER_TIME_LIMIT_MS, stdio: 'pipe', maxBuffer: 1 << 28 };
      output = execFileSync(this.peer, argumentsWith(flags), settings);
    } catch (error) {
      const report = `${error.stdout}${error.stderr}`;
      if (error.code === 'ENOENT') throw error;
      if (error.code === 'ETIMEDOUT') return { unusable: 'too slow' };
      return error.status === 1 && !/internal/i.test(report) ? { rejected: report.trim() } : { unusable: 'crashed' };
    }
    const { games } = parsePgn(readFileSync(path.join(this.folder, 'out.pgn')));
    return { games: games.map(describeGame), printed: output.toString().split('\n') };
  }

  /** Compares each of Motif's ways with CQL 6.2, and gives the first difference or else the last way's outcome. */
  compare(text, flags) {
    const expected = this.cql(text, flags);
    if (expected.unusable) return { outcome: `CQL ${expected.unusable}` };
    let result;
    for (const way of ['evaluator', 'file', ...(flags.length === 0 ? ['library'] : [])]) {
      const actual = this.motif(text, flags, way);
      result = { ...difference(expected, actual, way), way, undecided: actual.undecided };
      // The scan skips work that cannot change the answer, and with it an incidental error.
      if (result.level || expected.rejected) break;
    }
    return result;
  }
}

export const idsOf = ({ games }) => games.map(({ id }) => id).join(' ');

/** `level` is the first at which the two differ, if any: rejected, games, totals, marks or comments. */
function difference(expected, actual, way) {
  const differ = (level, left, right) => ({ outcome: `differ in ${level}`, level, expected: left, actual: right });
  if (expected.rejected && actual.rejected) return { outcome: 'both rejected' };
  if (expected.rejected || actual.rejected) return differ('rejected', expected.rejected, actual.rejected);
  if (idsOf(expected) !== idsOf(actual)) return differ('games', idsOf(expected), idsOf(actual));
  const total = actual.printed.find((line) => !expected.printed.includes(line));
  if (total) return differ('totals', expected.printed.filter((line) => /^\w+: /.test(line)).join('; '), total);
  const same = { outcome: actual.games.length > 0 ? 'same, with matches' : 'same, without matches' };
  if (way === 'library') return same;

  const pairs = actual.games.flatMap(({ id, notes }, index) =>
    [...notes].map(([key, note]) => [`game ${id}, ${key}: `, expected.games[index].notes.get(key) ?? '', note]),
  );
  if (pairs.some(([, , note]) => note.length > SAFE_COMMENT_LENGTH)) return { outcome: 'CQL cut a comment short' };
  const isMarked = (note) => /\bCQL\b/.test(note);
  const marks = pairs.find(([, left, right]) => isMarked(left) !== isMarked(right));
  const [place, left, right] = marks ?? pairs.find(([, first, second]) => first !== second) ?? [];
  return place ? differ(marks ? 'marks' : 'comments', place + left, place + right) : same;
}
