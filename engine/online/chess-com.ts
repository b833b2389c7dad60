import * as z from 'zod';
import type { Delivery } from './delivery.ts';
import { failedBy, FetchError } from './fetch-error.ts';
import type { Site } from './site.ts';

const READABLE = ['chess', 'chess960'];
/** The site's data may be a day old, so a month can gain games after it has ended. */
const SETTLING_MS = 3 * 24 * 3600 * 1000;

/** More than this, and the fault is not with the months. */
const MOST_FAILED_IN_ROW = 2;

const Archives = z.object({ archives: z.array(z.string()) });
const Month = z.object({
  games: z.array(
    z.object({ url: z.string().max(500), rules: z.string().max(100).default('chess'), pgn: z.string().nullish() }),
  ),
});

const Known = z.object({ seen: z.array(z.string()), etag: z.string().optional() });
type Known = z.infer<typeof Known>;

/** Months are written `2024/03`. All up to `through` are dealt with, but for the `open` ones, which may gain games. */
const Cursor = z
  .object({ through: z.string(), open: z.record(z.string(), Known), renamed: z.string().optional() })
  .catch({ through: '', open: {} });

const playerPath = (name: string): string => `/pub/player/${name.toLowerCase()}`;

function isSettled(month: string): boolean {
  const [year, number] = month.split('/').map(Number);
  return Date.now() > Date.UTC(year, number) + SETTLING_MS;
}

async function requireOpen(site: Site, name: string): Promise<void> {
  const { status } = await site.retrying(async () => {
    const reply = await site.get(playerPath(name));
    return reply.status === 200 ? reply.json(z.object({ status: z.string().optional() })) : { status: '' };
  });
  if (status?.startsWith('closed')) throw new FetchError('closed', `The chess.com account ${name} is closed.`);
}

/** Only the year and month are taken from each listed address, so the list cannot lead anywhere else. */
async function listMonths(site: Site, name: string): Promise<{ months: string[]; renamed?: string }> {
  const reply = await site.get(`${playerPath(name)}/games/archives`);
  if (reply.status === 410)
    throw new FetchError('closed', `The chess.com account ${name} is closed and gone for good.`);
  if (reply.status !== 200)
    throw new FetchError('unknown', `chess.com has no account named ${name}. Check the spelling.`);
  const months = (await reply.json(Archives)).archives.map((url) => /\/(\d{4}\/\d\d)\/?$/.exec(url)?.[1]);
  if (!months.every((month) => month !== undefined)) throw reply.garbled();
  const renamed = /\/pub\/player\/([\w-]+)\/games\/archives$/.exec(reply.movedTo ?? '')?.[1];
  return { months: [...new Set(months)].sort(), renamed };
}

/** What is new in a month, and what is then known of it: nothing, if it is gone for good. */
async function readMonth(site: Site, path: string, known: Known): Promise<Partial<Delivery> & { known?: Known }> {
  const reply = await site.get(path, known.etag ? { 'If-None-Match': known.etag } : {});
  if (reply.status === 304) return { known };
  if (reply.status === 410) return {};
  if (reply.status === 404) throw new FetchError('unknown', 'chess.com lists a month that it does not give out.');
  const seen = new Set(known.seen);
  const fresh = (await reply.json(Month)).games.filter(({ url }) => !seen.has(url) && seen.add(url));
  return {
    games: fresh.filter(({ rules }) => READABLE.includes(rules)).map(({ url, pgn }) => ({ link: url, pgn: pgn ?? '' })),
    otherVariants: fresh.map(({ rules }) => rules).filter((rules) => !READABLE.includes(rules)),
    known: { seen: [...seen], etag: reply.headers.get('ETag') ?? undefined },
  };
}

export async function* chessComGames(site: Site, typedName: string, stored: unknown): AsyncGenerator<Delivery> {
  let cursor = Cursor.parse(stored);
  let name = cursor.renamed ?? typedName;
  const { months, renamed = cursor.renamed } = await site
    .retrying(() => listMonths(site, name))
    .catch(async (error: unknown) => {
      if (failedBy(error, 'unknown', 'refused')) await requireOpen(site, name);
      throw error;
    });
  name = renamed ?? name;
  cursor = { ...cursor, renamed };

  const wanted = months.filter((month) => month > cursor.through || month in cursor.open);
  let failedInRow = 0;
  for (const [index, month] of wanted.entries()) {
    const { [month]: before = { seen: [] }, ...open } = cursor.open;
    const { known, ...content } = await site
      .retrying(() => readMonth(site, `${playerPath(name)}/games/${month}`, before))
      .catch((error: unknown): Awaited<ReturnType<typeof readMonth>> => {
        // A month that the site cannot give stays open for the next time, and must not block those after it.
        if (!failedBy(error, 'unknown', 'garbled', 'broken') || failedInRow === MOST_FAILED_IN_ROW) throw error;
        return { known: before, failure: `${name}'s games of ${month} are missing. ${error.message}` };
      });
    failedInRow = content.failure ? failedInRow + 1 : 0;
    if (known && (content.failure || month === months.at(-1) || !isSettled(month))) open[month] = known;
    else if (!known) content.failure = `chess.com no longer has ${name}'s games of ${month}.`;
    cursor = { ...cursor, open, through: month > cursor.through ? month : cursor.through };
    yield { ...content, cursor, fraction: (index + 1) / wanted.length };
  }
  // Last, since the site may still give out the games of a closed account.
  await requireOpen(site, name);
  yield { cursor, fraction: 1 };
}
