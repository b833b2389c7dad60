import type { BulkEdit, CallOptions, Deletion, Selection } from '../../electron/service/api.ts';
import { deliver, pickDestination } from '../app/host-files.ts';
import { service } from '../app/service.ts';
import { treeOf } from '../chess/game/tree.ts';
import { savesSettled } from '../state/open-game.svelte.ts';
import { replay } from '../state/replay.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { writeTask } from '../state/write-task.ts';
import { countOf } from '../ui/format.ts';
import { askConfirmation } from '../ui/questions.svelte.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';

/** Fewer games than this are deleted without a question, since it can be undone. */
const MANY_GAMES = 100;

/** `comments` is the result whose query is to annotate the games. */
export async function exportGames(selection: Selection, name: string, comments?: string): Promise<void> {
  const to = await pickDestination('games', 'Export games', `${name}.pgn`);
  if (!to) return;
  await savesSettled();
  const file = await runTask('Exporting games', (task) =>
    service.call('games.export', { selection, comments, to }, task),
  );
  deliver(file);
  notify(`Exported ${countOf(file.games, 'game')} to ${file.name}.`);
}

/** Puts them on the board as tried moves, which join the library only if they are kept. */
export async function mergeGames(selection: Selection): Promise<void> {
  await savesSettled();
  const { game, games, leftOut, cutAfter } = await runTask('Merging games', (task) =>
    service.call('games.merge', { selection }, task),
  );
  replay.tryGame(treeOf(game));
  const depth = cutAfter === null ? '' : `, as far as move ${Math.ceil(cutAfter / 2)}`;
  const others = leftOut > 0 ? ` Left out ${countOf(leftOut, 'game')} with another start.` : '';
  notify(`Merged ${countOf(games, 'game')}${depth}.${others}`);
}

export async function deleteGames(selection: Selection, count: number): Promise<void> {
  const question = {
    title: `Delete ${countOf(count, 'game')}?`,
    text: 'You can bring them back from “Deleted games” in the library’s menu, until you compact the library.',
    confirm: 'Delete',
    danger: true,
  };
  if (count >= MANY_GAMES && !(await askConfirmation(question))) return;
  await runDeletion((task) => service.call('games.delete', { selection }, task));
}

export function deleteSpareCopies(): Promise<void> {
  return runDeletion((task) => service.call('duplicates.deleteRedundant', {}, task));
}

async function runDeletion(call: (task: CallOptions) => Promise<Deletion>): Promise<void> {
  const deletion = await writeTask('Deleting games', async (task) => {
    const done = await call(task);
    const id = viewer.gameId;
    if (id !== undefined && (await service.call('games.locate', { view: {}, id })) === null) viewer.open(undefined);
    return done;
  });
  notify(`Deleted ${countOf(deletion.games, 'game')}.`, { label: 'Undo', run: () => undoDeletion(deletion) });
}

export async function undoDeletion({ id: deletion }: Deletion): Promise<void> {
  const { games } = await writeTask('Bringing games back', (task) =>
    service.call('games.undoDelete', { deletion }, task),
  );
  notify(`Brought back ${countOf(games, 'game')}.`);
}

export async function undoEdit({ id }: BulkEdit): Promise<void> {
  const { restored, kept } = await writeTask('Undoing', (task) => service.call('edits.undo', { edit: id }, task));
  const rest = kept > 0 ? ` ${countOf(kept, 'game was', 'games were')} changed again since, and left alone.` : '';
  notify(`Restored ${countOf(restored, 'game')}.${rest}`);
}
