import Download from '@lucide/svelte/icons/download';
import Printer from '@lucide/svelte/icons/printer';
import Target from '@lucide/svelte/icons/target';
import type { Collection, PositionSource } from '../../electron/service/api.ts';
import { deliver, pickDestination } from '../app/host-files.ts';
import { print } from '../app/print.ts';
import { service } from '../app/service.ts';
import { savesSettled } from '../state/open-game.svelte.ts';
import { countOf, formatNumber } from '../ui/format.ts';
import type { Icon } from '../ui/icon.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';
import { loadExercises, NO_EXERCISE } from './load.ts';
import { practice } from './practice.svelte.ts';
import Worksheet from './Worksheet.svelte';

/** As many solutions as one page holds. */
const MOST_ON_A_WORKSHEET = 60;

interface PositionAction {
  id: string;
  title: string;
  icon?: Icon;
  /** `title` names the positions, as the heading or the file's name. */
  run: (source: PositionSource, title: string) => Promise<void>;
}

export function positionsOf({ id }: Collection): PositionSource {
  return { selection: { view: { filter: { collection: id } } }, collection: id };
}

async function exportPositions(source: PositionSource, title: string, format: 'pgn' | 'fen'): Promise<void> {
  const to = await pickDestination(format === 'pgn' ? 'games' : 'any', 'Export positions', `${title}.${format}`);
  if (!to) return;
  await savesSettled();
  const file = await runTask('Exporting positions', (task) =>
    service.call('exercises.export', { ...source, format, to }, task),
  );
  deliver(file);
  notify(`Exported ${countOf(file.positions, 'position')} to ${file.name}.`);
}

async function printWorksheet(source: PositionSource, title: string): Promise<void> {
  const { total, exercises } = await loadExercises({ ...source, offset: 0, limit: MOST_ON_A_WORKSHEET });
  if (exercises.length === 0) return notify(NO_EXERCISE);
  await print(Worksheet, { title, exercises });
  if (total <= MOST_ON_A_WORKSHEET) return;
  notify(
    `A worksheet takes the first ${MOST_ON_A_WORKSHEET} of these ${formatNumber(total)} positions. Tick games to choose others.`,
  );
}

/** What can be done with matches, and with the positions of a collection. */
export const POSITION_ACTIONS: PositionAction[] = [
  {
    id: 'positions.practise',
    title: 'Practise the positions',
    icon: Target,
    run: (...what) => practice.start(...what),
  },
  {
    id: 'positions.pgn',
    title: 'Export the positions as PGN exercises',
    icon: Download,
    run: (...what) => exportPositions(...what, 'pgn'),
  },
  {
    id: 'positions.fen',
    title: 'Export the positions as a FEN list',
    run: (...what) => exportPositions(...what, 'fen'),
  },
  { id: 'positions.print', title: 'Print a worksheet…', icon: Printer, run: printWorksheet },
];
