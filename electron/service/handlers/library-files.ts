import { constants } from 'node:fs';
import { copyFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { LIBRARY_EXTENSION, type Fraction } from '../api.ts';
import { withExtension } from '../file-names.ts';
import type { Handlers, Parts } from '../handlers.ts';
import { entryOf } from '../library-folder.ts';
import { LibraryHost } from '../library/library-host.ts';
import type { Call } from '../replies.ts';

export type LibraryFileRoute =
  'status' | `library.${'create' | 'open' | 'restore' | 'forget' | 'backup' | 'salvage' | 'compact'}`;

/** The routes that take a library as a whole file. */
export function libraryFileHandlers({ libraries, transfers }: Parts): Handlers<LibraryFileRoute> {
  /** Opens a copy of an upload, made in the library folder. */
  async function adopt(file: string, call: Call<Fraction>): Promise<void> {
    const copy = await libraries.folder.freePath(entryOf(file).name);
    await copyFile(file, copy, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    try {
      await libraries.switchTo(copy, 'open', call);
    } catch (error) {
      await rm(copy, { force: true });
      if (error instanceof Error) error.message = error.message.replaceAll(copy, path.basename(file));
      throw error;
    }
  }

  return {
    status: (_, call) => libraries.status(call),
    async 'library.create'(place) {
      const file =
        'path' in place
          ? withExtension(path.resolve(place.path), LIBRARY_EXTENSION)
          : await libraries.folder.fileNamed(place.name);
      await libraries.switchTo(file, 'create');
      return libraries.status();
    },
    async 'library.open'({ file }, call) {
      const given = transfers.pathOf(file);
      await transfers.consume([file], () =>
        'upload' in file ? adopt(given, call) : libraries.switchTo(given, 'open', call),
      );
      return libraries.status();
    },
    async 'library.restore'({ file }, call) {
      const backup = transfers.pathOf(file);
      const { previous } = await transfers.consume([file], () =>
        libraries.whileClosed(call, (path) => LibraryHost.once('restore', { backup, path }, call)),
      );
      return { ...(await libraries.status(call)), previous };
    },
    async 'library.compact'(_, call) {
      const report = await libraries.whileClosed(call, (path) => LibraryHost.once('compact', path, call));
      return { ...(await libraries.status()), report };
    },
    async 'library.salvage'({ file }, call) {
      const damaged = file ? transfers.pathOf(file) : await libraries.path(call);
      const beside = file && 'upload' in file ? undefined : path.dirname(damaged);
      const fresh = await libraries.folder.freePath(`${entryOf(damaged).name} salvaged`, beside);
      const report = await transfers.consume(file ? [file] : [], () =>
        LibraryHost.once('salvage', { damaged, fresh }, call),
      );
      await libraries.switchTo(fresh, 'open');
      return { ...(await libraries.status()), report };
    },
    async 'library.forget'({ path }) {
      await libraries.forget(path);
      return libraries.status();
    },
    async 'library.backup'({ to }, call) {
      const host = await libraries.host(call);
      const { path, saved } = await transfers.output(to, `Backup${LIBRARY_EXTENSION}`);
      const { previous } = await host.call('backup', path, call);
      return previous ? { ...saved, previous } : saved;
    },
  };
}
