// Opening, making and switching libraries.
import { LIBRARY_EXTENSION, type FileRef, type Fraction, type Status } from '../../electron/service/api.ts';
import { pickDestination, pickFile } from '../app/host-files.ts';
import { persisted } from '../app/persisted.svelte.ts';
import { failureOf, service, watchLibraryFailures } from '../app/service.ts';
import { games } from '../list/games.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { contentsOf, library } from '../state/library.svelte.ts';
import { savesSettled } from '../state/open-game.svelte.ts';
import { scope } from '../state/scope.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { listTab } from '../state/workspace.ts';
import { askText } from '../ui/questions.svelte.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { attempt, notify, toasts, warn } from '../ui/toasts.svelte.ts';

/** The library that the saved filters, scope and game belong to. */
const lastPath = persisted<string | undefined>('library.path', undefined);

async function enter(status: Status, { resume = false } = {}): Promise<void> {
  library.damage = undefined;
  const contents = await contentsOf(status);
  if (resume) viewer.restore();
  else {
    // An Undo that is still on offer would act on the wrong library.
    toasts.clear();
    search.reset();
    games.reset();
    games.sort.current = undefined;
    scope.set({ kind: 'library' });
    viewer.open(undefined);
    if (status.library?.games === 0) listTab.current = 'games';
  }
  lastPath.current = status.library?.path;
  library.adopt(status, contents);
  library.visit++;
}

export const MIGRATING = 'Bringing the library up to date. A copy of the old file is kept.';

/** Takes up the library that the service has come to by itself, or at another window's wish. */
async function follow(status: Status): Promise<void> {
  if (library.switching) return;
  const wasReplaced = status.library?.path === library.path;
  await whileSwitching(() => enter(status));
  if (!status.library) return;
  const { name } = status.library;
  notify(
    wasReplaced ? `The file of ${name} was replaced, and has been read anew.` : `Another window has opened ${name}.`,
  );
}

async function whileSwitching<T>(work: () => Promise<T>): Promise<T> {
  library.switching = true;
  try {
    return await work();
  } finally {
    library.switching = false;
  }
}

/** `onProgress` hears of a library of an older format being migrated. */
export async function resumeLibrary(onProgress: (progress: Fraction) => void): Promise<void> {
  library.onReplaced = follow;
  library.reopen = (path) => openLibrary({ path });
  watchLibraryFailures(({ code, message }) => {
    if (code === 'damaged') library.damage = message;
    else if (code === 'replaced' && !library.switching) void attempt(() => library.catchUp());
  });
  const status = await service.call('status', {}, { onProgress });
  await enter(status, { resume: status.library?.path === lastPath.current });
}

/** Runs a call that puts another library in the place of the open one. */
export async function switchLibrary<Reply extends Status>(call: () => Promise<Reply>): Promise<Reply> {
  await savesSettled();
  try {
    return await whileSwitching(async () => {
      const reply = await call();
      await enter(reply);
      return reply;
    });
  } catch (error) {
    // The attempt may have ended the results of the library that stays open.
    await library.changed();
    throw error;
  }
}

export async function openLibrary(file: FileRef): Promise<void> {
  if ('path' in file && file.path === library.path) return;
  try {
    await switchLibrary(() =>
      runTask(
        'Opening the library',
        ({ onProgress }) =>
          service.call(
            'library.open',
            { file },
            { onProgress: ({ fraction }) => onProgress({ fraction, detail: MIGRATING }) },
          ),
        { cancellable: false },
      ),
    );
  } catch (error) {
    const { code, message } = failureOf(error);
    if (code !== 'damaged') throw error;
    warn(message, { label: 'Salvage', run: () => salvageLibrary(file) });
  }
}

/** Without a file, the library that is open or that failed to open. */
export async function salvageLibrary(file?: FileRef): Promise<void> {
  const { report } = await switchLibrary(() =>
    runTask('Salvaging the games', ({ signal: stop, onProgress }) =>
      service.call('library.salvage', { file }, { stop, onProgress }),
    ),
  );
  dialogs.open({ kind: 'salvage', report });
}

export async function chooseLibrary(): Promise<void> {
  const file = await pickFile('library', 'Open a library');
  if (file) await openLibrary(file);
}

export async function createLibrary(): Promise<void> {
  const name = await askText({
    title: 'New library',
    text: `A library is one ${LIBRARY_EXTENSION} file. This one will be kept in ${library.status?.libraryFolder}.`,
    label: 'Name',
    confirm: 'Create',
  });
  if (name !== undefined) await switchLibrary(() => service.call('library.create', { name }));
}

/** Only the desktop can choose a folder. */
export async function createLibraryElsewhere(): Promise<void> {
  const path = (await pickDestination('library', 'New library', `My games${LIBRARY_EXTENSION}`))?.path;
  if (path) await switchLibrary(() => service.call('library.create', { path }));
}

/** Takes the libraries that are not open off the recent list. Their files stay. */
export async function forgetRecentLibraries(): Promise<void> {
  for (const { path } of library.status?.libraries ?? []) {
    if (path !== library.path) await service.call('library.forget', { path });
  }
  await library.changed();
}
