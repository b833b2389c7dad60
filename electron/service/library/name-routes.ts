import type { ThreadRoutes } from './plain-routes.ts';
import { jobOptions, type Session } from './session.ts';

export function nameRoutes(session: () => Session): ThreadRoutes<`${'people' | 'names'}.${string}`> {
  return {
    'people.find': ({ text, limit }) => session().library.people.find(text, limit),
    'people.of': ({ name }) => session().library.people.of(name),
    'people.join': ({ names }) => session().library.people.join(names),
    'people.part'({ spelling }) {
      session().library.people.part(spelling);
      return null;
    },
    'names.rename': (renaming, context) => session().library.rename(renaming, jobOptions(context)),
  };
}
