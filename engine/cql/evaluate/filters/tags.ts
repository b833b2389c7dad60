// The tags and the original annotations of a game.
import type { Game } from '../../../chess/game.ts';
import { openingOfGame } from '../../../openings/openings.ts';
import { evalOfCell, findClock, findEval, type FoundNumber } from '../../../packed/comment-numbers.ts';
import type { Elo, Player } from '../../syntax/tree.ts';
import { isTrue, mapValue, type Builder, type Family, type Run } from '../builder.ts';
import type { GamePosition } from '../game-position.ts';
import { dateOf, ecoOf, playerName, ratingOf, resultOf, rosterTag, yearOf } from '../game-tags.ts';
import type { Value } from '../values.ts';

/** The rule for a filter whose value is the same throughout a game. */
export function ofGame<Filter, T extends Value>(read: (game: Game, node: Filter) => T) {
  return (node: Filter, { state }: Builder): Run<T> => state.oncePerGame(() => read(state.game, node));
}

function players(game: Game, { side, asWritten }: Player): string | undefined {
  if (side) return playerName(game, side, asWritten);
  return `${playerName(game, 'white', asWritten) ?? ''}\n${playerName(game, 'black', asWritten) ?? ''}`;
}

function rating(game: Game, { side }: Elo): number | undefined {
  if (side) return ratingOf(game, side);
  return Math.max(ratingOf(game, 'white') ?? 0, ratingOf(game, 'black') ?? 0) || undefined;
}

/** The first that the comments of the move to a position have. */
function commentCell({ node }: GamePosition, find: (comment: string) => FoundNumber | undefined): number | undefined {
  for (const comment of node.comments ?? []) {
    const found = find(comment);
    if (found) return found.cell;
  }
  return undefined;
}

export const tags = {
  values: {
    player: ofGame(players),
    elo: ofGame(rating),
    tag: ofGame((game, node) => game.tags.get(node.name)),
    event: ofGame((game) => rosterTag(game, 'Event')),
    site: ofGame((game) => rosterTag(game, 'Site')),
    date: ofGame((game) => dateOf(game, 'Date')),
    eventDate: ofGame((game) => dateOf(game, 'EventDate')),
    eco: ofGame(ecoOf),
    opening: (_, { state }) =>
      state.oncePerGame(() => (state.host.opening ? state.host.opening() : openingOfGame(state.game)?.name)),
    year: ofGame(yearOf),
    gameNumber: (_, build) => () => build.state.gameNumber,
    lastGameNumber: (node, { state }) =>
      state.oncePerGame(() => {
        const count = state.host.gameCount?.() ?? state.fail(node, 'The number of games is not known here');
        return Math.min(count, state.query.header.gameNumber?.max ?? Infinity);
      }),
    originalComment: () => (at) => at.comment,
    evaluation: () => mapValue((at) => commentCell(at, findEval), evalOfCell),
    clock: () => (at) => commentCell(at, findClock),
  },
  tests: {
    result: ofGame((game, node) => resultOf(game) === node.result),
    hasNag: (node) => (at) => at.node.nags?.includes(node.nag) ?? false,
    setTag(node, build) {
      const { state } = build;
      if (state.options.noSetTag) return () => true;
      return isTrue(
        mapValue(build.string(node.value), (value) => {
          (state.record.newTags ??= new Map()).set(node.name, value);
          return true;
        }),
      );
    },
    removeComment:
      (_, { state }) =>
      (at) => {
        if (!state.options.noRemoveComment) (state.record.removedComments ??= new Set()).add(at);
        return true;
      },
  },
} satisfies Family;
