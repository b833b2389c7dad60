import { missingCompanions, SOURCE_EXTENSIONS } from '../../../engine/formats/names.ts';
import { encodingNamed, ENCODINGS } from '../../../engine/pgn/encodings.ts';
import { LIBRARY_EXTENSION } from '../api.ts';
import type { Handlers, Parts } from '../handlers.ts';

export type LibraryRoute =
  | 'status'
  | 'game.save'
  | `formats.${'list' | 'missing'}`
  | `games.${'import' | 'export'}`
  | `library.${'create' | 'open' | 'restore' | 'forget' | 'backup'}`;

export function libraryHandlers({ libraries, transfers }: Parts): Handlers<LibraryRoute> {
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

    'formats.list': () => ({ extensions: SOURCE_EXTENSIONS, encodings: ENCODINGS }),
    'formats.missing': ({ names }) => missingCompanions(names),
    async 'games.import'({ sources, keepDuplicates, encoding }, call) {
      const plain = (text: string): string => transfers.withPlainNames(text);
      const onProgress: typeof call.onProgress = (progress) =>
        call.onProgress({ ...progress, file: plain(progress.file) });
      const options = { keepDuplicates, encoding: encoding === undefined ? undefined : encodingNamed(encoding) };
      const report = await transfers.consume(
        sources.filter((source) => 'upload' in source),
        async () => {
          const placed = sources.map((source) =>
            'text' in source ? source : { path: transfers.pathOf(source), name: transfers.uploadedName(source) },
          );
          return (await libraries.host(call)).call(
            'importGames',
            { sources: placed, ...options },
            { ...call, onProgress },
          );
        },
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

    // An edit is saved even if its window closes, or Motif does, a moment later.
    'game.save': async (request, call) => (await libraries.host(call)).call('saveGame', request),
  };
}
