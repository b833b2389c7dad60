import { missingCompanions, SOURCE_EXTENSIONS } from '../../../engine/formats/names.ts';
import { encodingNamed, ENCODINGS } from '../../../engine/pgn/encodings.ts';
import type { Handlers, Parts } from '../handlers.ts';

export type GameRoute =
  'game.save' | 'exercises.export' | `formats.${'list' | 'missing'}` | `games.${'import' | 'export'}`;

/** Games on their way into and out of the library. */
export function gameHandlers({ libraries, transfers }: Parts): Handlers<GameRoute> {
  return {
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
    async 'exercises.export'({ to, ...request }, call) {
      const host = await libraries.host(call);
      const { path, saved } = await (request.format === 'pgn'
        ? transfers.textOutput(to, 'exercises.pgn', { holds: 'games' })
        : transfers.textOutput(to, 'positions.fen', { holds: 'other' }));
      return { ...saved, positions: await host.call('exportExercises', { ...request, path }, call) };
    },

    // An edit is saved even if its window closes, or Motif does, a moment later.
    'game.save': async (request, call) => (await libraries.host(call)).call('saveGame', request),
  };
}
