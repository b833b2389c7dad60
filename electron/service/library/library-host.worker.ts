// A thread that holds the open library, so that the main thread never parses, scans or runs SQL.
import { restoreLibrary } from '../../../engine/library/backup.ts';
import { compactLibrary } from '../../../engine/library/rewrite/compact.ts';
import { salvageLibrary } from '../../../engine/library/salvage/salvage.ts';
import { serveCalls, type CallContext } from '../../../engine/threads/serve-calls.ts';
import type { Fraction } from '../api.ts';
import type { OpenMode } from './library-host.ts';
import { plainRoutes } from './plain-routes.ts';
import { queryMethods } from './query-methods.ts';
import { jobOptions, Session } from './session.ts';
import { transferMethods } from './transfer-methods.ts';

let opened: Session | undefined;

function session(): Session {
  if (!opened) throw new Error('No library is open');
  return opened;
}

const methods = {
  async open({ path, mode }: { path: string; mode: OpenMode }, context: CallContext<Fraction>) {
    opened = await Session.open(path, mode, jobOptions(context));
    opened.warmUp();
  },
  async openForGames(path: string) {
    opened = await Session.open(path, 'open', {});
  },
  close: () => opened?.close(),
  info: () => session().library.info(),
  refresh: () => opened?.library.reader.refresh(),
  wasReplaced: () => session().library.wasReplaced(),
  restore: ({ backup, path }: { backup: string; path: string }, context: CallContext<Fraction>) =>
    restoreLibrary(backup, path, jobOptions(context)),
  compact: (path: string, context: CallContext<Fraction>) => compactLibrary(path, jobOptions(context)),
  salvage: ({ damaged, fresh }: { damaged: string; fresh: string }, context: CallContext<Fraction>) =>
    salvageLibrary(damaged, fresh, jobOptions(context)),
  ...plainRoutes(session),
  ...queryMethods(session),
  ...transferMethods(session),
};

export type HostMethods = typeof methods;

serveCalls(methods);
