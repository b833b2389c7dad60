import { LIBRARY_EXTENSION, type RouteName } from '../api.ts';
import type { Handler, Handlers, Parts } from '../handlers.ts';
import type { PlainRoute } from '../library/plain-routes.ts';

type Names = PlainRoute | 'status' | 'games.import' | 'games.export' | Extract<RouteName, `library.${string}`>;

export function libraryHandlers({ libraries, transfers }: Parts): Handlers<Names> {
  const forward = <Name extends PlainRoute>(name: Name): Handler<Name> =>
    (async (request, call) =>
      (await libraries.host(call)).call(name, request as never, call as never)) as Handler<Name>;

  return {
    status: () => libraries.status(),
    async 'library.create'(place) {
      await libraries.create(place);
      return libraries.status();
    },
    async 'library.open'({ file }) {
      const path = transfers.pathOf(file);
      await transfers.consume([file], () => ('upload' in file ? libraries.adopt(path) : libraries.switchTo(path)));
      return libraries.status();
    },
    async 'library.restore'({ file }, call) {
      const previous = await transfers.consume([file], () => libraries.restore(transfers.pathOf(file), call));
      return { ...(await libraries.status()), previous };
    },
    async 'library.forget'({ path }) {
      await libraries.forget(path);
      return libraries.status();
    },
    async 'library.backup'({ to }, call) {
      const host = await libraries.host(call);
      const { path, saved } = await transfers.output(to, `Backup${LIBRARY_EXTENSION}`);
      await host.call('backup', path, call);
      return saved;
    },
    'library.check': forward('library.check'),
    'library.rebuildIndex': forward('library.rebuildIndex'),

    async 'games.import'({ sources, keepDuplicates }, call) {
      const { signal, onProgress } = call;
      const plain = (text: string): string => transfers.withPlainNames(text);
      const report = await transfers.consume(
        sources.filter((source) => 'upload' in source),
        async () =>
          (await libraries.host(call)).call(
            'importGames',
            {
              sources: sources.map((source) => ('text' in source ? source : { path: transfers.pathOf(source) })),
              keepDuplicates,
            },
            { signal, onProgress: (progress) => onProgress({ ...progress, file: plain(progress.file) }) },
          ),
      );
      for (const remark of [...report.warnings, ...report.failures]) {
        remark.file = plain(remark.file);
        remark.message = plain(remark.message);
      }
      return report;
    },
    async 'games.export'({ selection, comments, to }, call) {
      const host = await libraries.host(call);
      const { path, saved } = await transfers.textOutput(to, 'games.pgn', { holds: 'games' });
      return { ...saved, games: await host.call('exportGames', { selection, comments, path }, call) };
    },
    'games.page': forward('games.page'),
    'games.locate': forward('games.locate'),
    'games.suggest': forward('games.suggest'),
    'games.statistics': forward('games.statistics'),
    'games.explore': forward('games.explore'),
    'games.delete': forward('games.delete'),
    'games.undoDelete': forward('games.undoDelete'),
    'games.deletions': forward('games.deletions'),

    'duplicates.find': forward('duplicates.find'),
    'duplicates.page': forward('duplicates.page'),
    'duplicates.deleteRedundant': forward('duplicates.deleteRedundant'),

    'game.get': forward('game.get'),
    // An edit is saved even if its window closes, or Motif does, a moment later.
    'game.save': async (request, call) => (await libraries.host(call)).call('game.save', request),

    'collections.list': forward('collections.list'),
    'collections.create': forward('collections.create'),
    'collections.rename': forward('collections.rename'),
    'collections.add': forward('collections.add'),
    'collections.remove': forward('collections.remove'),
    'collections.delete': forward('collections.delete'),
  };
}
