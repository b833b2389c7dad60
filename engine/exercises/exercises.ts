// From a remembered position to an exercise with its solutions.
import type { Game, MoveNode } from '../chess/game.ts';
import { hasLegalMove } from '../chess/legal-moves.ts';
import { isNullMove, moveFrom, moveTo, promotionOf, type Move } from '../chess/move.ts';
import { WHITE } from '../chess/piece.ts';
import type { Position } from '../chess/position.ts';
import { makeSan, makeSanAndPlay } from '../chess/san.ts';
import { squareName } from '../chess/square.ts';
import type { CollectedPosition } from '../library/types.ts';
import { evaluationOf } from '../review/evaluations.ts';
import type { Stockfish } from '../review/stockfish.ts';
import { isFit, parseUciLine, uciFen } from '../review/uci.ts';
import { findPlace, positionIdOf, type Place } from './places.ts';
import type { Exercise } from './types.ts';

const SOLUTION_NODES = 60_000;
const MOST_PLIES = 9;
/** A set-up at its start is a study or a puzzle, whose whole main line is the solution. */
const MOST_STUDY_PLIES = 39;
/** `?` and `??`. */
const MISTAKE_NAGS = [2, 4];
/** Of the winning chances, as the page marks a mistake. */
const MISTAKE_LOSS = 0.1;

const chancesOf = (centipawns: number): number => 1 / (1 + Math.exp(-0.00368208 * centipawns));

function isMistake({ node, position }: Place, played: MoveNode): boolean {
  if (isNullMove(played.move) || played.nags?.some((nag) => MISTAKE_NAGS.includes(nag))) return true;
  const [before, after] = [evaluationOf(node), evaluationOf(played)];
  if (before === undefined || after === undefined) return false;
  return (chancesOf(before) - chancesOf(after)) * (position.turn === WHITE ? 1 : -1) >= MISTAKE_LOSS;
}

function lineFrom(first: MoveNode, plies: number): Move[] {
  const moves: Move[] = [];
  for (let node = first; node && moves.length < plies && !isNullMove(node.move); node = node.children[0]) {
    moves.push(node.move);
  }
  return moves;
}

/** After its first move, a line goes on only while the solver checks, takes or promotes, unless it is wanted `whole`. */
function solutionOf(start: Position, moves: Move[], whole = false): string[] {
  const position = start.clone();
  const line: string[] = [];
  for (const [ply, move] of moves.entries()) {
    const gains = position.isCapture(move) || promotionOf(move) !== 0;
    const san = makeSanAndPlay(position, move);
    if (ply > 0 && ply % 2 === 0 && !whole && !gains && !position.inCheck()) break;
    line.push(san);
  }
  return line.length % 2 === 0 ? line.slice(0, -1) : line;
}

type Answer = Pick<Exercise, 'kind' | 'solutions' | 'instead'>;

async function answerOf(
  game: Game,
  place: Place,
  { move, mistake, missed }: CollectedPosition,
  stockfish: Stockfish,
): Promise<Answer | undefined> {
  const { node, position, path } = place;
  const played = node.children.find((child) => move === undefined || makeSan(position, child.move) === move);
  const instead = played ? makeSan(position, played.move) : move;
  if (missed) {
    const wasPlayed = missed.some(([first]) => first === instead);
    return wasPlayed ? { kind: 'played', solutions: missed } : { kind: 'missed', solutions: missed, instead };
  }
  if (move !== undefined && !played) return undefined;
  if (played && !mistake && !isMistake(place, played)) {
    const isStudy = path.length === 0 && game.tags.has('FEN');
    const line = lineFrom(played, isStudy ? MOST_STUDY_PLIES : MOST_PLIES);
    return { kind: 'played', solutions: [solutionOf(position, line, isStudy)] };
  }
  if (!isFit(position) || !hasLegalMove(position)) return undefined;
  const [{ unit, score, line }] = await stockfish.evaluate([uciFen(position)], SOLUTION_NODES);
  const moves = parseUciLine(position, line.slice(0, MOST_PLIES));
  const solutions = [solutionOf(position, moves, unit === 'mate' && score > 0 && score * 2 - 1 <= MOST_PLIES)];
  return solutions[0][0] === instead ? { kind: 'played', solutions } : { kind: 'best', solutions, instead };
}

/** Undefined if an edit has removed the position or its move, or if there is nothing to play. */
export async function exerciseOf(
  game: Game,
  collected: CollectedPosition,
  stockfish: Stockfish,
): Promise<Exercise | undefined> {
  const place = findPlace(game, collected);
  const answer = place && (await answerOf(game, place, collected, stockfish));
  if (!answer) return undefined;
  const { path, node, position, before } = place;
  const [white, black, event, date] = ['White', 'Black', 'Event', 'Date'].map((name) => game.tags.get(name) ?? '');
  const [from, to] = [moveFrom(node.move), moveTo(node.move)].map(squareName);
  return {
    game: collected.game,
    fen: collected.fen,
    path,
    node: positionIdOf(game, node),
    turn: position.turn === WHITE ? 'white' : 'black',
    lastMove: before && !isNullMove(node.move) ? { san: makeSan(before, node.move), from, to } : undefined,
    white,
    black,
    event,
    date,
    ...answer,
    practice: collected.practice,
  };
}

/** Those that were last failed, then the untried, then the solved; of each, the longest ago first. */
export function failedFirst(positions: CollectedPosition[]): CollectedPosition[] {
  const rank = ({ practice }: CollectedPosition): number => (practice ? (practice.lastFailed ? 0 : 2) : 1);
  return positions.toSorted((a, b) => rank(a) - rank(b) || (a.practice?.time ?? 0) - (b.practice?.time ?? 0));
}
