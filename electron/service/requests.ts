import * as z from 'zod';
import { LIMITS } from '../../engine/pgn/limits.ts';
import { API_LIMITS, NAME_KINDS, RENAME_KINDS, type RequestOf, type RouteName } from './api.ts';
import { readJson, RequestError } from './request-body.ts';
import {
  count,
  draft,
  file,
  firstFault,
  game,
  id,
  list,
  name,
  names,
  nothing,
  object,
  paging,
  path,
  position,
  positionSource,
  query,
  queryText,
  selection,
  to,
  view,
} from './request-parts.ts';

/** A message may quote the request. */
const MAX_FAULT_CHARACTERS = 300;

const SCHEMAS: { [Name in RouteName]: z.ZodType<RequestOf<Name>> } = {
  status: nothing,
  cancel: object({ job: name }),
  'notices.take': nothing,
  'settings.get': nothing,
  'settings.set': object({ values: z.record(name, z.unknown()) }),

  'library.create': z.union([object({ name }), object({ path })]),
  'library.open': object({ file }),
  'library.restore': object({ file }),
  'library.forget': object({ path }),
  'library.backup': object({ to }),
  'library.salvage': object({ file: file.optional() }),
  'library.compact': nothing,
  'library.check': nothing,
  'library.rebuildIndex': nothing,

  'formats.list': nothing,
  'formats.missing': object({ names: list(path, API_LIMITS.importSources) }),
  'games.import': object({
    sources: list(z.union([file, object({ text: z.string(), name })]), API_LIMITS.importSources),
    keepDuplicates: z.boolean().optional(),
    encoding: name.optional(),
  }),
  'games.page': object({ view, ...paging }),
  'games.locate': object({ view, id }),
  'games.suggest': object({ kind: z.enum(NAME_KINDS), text: name }),
  'games.statistics': object({ view }),
  'games.explore': object({ view, fen: name }),
  'games.export': object({ selection, comments: name.optional(), to }),
  'games.merge': object({ selection, plies: id.optional() }),
  'games.review': object({ selection }),
  'games.unreviewed': object({ view }),
  'games.delete': object({ selection }),
  'games.undoDelete': object({ deletion: id }),
  'games.deletions': nothing,

  'people.find': object({ text: name, limit: count.max(API_LIMITS.names).optional() }),
  'people.of': object({ name }),
  'people.join': object({ names }),
  'people.part': object({ spelling: name }),
  'names.rename': object({ kind: z.enum(RENAME_KINDS), from: names, to: name }),
  'edits.list': nothing,
  'edits.undo': object({ edit: id }),

  'accounts.list': nothing,
  'accounts.fetch': object({ sources: list(name), own: z.boolean() }).partial(),
  'accounts.forget': object({ source: name }),
  'ownNames.list': nothing,
  'ownNames.set': object({ name, own: z.boolean() }),

  'duplicates.find': nothing,
  'duplicates.page': object(paging),
  'duplicates.deleteRedundant': nothing,

  'game.get': object({ id }),
  'game.save': object({ id: id.optional(), draft, revision: z.number().optional() }),
  'game.pgn': object({ game, query: query.optional() }),
  'game.matches': object({ game, query }),
  'game.explain': object({ game, query, node: count }),

  'collections.list': nothing,
  'collections.create': object({ name, ...positionSource, selection: selection.optional() }),
  'collections.rename': object({ id, name }),
  'collections.add': object({ id, ...positionSource }),
  'collections.remove': object({ id, selection }),
  'collections.delete': object({ id }),
  'collections.addPosition': object({ id, game: id, path: list(count, LIMITS.items) }),
  'collections.removePositions': object({ id, positions: list(position, API_LIMITS.positions) }),

  'exercises.list': object({ ...positionSource, ...paging, failedFirst: z.boolean().optional() }),
  'exercises.record': object({ collection: id, position, solved: z.boolean() }),
  'exercises.export': object({ ...positionSource, format: z.enum(['pgn', 'fen']), to }),

  search: object({ query, scope: view }),

  'words.understand': object({ text: queryText, choices: z.record(queryText, queryText).optional() }),
  'words.suggest': object({ text: queryText }),

  'themes.list': nothing,
  'themes.example': object({ id: name }),
  'queries.list': nothing,
  'queries.save': object({ name, text: queryText }),
  'queries.delete': object({ name }),
  'history.list': nothing,
  'history.add': object({ text: queryText, games: count }),
  'history.clear': nothing,
  'queryFile.read': object({ file }),
  'queryFile.write': object({ text: queryText, to }),
};

export const isRouteName = (text: string): text is RouteName => Object.hasOwn(SCHEMAS, text);

export async function readRequest<Name extends RouteName>(route: Name, request: Request): Promise<RequestOf<Name>> {
  const parsed = SCHEMAS[route].safeParse(await readJson(request));
  if (parsed.success) return parsed.data;
  const fault = firstFault(parsed.error.issues);
  const place = fault.path.length > 0 ? ` at ${fault.path.join('.')}` : '';
  const cause = `${place}: ${fault.message}`.slice(0, MAX_FAULT_CHARACTERS).toWellFormed();
  throw new RequestError(400, `The request for "${route}" is wrong${cause}.`);
}
