// `similarposition`: looks each position up among those of another file's games.
import type { Game } from '../../../chess/game.ts';
import { PAWN, WHITE, type Color } from '../../../chess/piece.ts';
import type { Position } from '../../../chess/position.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { NO_SQUARE, type Square } from '../../../chess/square.ts';
import { composeNames, MAPPINGS, type Mapping } from '../../syntax/mappings.ts';
import type { SimilarPosition } from '../../syntax/tree.ts';
import type { Family } from '../builder.ts';
import { GameTree } from '../game-tree.ts';
import type { RunState } from '../run-state.ts';

interface Symmetry {
  name: string;
  /** By square; NO_SQUARE for one that leaves the board. */
  images: Square[];
}

/** Each of `outer` after each of `inner`. */
function symmetries(outer: readonly Mapping[], inner: readonly Mapping[]): Symmetry[] {
  const apply = (mapping: Mapping, squares: SquareSet): SquareSet => mapping.mapSquares?.(squares) ?? squares;
  return outer.flatMap((second) =>
    inner.map((first) => ({
      name: composeNames(second.name, first.name),
      images: SquareSet.ALL.toArray().map((square) => apply(second, apply(first, SquareSet.of(square))).first()),
    })),
  );
}

const keyOf = (pieces: Uint8Array, turn: Color): string => String.fromCharCode(turn, ...pieces);

function imageKey(board: Position, { images }: Symmetry): string | undefined {
  const pieces = new Uint8Array(64);
  for (const square of board.occupied().toArray()) {
    if (images[square] === NO_SQUARE) return undefined;
    pieces[images[square]] = board.board[square];
  }
  return keyOf(pieces, board.turn);
}

interface Sighting {
  gameNumber: number;
  comment: string;
}

/** Every main-line position of some games, in each of its forms. */
function indexPositions(games: Iterable<Game>, node: SimilarPosition, state: RunState): Map<string, Sighting[]> {
  const pawnless = symmetries(MAPPINGS.flip, MAPPINGS.flip.slice(0, 1));
  const withPawns = symmetries(MAPPINGS.flipvertical, MAPPINGS.shifthorizontal);
  const index = new Map<string, Sighting[]>();
  const tree = new GameTree();
  let gameNumber = 0;
  for (const game of games) {
    gameNumber++;
    tree.load(game, false);
    for (const { board, moveNumber, turn } of tree.positions.slice(0, tree.size)) {
      state.poll();
      const place = `see ${node.file} game: ${gameNumber} at move: ${moveNumber} ${turn === WHITE ? 'wtm' : 'btm'} `;
      const forms = board.ofType(PAWN).isEmpty() ? pawnless : withPawns;
      const seen = new Set<string>();
      for (const form of node.transforms ? forms : forms.slice(0, 1)) {
        const key = imageKey(board, form);
        if (key === undefined || seen.has(key)) continue;
        seen.add(key);
        const sightings = index.get(key) ?? [];
        sightings.push({ gameNumber, comment: place + form.name });
        index.set(key, sightings);
      }
    }
  }
  return index;
}

export const similarPositions = {
  tests: {
    similarPosition(node, { state }) {
      let index: Map<string, Sighting[]> | undefined;
      const load = (): Map<string, Sighting[]> =>
        state.ask(node, (host) => host.readGames && indexPositions(host.readGames(node.file), node, state)) ??
        state.fail(node, `"${node.file}" may not be read here`);
      return (at) => {
        const sightings = (index ??= load()).get(keyOf(at.board.board, at.turn));
        if (!sightings) return false;
        for (const { comment } of sightings) state.log.add(at, comment);
        if (node.key !== undefined) state.record.offerSortValue(node.key, sightings[0].gameNumber);
        return true;
      };
    },
  },
} satisfies Family;
