import { exerciseOf } from '../../../engine/exercises/exercises.ts';
import { writeExercise } from '../../../engine/exercises/write-exercise.ts';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import { finishStep, stage } from '../../../engine/library/jobs.ts';
import { formatCount } from '../../../engine/pgn/limits.ts';
import { Stockfish } from '../../../engine/review/stockfish.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { UserError } from '../../../engine/user-error.ts';
import { API_LIMITS, type ExercisePage, type Fraction, type RequestOf } from '../api.ts';
import type { ThreadRoutes } from './plain-routes.ts';
import { positionsOf } from './positions.ts';
import { jobOptions, type Session } from './session.ts';

async function exercisePage(
  session: Session,
  request: RequestOf<'exercises.list'>,
  context: CallContext<Fraction>,
): Promise<ExercisePage> {
  const { reader } = session.library;
  const firstHalf = { ...context, emit: ({ fraction }: Fraction) => context.emit({ fraction: fraction / 2 }) };
  const { total, positions } = await positionsOf(session, request, request, firstHalf);
  const page: ExercisePage = { total, exercises: [] };
  const stockfish = new Stockfish({ signal: context.signal });
  try {
    for (const [index, position] of positions.entries()) {
      const game = reader.read(() => reader.game(position.game));
      const exercise = await exerciseOf(game, position, stockfish);
      if (exercise) page.exercises.push(exercise);
      await finishStep(stage(jobOptions(context), 0.5, 1), (index + 1) / positions.length);
    }
    return page;
  } finally {
    await stockfish.close();
  }
}

export function exerciseRoutes(session: () => Session): ThreadRoutes<`exercises.${string}`> {
  return {
    'exercises.list': (request, context) => exercisePage(session(), request, context),
    'exercises.record': ({ collection, position, solved }) =>
      session().library.collections.notePractice(collection, position, solved),
  };
}

export type ExerciseExport = Omit<RequestOf<'exercises.export'>, 'to'> & { path: string };

/** Returns the number of positions. */
export async function exportExercises(
  session: Session,
  { format, path, ...source }: ExerciseExport,
  context: CallContext<Fraction>,
): Promise<number> {
  const { total } = await positionsOf(session, source, { offset: 0, limit: 0 }, context);
  if (total > API_LIMITS.positions) {
    throw new UserError(`At most ${formatCount(API_LIMITS.positions)} positions can be exported at once.`);
  }
  const { exercises } = await exercisePage(session, { ...source, offset: 0, limit: total }, context);
  if (exercises.length === 0) throw new UserError('These games have no positions to export.');
  const { reader } = session.library;
  const texts = exercises.map((exercise) =>
    format === 'fen'
      ? `${exercise.fen}\n`
      : writeExercise(exercise, reader.storedGame(exercise.game).tags.get('Variant')),
  );
  await replaceFile(path, texts.join(''), { holds: format === 'pgn' ? 'games' : 'other' });
  return exercises.length;
}
