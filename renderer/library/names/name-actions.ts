import type { RequestOf } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';
import { undoEdit } from '../../list/game-actions.ts';
import { library } from '../../state/library.svelte.ts';
import { writeTask } from '../../state/write-task.ts';
import { countOf } from '../../ui/format.ts';
import { askText } from '../../ui/questions.svelte.ts';
import { notify } from '../../ui/toasts.svelte.ts';
import type { FoundName } from './find-names.ts';

export type RenameKind = RequestOf<'names.rename'>['kind'];

export async function renameInGames(kind: RenameKind, chosen: FoundName[]): Promise<void> {
  const from = chosen.flatMap(({ spellings }) => spellings.map(({ name }) => name));
  const to = await askText({
    title: `Rename the ${kind} in all games`,
    text: `This rewrites ${from.map((name) => `“${name}”`).join(', ')}. It can be undone.`,
    label: 'New name',
    value: chosen[0].name,
    confirm: 'Rename',
  });
  if (to === undefined) return;
  const edit = await writeTask('Renaming', (task) => service.call('names.rename', { kind, from, to }, task));
  if (edit) notify(`Renamed in ${countOf(edit.games, 'game')}.`, { label: 'Undo', run: () => undoEdit(edit) });
  else notify('No game needed changing.');
}

export async function joinPeople(people: FoundName[]): Promise<void> {
  await service.call('people.join', { names: people.map(({ name }) => name) });
  await library.changed();
}

export async function partSpelling(spelling: string): Promise<void> {
  await service.call('people.part', { spelling });
  await library.changed();
}
