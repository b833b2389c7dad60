import * as z from 'zod';
import type { Delivery } from './delivery.ts';
import { FetchError } from './fetch-error.ts';
import type { Site } from './site.ts';

/** lichess refuses a `since` before this. */
const EARLIEST_SINCE = 1356998400070;
const RUNNING = ['created', 'started'];
const READABLE = ['standard', 'chess960', 'fromPosition'];

// Variants are left out here rather than by `perfType`, whose index has lost games.
const PARAMETERS = 'sort=dateAsc&ongoing=true&finished=true&pgnInJson=true&clocks=true&evals=true&opening=true';

const Line = z.object({
  id: z.string().max(100),
  createdAt: z.number(),
  status: z.string().default(''),
  variant: z.string().max(100).default('standard'),
  pgn: z.string().optional(),
});
type Line = z.infer<typeof Line>;

/** Games are listed by the time of their start. All up to `through` are dealt with, but for those still `running`. */
const Cursor = z
  .object({ through: z.number(), idsAtThrough: z.array(z.string()), running: z.record(z.string(), z.number()) })
  .catch({ through: 0, idsAtThrough: [], running: {} });
type Cursor = z.infer<typeof Cursor>;

const isNew = ({ through, idsAtThrough, running }: Cursor, { id, createdAt }: Line): boolean =>
  Object.hasOwn(running, id) || createdAt > through || (createdAt === through && !idsAtThrough.includes(id));

function advanced({ through, idsAtThrough, running }: Cursor, { id, createdAt, status }: Line): Cursor {
  const others = Object.entries(running).filter(([other]) => other !== id);
  const earlierIds = createdAt > through ? [] : idsAtThrough;
  return {
    through: Math.max(through, createdAt),
    idsAtThrough: createdAt < through ? idsAtThrough : [...new Set([...earlierIds, id])],
    running: Object.fromEntries(RUNNING.includes(status) ? [...others, [id, createdAt]] : others),
  };
}

function contentOf({ id, status, variant, pgn }: Line): Partial<Delivery> {
  if (RUNNING.includes(status)) return {};
  if (!READABLE.includes(variant)) return { otherVariants: [variant] };
  return { games: [{ link: `lichess.org/${id}`, pgn: pgn ?? '' }] };
}

/** lichess answers 404 for an unknown account, a closed one, and a program that it does not like. */
async function whyMissing(site: Site, name: string): Promise<FetchError> {
  const reply = await site.get(`/api/user/${name}`);
  if (reply.status !== 200) {
    const doubt = reply.isPage ? ' If it is right, lichess has refused the request.' : '';
    return new FetchError('unknown', `lichess has no account named ${name}. Check the spelling.${doubt}`);
  }
  const { disabled } = await reply.json(z.object({ disabled: z.boolean().optional() }));
  return disabled
    ? new FetchError('closed', `The lichess account ${name} is closed.`)
    : new FetchError('refused', `lichess knows ${name}, but refused to give out the games.`);
}

async function* linesSince(site: Site, name: string, since: number): AsyncGenerator<Line> {
  const path = `/api/games/user/${name}?${PARAMETERS}${since >= EARLIEST_SINCE ? `&since=${since}` : ''}`;
  const reply = await site.get(path, { Accept: 'application/x-ndjson' });
  if (reply.status !== 200) throw await whyMissing(site, name);
  yield* reply.jsonLines(Line);
}

export async function* lichessGames(site: Site, name: string, stored: unknown): AsyncGenerator<Delivery> {
  const start = Cursor.parse(stored);
  const seen = new Set<string>();
  let cursor = start;
  let since = Math.min(start.through, ...Object.values(start.running));
  let first: number | undefined;
  for (let failures = 0; ;) {
    try {
      for await (const line of linesSince(site, name, since)) {
        if (seen.has(line.id)) continue;
        seen.add(line.id);
        failures = 0;
        since = Math.max(since, line.createdAt);
        first ??= since;
        const wanted = isNew(start, line);
        if (wanted) cursor = advanced(cursor, line);
        // The number of games is not known, but their dates come ever nearer to today.
        yield { ...(wanted && contentOf(line)), cursor, fraction: (since - first) / Math.max(1, Date.now() - first) };
      }
      break;
    } catch (error) {
      await site.recoverFrom(error, failures++);
    }
  }
  // A game that was running and that the list has passed without naming it has been called off.
  const running = Object.fromEntries(
    Object.entries(cursor.running).filter(([id, time]) => seen.has(id) || time >= since),
  );
  yield { cursor: { ...cursor, running }, fraction: 1 };
}

export async function* lichessStudy(site: Site, id: string): AsyncGenerator<Delivery> {
  const bytes = await site.retrying(async () => {
    const reply = await site.get(`/api/study/${id}.pgn?clocks=true&comments=true&variations=true`);
    if (reply.status !== 200) throw new FetchError('unknown', `lichess has no study ${id}, or it is private.`);
    const whole = await reply.bytes();
    if (/^\s*[<{]/.test(whole.toString('latin1', 0, 100))) throw reply.garbled();
    return whole;
  });
  yield { file: { name: `lichess-study:${id}`, bytes }, fraction: 1 };
}
