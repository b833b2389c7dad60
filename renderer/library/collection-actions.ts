import type { Collection, Selection } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import { gamesFilter } from '../state/games-filter.ts';
import { library } from '../state/library.svelte.ts';
import { listTab } from '../state/workspace.ts';
import { countOf } from '../ui/format.ts';
import { askConfirmation, askText } from '../ui/questions.svelte.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';

export function showCollection({ id }: Collection): void {
  gamesFilter.current = { collection: id };
  listTab.current = 'games';
}

async function announce(collection: Collection): Promise<void> {
  await library.changed();
  notify(`${collection.name} holds ${countOf(collection.games, 'game')}.`, {
    label: 'Show',
    run: () => showCollection(collection),
  });
}

export async function createCollection(selection?: Selection): Promise<void> {
  const name = await askText({ title: 'New collection', label: 'Name', confirm: 'Create' });
  if (name === undefined) return;
  await announce(
    await runTask(`Filling ${name}`, (task) => service.call('collections.create', { name, selection }, task)),
  );
}

export async function addToCollection({ id, name }: Collection, selection: Selection): Promise<void> {
  await announce(
    await runTask(`Adding to ${name}`, (task) => service.call('collections.add', { id, selection }, task)),
  );
}

export async function removeFromCollection({ id, name }: Collection, selection: Selection): Promise<void> {
  await service.call('collections.remove', { id, selection });
  await library.changed();
  notify(`Removed from ${name}. The games stay in the library.`);
}

export async function renameCollection({ id, name: value }: Collection): Promise<void> {
  const name = await askText({ title: 'Rename collection', label: 'Name', value, confirm: 'Rename' });
  if (name === undefined) return;
  await service.call('collections.rename', { id, name });
  await library.changed();
}

export async function deleteCollection({ id, name }: Collection): Promise<void> {
  const text = `The collection ${name} will be gone. Its games stay in the library.`;
  if (!(await askConfirmation({ title: 'Delete collection', text, confirm: 'Delete', danger: true }))) return;
  await service.call('collections.delete', { id });
  if (gamesFilter.current.collection === id) gamesFilter.current = {};
  await library.changed();
}
