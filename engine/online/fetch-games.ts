import type { Library } from '../library/library.ts';
import type { ImportReport } from '../library/types.ts';
import { UserError } from '../user-error.ts';
import { cursorOf, isRemembered, listAccounts, setCursor, updateAccount } from './accounts.ts';
import { chessComGames } from './chess-com.ts';
import type { Delivery } from './delivery.ts';
import { FetchError } from './fetch-error.ts';
import { lichessGames, lichessStudy } from './lichess.ts';
import { setOwnName } from './own-names.ts';
import { Receiver } from './receiver.ts';
import { siteSettings, type Environment } from './site-settings.ts';
import { Site, type SiteOptions } from './site.ts';
import { formatSource, keyOf } from './sources.ts';
import { twicIssues } from './twic.ts';
import type { FetchProgress, SiteName, Source } from './types.ts';

export interface FetchOptions extends Pick<SiteOptions, 'second'> {
  /** Marks the players' names as the user's own. */
  own?: boolean;
  /** Ends the fetch early. What has arrived is stored, and is in the report. */
  signal?: AbortSignal;
  onProgress?: (progress: FetchProgress) => void;
  environment?: Environment;
}

const siteNameOf = ({ kind }: Source): SiteName => (kind === 'lichess-study' ? 'lichess' : kind);

function deliveriesOf(site: Site, source: Source, cursor: unknown): AsyncGenerator<Delivery> {
  switch (source.kind) {
    case 'lichess':
      return lichessGames(site, source.name, cursor);
    case 'chess.com':
      return chessComGames(site, source.name, cursor);
    case 'lichess-study':
      return lichessStudy(site, source.id);
    case 'twic':
      return twicIssues(site, source.first, source.last, cursor);
  }
}

function distinct(sources: Source[]): Source[] {
  const keys = sources.map(keyOf);
  return sources.filter((_, index) => keys.indexOf(keys[index]) === index);
}

function openAccounts(library: Library, report: ImportReport): Source[] {
  const accounts = listAccounts(library);
  if (accounts.length === 0) {
    throw new UserError('The library remembers no account yet. Name one, such as lichess:NAME or chess.com:NAME.');
  }
  for (const { source } of accounts.filter(({ closed }) => closed)) {
    report.warnings.push({ file: source, line: 0, message: 'The account is closed, so it was not asked for.' });
  }
  return accounts.filter(({ closed }) => !closed).map(({ site, name }) => ({ kind: site, name }));
}

function noteOutcome(library: Library, source: Source, { whole, closed }: { whole: boolean; closed: boolean }): void {
  if (!('name' in source)) {
    if (whole) setCursor(library, source, undefined);
  } else if (whole) updateAccount(library, source, () => ({ fetchedAt: Date.now(), closed: false }));
  else if (closed && isRemembered(library, source)) updateAccount(library, source, () => ({ closed }));
}

/**
 * Imports what is new in each source, or without any in each account that the library remembers. A source that fails
 * is in the report's `failures`, and does not stop the others.
 */
export async function fetchGames(library: Library, named: Source[], options: FetchOptions = {}): Promise<ImportReport> {
  const { own, signal, onProgress, environment = process.env, second } = options;
  // It also shows that the library can be written to, before anything is downloaded.
  const report = await library.importGames([]);
  const sources = named.length > 0 ? distinct(named) : openAccounts(library, report);

  let place = { file: '', fraction: 0 };
  const tell = (waitingSeconds?: number): void => {
    const { imported, duplicates, skipped } = report;
    onProgress?.({ ...place, imported, duplicates, skipped, waitingSeconds });
  };
  const connect = (name: SiteName): Site => new Site(siteSettings(name, environment), { signal, second, onWait: tell });
  const sites = new Map([...new Set(sources.map(siteNameOf))].map((name) => [name, connect(name)]));

  for (const [index, source] of sources.entries()) {
    const file = formatSource(source);
    const reach = (fraction: number): void => {
      place = { file, fraction: (index + Math.min(1, fraction)) / sources.length };
      tell();
    };
    const receiver = new Receiver(library, source, report);
    const earlierFailures = report.failures.length;
    let failure: FetchError | undefined;
    reach(0);
    try {
      const site = sites.get(siteNameOf(source)) as Site;
      for await (const delivery of deliveriesOf(site, source, cursorOf(library, source))) {
        await receiver.add(delivery);
        reach(delivery.fraction);
        signal?.throwIfAborted();
      }
    } catch (error) {
      if (error instanceof FetchError) failure = error;
      else if (signal?.aborted && !(error instanceof UserError)) report.cancelled = true;
      else throw error;
    }
    await receiver.finish();
    if (failure) report.failures.push({ file, message: failure.message });
    const closed = failure?.reason === 'closed';
    noteOutcome(library, source, { whole: !report.cancelled && report.failures.length === earlierFailures, closed });
    if (own && named.length > 0 && 'name' in source && isRemembered(library, source))
      setOwnName(library, source.name, true);
    if (report.cancelled) break;
  }
  return report;
}
