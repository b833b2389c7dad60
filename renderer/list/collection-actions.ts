import type { Collection, PositionSource, Selection } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import { library } from '../state/library.svelte.ts';
import { clearSearch } from '../state/run-query.ts';
import { scope } from '../state/scope.svelte.ts';
import { writeTask } from '../state/write-task.ts';
import { countOf } from '../ui/format.ts';
import { askConfirmation, askText } from '../ui/questions.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';

export function showCollection({ id }: Collection): void {
  clearSearch();
  scope.set({ kind: 'collection', id });
}

/** "12 games, 14 positions". */
export function describeContents({ games, positions }: Collection): string {
  return countOf(games, 'game') + (positions ? `, ${countOf(positions, 'position')}` : '');
}

export function announce(collection: Collection): void {
  notify(`${collection.name} holds ${describeContents(collection)}.`, {
    label: 'Show',
    run: () => showCollection(collection),
  });
}

export async function createCollection(source?: PositionSource): Promise<void> {
  const name = await askText({ title: 'New collection', label: 'Name', confirm: 'Create' });
  if (name === undefined) return;
  announce(await writeTask(`Filling ${name}`, (task) => service.call('collections.create', { name, ...source }, task)));
}

export async function addToCollection({ id, name }: Collection, source: PositionSource): Promise<void> {
  announce(await writeTask(`Adding to ${name}`, (task) => service.call('collections.add', { id, ...source }, task)));
}

export async function removeFromCollection({ id, name }: Collection, selection: Selection): Promise<void> {
  await writeTask(`Removing from ${name}`, (task) => service.call('collections.remove', { id, selection }, task));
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
  await library.changed();
}
