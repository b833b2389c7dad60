import * as z from 'zod';
import { SORT_KEYS, type RequestOf, type RouteName } from './api.ts';

/** A request that is refused at the edge, with its HTTP status. */
export class RequestError extends Error {
  override name = 'RequestError';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Larger input, such as a big PGN file, goes by upload. */
const MAX_BODY_MEGABYTES = 64;
const MAX_PAGE_ROWS = 1000;

const object = z.strictObject;
const nothing = object({});
const count = z.uint32();
const id = count.min(1);
const name = z.string().max(1000);
const path = z
  .string()
  .min(1)
  .max(4096)
  .regex(/^[^\0]*$/);
const paging = { offset: count, limit: count.max(MAX_PAGE_ROWS) };

const file = z.union([object({ path }), object({ upload: name })]);
const to = object({ path, name }).partial();

const filter = object({
  player: name,
  color: z.enum(['white', 'black']),
  opponent: name,
  exactPlayer: name,
  event: name,
  site: name,
  dateFrom: name,
  dateTo: name,
  minRating: z.number(),
  maxRating: z.number(),
  results: z.array(z.enum(['1-0', '0-1', '1/2-1/2', '*'])),
  eco: name,
  minPlies: z.number(),
  maxPlies: z.number(),
  collection: id,
}).partial();
const sort = object({ key: z.enum(SORT_KEYS), descending: z.boolean().optional() });
const view = object({ result: name, filter, sort }).partial();
const selection = z.union([
  object({ ids: z.array(id) }),
  object({ view, ranges: z.array(z.tuple([count, count])).optional(), except: z.array(id).optional() }),
]);

// Not strict, so that a game can be sent back as it was received, with its squares and FENs.
const draft = z.object({
  tags: z.array(z.tuple([name, z.string()])),
  nodes: z
    .array(
      z.object({
        parent: z.int().min(-1),
        san: z.string().max(16),
        comments: z.array(z.string()).optional(),
        commentsBefore: z.array(z.string()).optional(),
        nags: z.array(count.max(255)).optional(),
      }),
    )
    .min(1),
});
const game = z.union([object({ id }), object({ draft })]);

const grant = z.discriminatedUnion('access', [
  object({ name: path, access: z.literal('read'), file }),
  object({ name: path, access: z.literal('write'), path: path.optional() }),
]);
const query = object({ text: z.string(), files: z.array(grant).optional() });

const SCHEMAS: { [Name in RouteName]: z.ZodType<RequestOf<Name>> } = {
  status: nothing,
  cancel: object({ job: name }),
  'settings.get': nothing,
  'settings.set': object({ values: z.record(name, z.unknown()) }),

  'library.create': z.union([object({ name }), object({ path })]),
  'library.open': object({ file }),
  'library.restore': object({ file }),
  'library.forget': object({ path }),
  'library.backup': object({ to }),
  'library.check': nothing,
  'library.rebuildIndex': nothing,

  'games.import': object({
    sources: z.array(z.union([file, object({ text: z.string(), name })])),
    keepDuplicates: z.boolean().optional(),
  }),
  'games.page': object({ view, ...paging }),
  'games.locate': object({ view, id }),
  'games.suggest': object({ kind: z.enum(['player', 'event', 'site']), text: name }),
  'games.statistics': object({ view }),
  'games.explore': object({ view, fen: name }),
  'games.export': object({ selection, comments: name.optional(), to }),
  'games.delete': object({ selection }),
  'games.undoDelete': object({ deletion: id }),
  'games.deletions': nothing,

  'duplicates.find': nothing,
  'duplicates.page': object(paging),
  'duplicates.deleteRedundant': nothing,

  'game.get': object({ id }),
  'game.save': object({ id: id.optional(), draft }),
  'game.pgn': object({ game, query: query.optional() }),
  'game.matches': object({ game, query }),
  'game.explain': object({ game, query, node: count }),

  'collections.list': nothing,
  'collections.create': object({ name, selection: selection.optional() }),
  'collections.rename': object({ id, name }),
  'collections.add': object({ id, selection }),
  'collections.remove': object({ id, selection }),
  'collections.delete': object({ id }),

  search: object({ query, scope: view }),

  'themes.list': nothing,
  'queries.list': nothing,
  'queries.save': object({ name, text: z.string() }),
  'queries.delete': object({ name }),
  'history.list': nothing,
  'history.add': object({ text: z.string(), games: count }),
  'history.clear': nothing,
  'queryFile.read': object({ file }),
  'queryFile.write': object({ text: z.string(), to }),
};

export const isRouteName = (text: string): text is RouteName => Object.hasOwn(SCHEMAS, text);

async function readJson(request: Request): Promise<unknown> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of request.body ?? []) {
    size += part.length;
    // Reading on to the end lets the sender hear the refusal.
    if (size <= MAX_BODY_MEGABYTES * 2 ** 20) parts.push(part);
  }
  if (size > MAX_BODY_MEGABYTES * 2 ** 20) {
    throw new RequestError(413, `That is more than ${MAX_BODY_MEGABYTES} MB. Save it as a file, and import the file.`);
  }
  try {
    return size === 0 ? {} : JSON.parse(Buffer.concat(parts).toString());
  } catch {
    throw new RequestError(400, 'The request is not JSON.');
  }
}

export async function readRequest<Name extends RouteName>(route: Name, request: Request): Promise<RequestOf<Name>> {
  const parsed = SCHEMAS[route].safeParse(await readJson(request));
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = issue.path.length > 0 ? ` at ${issue.path.join('.')}` : '';
  throw new RequestError(400, `The request for "${route}" is wrong${place}: ${issue.message}.`);
}
