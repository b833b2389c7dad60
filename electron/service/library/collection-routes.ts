import { makeFen } from '../../../engine/chess/fen.ts';
import { hasLegalMove } from '../../../engine/chess/legal-moves.ts';
import { placeAt } from '../../../engine/exercises/places.ts';
import { MOST_POSITIONS } from '../../../engine/library/positions.ts';
import type { CollectedPosition } from '../../../engine/library/types.ts';
import { formatCount } from '../../../engine/pgn/limits.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { UserError } from '../../../engine/user-error.ts';
import { API_LIMITS, type Fraction, type PositionSource } from '../api.ts';
import type { ThreadRoutes } from './plain-routes.ts';
import { positionsOf } from './positions.ts';
import type { Session } from './session.ts';

export function collectionRoutes(session: () => Session): ThreadRoutes<`collections.${string}`> {
  /** Practice stays with the collection in which it was done. */
  async function positionsFor(
    source: PositionSource,
    held: number,
    context: CallContext<Fraction>,
  ): Promise<CollectedPosition[]> {
    session().library.requireWritable();
    const limit = Math.min(API_LIMITS.positions, MOST_POSITIONS - held);
    const { positions } = await positionsOf(session(), source, { offset: 0, limit }, context);
    return positions.map((position) => ({ ...position, practice: undefined }));
  }

  return {
    'collections.list': () => session().library.collections.list(),
    async 'collections.create'({ name, selection, ...source }, context) {
      const { collections } = session().library;
      if (collections.list().length >= API_LIMITS.collections) {
        throw new UserError(`A library can have at most ${formatCount(API_LIMITS.collections)} collections.`);
      }
      if (!selection) return collections.create(name);
      const ids = session().idsOf(selection);
      return collections.create(name, ids, await positionsFor({ selection, ...source }, 0, context));
    },
    'collections.rename': ({ id, name }) => session().library.collections.rename(id, name),
    async 'collections.add'({ id, ...source }, context) {
      const { collections } = session().library;
      const ids = session().idsOf(source.selection);
      return collections.add(id, ids, await positionsFor(source, collections.heldPositions(id), context));
    },
    'collections.remove': ({ id, selection }) => session().library.collections.remove(id, session().idsOf(selection)),
    'collections.delete'({ id }) {
      session().library.collections.delete(id);
      return null;
    },
    'collections.addPosition'({ id, game, path }) {
      const { library } = session();
      const place = placeAt(library.game(game), path);
      if (!place) throw new UserError('The game no longer has that position.');
      if (!hasLegalMove(place.position)) throw new UserError('There is no move to find in that position.');
      return library.collections.add(id, [], [{ game, path, fen: makeFen(place.position) }]);
    },
    'collections.removePositions': ({ id, positions }) => session().library.collections.removePositions(id, positions),
  };
}
