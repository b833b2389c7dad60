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
import { searchGames } from '../support/search-games.ts';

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
    this.games = parsePgn(text).games;
  }

  [Symbol.dispose]() {
    rmSync(this.folder, { recursive: true });
  }

  motif(text, flags) {
    try {
      const { parseOptions, runOptions: options } = parseCqlFlags(argumentsWith(flags));
      const { query, diagnostics } = parseQuery(text, parseOptions);
      if (!query) return { rejected: diagnostics.find(({ severity }) => severity === 'error').message };
      return { games: searchGames(query, this.games, { options }).map(({ annotated }) => describeGame(annotated)) };
    } catch (error) {
      if (error instanceof UserError) return { rejected: error.message };
      throw error;
    }
  }

  /** Has `unusable` where CQL 6.2 gives no answer to compare with. */
  cql(text, flags) {
    writeFileSync(path.join(this.folder, 'query.cql'), text);
    try {
      const settings = { cwd: this.folder, timeout: PEER_TIME_LIMIT_MS, stdio: 'pipe', maxBuffer: 1 << 28 };
      execFileSync(this.peer, argumentsWith(flags), settings);
    } catch (error) {
      const report = `${error.stdout}${error.stderr}`;
      if (error.code === 'ENOENT') throw error;
      if (error.code === 'ETIMEDOUT') return { unusable: 'too slow' };
      return error.status === 1 && !/internal/i.test(report) ? { rejected: report.trim() } : { unusable: 'crashed' };
    }
    return { games: parsePgn(readFileSync(path.join(this.folder, 'out.pgn'))).games.map(describeGame) };
  }

  /** `level` is the first at which the two differ, if any: rejected, games, marks or comments. */
  compare(text, flags) {
    const expected = this.cql(text, flags);
    if (expected.unusable) return { outcome: `CQL ${expected.unusable}` };
    const actual = this.motif(text, flags);
    const differ = (level, left, right) => ({ outcome: `differ in ${level}`, level, expected: left, actual: right });
    if (expected.rejected && actual.rejected) return { outcome: 'both rejected' };
    if (expected.rejected || actual.rejected) return differ('rejected', expected.rejected, actual.rejected);
    const [expectedIds, actualIds] = [expected, actual].map(({ games }) => games.map(({ id }) => id).join(' '));
    if (expectedIds !== actualIds) return differ('games', expectedIds, actualIds);

    const pairs = actual.games.flatMap(({ id, notes }, index) =>
      [...notes].map(([key, note]) => [`game ${id}, ${key}: `, expected.games[index].notes.get(key) ?? '', note]),
    );
    if (pairs.some(([, , note]) => note.length > SAFE_COMMENT_LENGTH)) return { outcome: 'CQL cut a comment short' };
    const isMarked = (note) => /\bCQL\b/.test(note);
    const marks = pairs.find(([, left, right]) => isMarked(left) !== isMarked(right));
    const [place, left, right] = marks ?? pairs.find(([, first, second]) => first !== second) ?? [];
    if (place) return differ(marks ? 'marks' : 'comments', place + left, place + right);
    return { outcome: actualIds ? 'same, with matches' : 'same, without matches' };
  }
}
