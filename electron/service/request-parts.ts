// The schemas from which those of the routes are put together.
import * as z from 'zod';
import { formatCount, LIMITS } from '../../engine/pgn/limits.ts';
import { API_LIMITS, SORT_KEYS, SPEEDS } from './api.ts';

/** Use this in place of `z.array`, which reads a list of any length to its end and describes every fault in it. */
export function list<Item>(item: z.ZodType<Item>, limit = API_LIMITS.items): z.ZodType<Item[]> {
  return z.custom<unknown[]>(Array.isArray, 'Invalid input: expected array').transform((values, { issues }) => {
    const refuse = (path: PropertyKey[], message: string): never => {
      issues.push({ code: 'custom', input: undefined, path, message });
      return z.NEVER;
    };
    if (values.length > limit) return refuse([], `It can have at most ${formatCount(limit)} items`);
    const items: Item[] = [];
    for (const value of values) {
      const parsed = item.safeParse(value);
      if (parsed.success) items.push(parsed.data);
      else {
        const { path, message } = firstFault(parsed.error.issues);
        return refuse([items.length, ...path], message);
      }
    }
    return items;
  });
}

/** Of the forms that a union allows, the one with the fewest faults is the one that was meant. */
export function firstFault([issue]: z.core.$ZodIssue[]): { path: PropertyKey[]; message: string } {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return issue;
  const { path, message } = firstFault(issue.errors.reduce((best, next) => (next.length < best.length ? next : best)));
  return { path: [...issue.path, ...path], message };
}

export const object = z.strictObject;
export const nothing = object({});
export const count = z.uint32();
export const id = count.min(1);
export const name = z.string().max(API_LIMITS.nameCharacters);
export const names = list(name, API_LIMITS.names);
export const queryText = z.string().max(API_LIMITS.queryCharacters);
export const path = z
  .string()
  .min(1)
  .max(4096)
  .regex(/^[^\0]*$/);
export const paging = { offset: count, limit: count.max(API_LIMITS.rows) };

export const file = z.union([object({ path }), object({ upload: name })]);
export const to = object({ path, name }).partial();

const filter = object({
  player: name,
  color: z.enum(['white', 'black']),
  people: names,
  outcomes: list(z.enum(['win', 'draw', 'loss'])),
  opponent: name,
  opponents: names,
  exactPlayer: name,
  event: name,
  site: name,
  dateFrom: name,
  dateTo: name,
  minRating: z.number(),
  maxRating: z.number(),
  results: list(z.enum(['1-0', '0-1', '1/2-1/2', '*'])),
  eco: name,
  opening: name,
  openings: names,
  openingCode: name,
  timeControl: name,
  speeds: list(z.enum(SPEEDS)),
  minPlies: z.number(),
  maxPlies: z.number(),
  collection: id,
}).partial();
const sort = object({ key: z.enum(SORT_KEYS), descending: z.boolean().optional() });
export const view = object({ result: name, filter, sort }).partial();

const ids = list(id, API_LIMITS.ids);
const ranges = list(z.tuple([count, count]), API_LIMITS.ranges);
export const selection = z.union([
  object({ ids }),
  object({ view, ranges: ranges.optional(), except: ids.optional() }),
]);
export const positionSource = { selection, result: name.nullish(), collection: id.optional() };
// Not strict, so that an exercise can be sent back.
export const position = z.object({ game: id, fen: name });

const comments = list(z.string(), LIMITS.items).optional();
// Not strict, so that a game can be sent back as it was received, with its squares and FENs.
const node = z.object({
  parent: z.int().min(-1),
  san: z.string().max(16),
  comments,
  commentsBefore: comments,
  nags: list(count.max(255), LIMITS.items).optional(),
});
export const draft = z.object({
  tags: list(z.tuple([name, z.string()]), LIMITS.tags),
  nodes: list(node, LIMITS.items + 1).refine((nodes) => nodes.length > 0, 'The start position is missing'),
});
export const game = z.union([object({ id }), object({ draft })]);

const grant = z.discriminatedUnion('access', [
  object({ name: path, access: z.literal('read'), file }),
  object({ name: path, access: z.literal('write'), path: path.optional() }),
]);
export const query = object({ text: queryText, files: list(grant).optional() });
