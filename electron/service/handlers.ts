import type { ProgressOf, ReplyOf, RequestOf, RouteName } from './api.ts';
import { libraryHandlers } from './handlers/library.ts';
import { queryHandlers } from './handlers/queries.ts';
import { userHandlers } from './handlers/user.ts';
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

export type Handlers<Names extends RouteName = RouteName> = { [Name in Names]: Handler<Name> };

export function createHandlers(parts: Parts): Handlers {
  return {
    cancel({ job }) {
      parts.jobs.cancel(job);
      return null;
    },
    ...libraryHandlers(parts),
    ...queryHandlers(parts),
    ...userHandlers(parts),
  };
}
