import { parseFen } from '../chess/fen.ts';
import { makeNode } from '../chess/game.ts';
import { NO_MOVE } from '../chess/move.ts';
import { parseSan } from '../chess/san.ts';
import { writeGame } from '../pgn/write.ts';
import type { Exercise } from './types.ts';

/** A game that starts at the position. Its main line is the first solution, and the others are variations. */
export function writeExercise(exercise: Exercise, variant: string | undefined): string {
  const { fen, turn, solutions, instead } = exercise;
  const root = makeNode(NO_MOVE);
  root.comments = [`${turn === 'white' ? 'White' : 'Black'} to move.`];
  for (const line of solutions) {
    const position = parseFen(fen);
    let node = root;
    for (const san of line) {
      const next = makeNode(parseSan(position, san));
      node.children.push(next);
      position.play(next.move);
      node = next;
    }
  }
  if (instead !== undefined) root.children[0].comments = [`The game went ${instead}.`];
  // Strict readers complain of a mate without its result.
  const win = turn === 'white' ? '1-0' : '0-1';
  const tags = new Map([
    ['Event', exercise.event || '?'],
    ['Site', '?'],
    ['Date', exercise.date || '????.??.??'],
    ['Round', '?'],
    ['White', exercise.white || '?'],
    ['Black', exercise.black || '?'],
    ['Result', solutions[0].at(-1)?.endsWith('#') ? win : '*'],
    ['SetUp', '1'],
    ['FEN', fen],
  ]);
  if (variant !== undefined) tags.set('Variant', variant);
  return writeGame({ tags, root });
}
