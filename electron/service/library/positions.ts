// The positions that a selection of games stands for.
import { pathsToPositions } from '../../../engine/cql/evaluate/position-paths.ts';
import { failedFirst } from '../../../engine/exercises/exercises.ts';
import { ideaOf, readQuery } from '../../../engine/exercises/ideas.ts';
import { finishStep } from '../../../engine/library/jobs.ts';
import type { CollectedPosition } from '../../../engine/library/types.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { Explanation, Fraction, PositionSource } from '../api.ts';
import { isMistakeTheme } from '../themes.ts';
import type { Result } from './results.ts';
import { jobOptions, type Session } from './session.ts';
import { firstMatchesOf } from './view-page.ts';

const GAMES_PER_STEP = 100;

interface Part {
  offset: number;
  limit: number;
  failedFirst?: boolean;
}

async function ideasIn(
  session: Session,
  result: Result,
  ids: Uint32Array,
  context: CallContext<Fraction>,
): Promise<CollectedPosition[]> {
  const { query } = result;
  const themes = (await session.themes()).map((theme) => ({ title: theme.title, isMistake: isMistakeTheme(theme) }));
  const reading = readQuery(query.text, themes);
  // A query that depends on the games before may fail on one alone, which should cost only that game's position.
  const explained = (id: number, path: number[]): Promise<Explanation | null> =>
    session.searcher.explain(query, id, path, context.signal).catch((error) => {
      if (error instanceof UserError) return null;
      throw error;
    });
  const ideas: CollectedPosition[] = [];
  for (let start = 0; start < ids.length; start += GAMES_PER_STEP) {
    const step = [...ids.subarray(start, start + GAMES_PER_STEP)];
    for (const [id, { game, match, count }] of await firstMatchesOf(session, result, step, context.signal)) {
      // An edit since the search has removed the idea, or the query matches no position in particular.
      if (count === 0) continue;
      const [path] = pathsToPositions(game, [match.id]);
      const why = reading.speculates ? await explained(id, path) : undefined;
      if (why !== null) ideas.push({ game: id, ...ideaOf(game, match.id, reading, why?.root) });
    }
    await finishStep(jobOptions(context), (start + step.length) / ids.length);
  }
  return ideas;
}

/** None if the source has neither a result nor a collection. */
export async function positionsOf(
  session: Session,
  source: PositionSource,
  { offset, limit, failedFirst: byPractice }: Part,
  context: CallContext<Fraction>,
): Promise<{ total: number; positions: CollectedPosition[] }> {
  const { library, results } = session;
  const view = 'view' in source.selection ? source.selection.view : undefined;
  const { result = view?.result, collection = view?.filter?.collection } = source;
  const games = (): Uint32Array => library.select({ within: session.idsOf(source.selection, { ordered: true }) });
  if (typeof result === 'string') {
    const ids = games();
    const positions = await ideasIn(session, results.get(result), ids.subarray(offset, offset + limit), context);
    return { total: ids.length, positions };
  }
  if (collection === undefined) return { total: 0, positions: [] };
  const byGame = Map.groupBy(library.collections.positions(collection), ({ game }) => game);
  const all = [...games().filter((id) => byGame.has(id))].flatMap((id) => byGame.get(id) ?? []);
  return { total: all.length, positions: (byPractice ? failedFirst(all) : all).slice(offset, offset + limit) };
}
