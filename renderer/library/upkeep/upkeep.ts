// Backing up, restoring, compacting and checking the open library.
import { LIBRARY_EXTENSION } from '../../../electron/service/api.ts';
import { deliver, pickDestination, pickFile } from '../../app/host-files.ts';
import { service } from '../../app/service.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { library } from '../../state/library.svelte.ts';
import { savesSettled } from '../../state/open-game.svelte.ts';
import { writeTask } from '../../state/write-task.ts';
import { countOf, formatBytes } from '../../ui/format.ts';
import { askConfirmation } from '../../ui/questions.svelte.ts';
import { runTask } from '../../ui/tasks.svelte.ts';
import { notify } from '../../ui/toasts.svelte.ts';
import { switchLibrary } from '../libraries.ts';

export async function backUpLibrary(): Promise<void> {
  const today = new Date().toISOString().slice(0, 10);
  const to = await pickDestination(
    'library',
    'Back up the library',
    `${library.info?.name} ${today}${LIBRARY_EXTENSION}`,
  );
  if (!to) return;
  await savesSettled();
  const file = await runTask('Backing up the library', (task) => service.call('library.backup', { to }, task));
  deliver(file);
  const kept = file.previous ? ` The file that was there is now ${file.previous}.` : '';
  notify(`Backed up to ${file.name}.${kept}`);
}

export async function restoreLibrary(): Promise<void> {
  const file = await pickFile('library', 'Choose the backup to restore');
  const question = {
    title: 'Restore from this backup?',
    text: `The backup takes the place of ${library.info?.name ?? 'the library that did not open'}. The present file is kept beside it under another name.`,
    confirm: 'Restore',
  };
  if (!file || !(await askConfirmation(question))) return;
  const reply = await switchLibrary(() =>
    runTask('Restoring the library', ({ signal: stop, onProgress }) =>
      service.call('library.restore', { file }, { stop, onProgress }),
    ),
  );
  const kept = reply.previous ? ` The earlier file is now ${reply.previous}.` : '';
  notify(`Restored ${countOf(reply.library?.games ?? 0, 'game')}.${kept}`);
}

export async function compactLibrary(): Promise<void> {
  const question = {
    title: 'Compact the library?',
    text: 'This gives back the space of deleted games. They are then gone for good, and earlier renamings and reviews can no longer be undone.',
    confirm: 'Compact',
    danger: true,
  };
  if (!(await askConfirmation(question))) return;
  const { report } = await switchLibrary(() =>
    runTask('Compacting the library', ({ signal: stop, onProgress }) =>
      service.call('library.compact', {}, { stop, onProgress }),
    ),
  );
  const sizes = `${formatBytes(report.bytesBefore)} to ${formatBytes(report.bytesAfter)}`;
  notify(`Removed ${countOf(report.removed, 'deleted game')}. The file went from ${sizes}.`);
}

export async function checkLibrary(): Promise<void> {
  const report = await runTask('Checking the library', (task) => service.call('library.check', {}, task));
  dialogs.open({ kind: 'check', report });
}

export async function rebuildIndex(): Promise<void> {
  await writeTask('Rebuilding the index', (task) => service.call('library.rebuildIndex', {}, task));
  notify('The index is rebuilt.');
}

export async function findDuplicates(): Promise<void> {
  await savesSettled();
  await runTask('Looking for duplicates', (task) => service.call('duplicates.find', {}, task));
  dialogs.open({ kind: 'duplicates' });
}
