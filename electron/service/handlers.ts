import type { ProgressOf, ReplyOf, RequestOf, RouteName } from './api.ts';
import { gameHandlers, type GameRoute } from './handlers/games.ts';
import { libraryFileHandlers, type LibraryFileRoute } from './handlers/library-files.ts';
import { queryHandlers, type QueryRoute } from './handlers/queries.ts';
import { userHandlers, type UserRoute } from './handlers/user.ts';
import type { Jobs } from './jobs.ts';
import type { Libraries } from './libraries.ts';
import type { Call } from './replies.ts';
import type { Transfers } from './transfers.ts';
import type { UserData } from './user-data.ts';

export interface Parts {
  userData: UserData;
  transfers: Transfers;
  libraries: Libraries;
  jobs: Jobs;
}

export type Handler<Name extends RouteName> = (
  request: RequestOf<Name>,
  call: Call<ProgressOf<Name>>,
) => ReplyOf<Name> | Promise<ReplyOf<Name>>;

export type Handlers<Names extends RouteName> = { [Name in Names]: Handler<Name> };

type HandledHere = 'cancel' | GameRoute | LibraryFileRoute | QueryRoute | UserRoute;

/** Every other route goes to the library's thread as it is. */
export type PlainRoute = Exclude<RouteName, HandledHere>;

export function createHandlers(parts: Parts): (name: RouteName) => Handler<RouteName> {
  const handlers: Handlers<HandledHere> = {
    cancel({ job }) {
      parts.jobs.cancel(job);
      return null;
    },
    ...gameHandlers(parts),
    ...libraryFileHandlers(parts),
    ...queryHandlers(parts),
    ...userHandlers(parts),
  };
  return (name) =>
    Object.hasOwn(handlers, name)
      ? (handlers[name as HandledHere] as Handler<RouteName>)
      : async (request, call) =>
          (await parts.libraries.host(call)).call(name as PlainRoute, request as never, call as never);
}
