import { existsSync } from 'node:fs';
import type { Library } from '../../../engine/library/library.ts';
import { forgetAccount, listAccounts } from '../../../engine/online/accounts.ts';
import { fetchGames } from '../../../engine/online/fetch-games.ts';
import { formatSource, parseSource } from '../../../engine/online/sources.ts';
import type { Account, FetchProgress } from '../../../engine/online/types.ts';
import { readArguments, UsageError } from '../command.ts';
import { printReport } from '../import-report.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { withLibrary } from '../library-job.ts';
import { count, print, printError, showProgress } from '../terminal.ts';

export const help = `Usage: motif fetch LIBRARY [SOURCE...] [--own] [--json]
       motif fetch LIBRARY --list [--json]
       motif fetch LIBRARY --forget SOURCE...

Downloads games into a library, and creates the library if need be. The library
remembers its accounts: with no SOURCE, it fetches what is new for each.

  lichess:NAME      A player on lichess
  chess.com:NAME    A player on chess.com
  lichess-study:ID  A study on lichess
  twic:N[-M]        Issues of The Week in Chess

The address of a profile, a study or an issue does as well.

  --own     Mark these players' names as your own
  --json    Print {"imported", "duplicates", "skipped", "warnings"}
  --list    List the accounts, and fetch nothing
  --forget  Forget these accounts. Their games stay

MOTIF_LICHESS_URL, MOTIF_CHESSCOM_URL and MOTIF_TWIC_URL replace each site's
origin. MOTIF_CONTACT is an e-mail address to give the sites, and
MOTIF_LICHESS_TOKEN a token for private studies and faster downloads.`;

const LOOKS_LIKE_SOURCE = /^(lichess|chess\.com|twic|https?)[\w.-]*[:/]/i;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['LIBRARY', '[SOURCE]...'], {
    own: { type: 'boolean' },
    json: { type: 'boolean' },
    list: { type: 'boolean' },
    forget: { type: 'boolean' },
  });
  const { own, json, list, forget } = values;
  const [path, ...typed] = positionals;
  if (LOOKS_LIKE_SOURCE.test(path) && !/\.motif$/i.test(path) && !existsSync(path)) {
    throw new UsageError(`LIBRARY is missing before ${path}`);
  }
  if (list && (own || forget || typed.length > 0)) throw new UsageError('--list goes only with --json');
  if ((forget || own) && typed.length === 0) throw new UsageError('SOURCE is missing');
  const sources = typed.map(parseSource);

  async function work(library: Library): Promise<number> {
    if (list) {
      const accounts = listAccounts(library);
      await print(json ? JSON.stringify(accounts) : accounts.map(describe).join('\n') || 'No accounts');
      return 0;
    }
    if (forget) {
      for (const source of sources) {
        forgetAccount(library, source);
        await print(`Forgot ${formatSource(source)}`);
      }
      return 0;
    }
    const { signal } = watchForInterrupt();
    return printReport(await fetchGames(library, sources, { own, signal, onProgress: progress() }), 'fetch', json);
  }
  return withLibrary(path, work, { create: sources.length > 0 && !forget });
}

function describe({ source, games, own, closed, fetchedAt }: Account): string {
  const when =
    fetchedAt === null ? 'not fetched to the end' : `fetched ${new Date(fetchedAt).toISOString().slice(0, 10)}`;
  return `${source}: ${[count(games, 'game'), when, own && 'your own', closed && 'closed'].filter(Boolean).join(', ')}`;
}

/** A pause is told also without a terminal, where a minute's silence would look like a hang. */
function progress(): (progress: FetchProgress) => void {
  let waiting = false;
  return ({ file, fraction, imported, waitingSeconds }) => {
    const pause = waitingSeconds && count(waitingSeconds, 'second');
    if (pause && !waiting) printError(`${file}: the site asks for a pause. Waiting ${pause}.`);
    waiting = Boolean(pause);
    showProgress(fraction, `${count(imported, 'game')}, ${file}${pause ? `, waiting ${pause}` : ''}`);
  };
}
