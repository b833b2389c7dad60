// The commands that act on whichever list is showing.
import Download from '@lucide/svelte/icons/download';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import ListChecks from '@lucide/svelte/icons/list-checks';
import MessageSquareText from '@lucide/svelte/icons/message-square-text';
import type { Command } from '../app/commands.svelte.ts';
import { createCollection } from '../list/collection-actions.ts';
import { deleteGames, exportGames } from '../list/game-actions.ts';
import type { GameList } from '../list/game-list.svelte.ts';
import { games, matches } from '../list/lists.ts';
import { library } from '../state/library.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { listTab } from '../state/workspace.ts';

const PAGE = 10;

const list = (): GameList => (listTab.current === 'matches' ? matches : games);
const hasRows = (): boolean => listTab.current !== 'collections' && list().rows.total > 0;
const hasTicks = (): boolean => hasRows() && list().tickedCount > 0;

function stepping(id: string, title: string, keys: string[], rows: number): Omit<Command, 'group'> {
  return { id, title, keys, enabled: hasRows, run: () => list().step(rows) };
}

function exportList(comments?: string): Promise<void> {
  const name = list() === matches ? 'Matches' : (library.info?.name ?? 'Games');
  return exportGames(list().selection(), name, comments);
}

const commands: Omit<Command, 'group'>[] = [
  stepping('game.next', 'Next game', ['ArrowDown', 'Alt+ArrowDown'], 1),
  stepping('game.previous', 'Previous game', ['ArrowUp', 'Alt+ArrowUp'], -1),
  stepping('game.pageDown', 'Ten games on', ['PageDown'], PAGE),
  stepping('game.pageUp', 'Ten games back', ['PageUp'], -PAGE),
  stepping('game.firstInList', 'First game', ['Mod+Home'], -Infinity),
  stepping('game.lastInList', 'Last game', ['Mod+End'], Infinity),
  {
    id: 'games.select',
    title: 'Select or unselect this game',
    keys: ['S'],
    enabled: hasRows,
    run: () => list().toggleOpenRow(),
  },
  {
    id: 'games.selectAll',
    title: 'Select all',
    keys: ['Mod+A'],
    icon: ListChecks,
    enabled: hasRows,
    run: () => list().tickAll(),
  },
  {
    id: 'games.selectNone',
    title: 'Select none',
    keys: ['Escape'],
    enabled: hasTicks,
    run: () => (list().ticked = []),
  },
  {
    id: 'games.collect',
    title: 'Add to a new collection…',
    icon: FolderPlus,
    enabled: () => hasRows() && library.writable,
    run: () => createCollection(list().selection()),
  },
  {
    id: 'games.export',
    title: 'Export as PGN',
    keys: ['Mod+E'],
    icon: Download,
    enabled: hasRows,
    run: () => exportList(),
  },
  {
    id: 'games.exportCommented',
    title: 'Export with the query’s comments',
    icon: MessageSquareText,
    enabled: () => hasRows() && list() === matches,
    run: () => exportList(matches.view.result),
  },
  {
    id: 'games.delete',
    title: 'Delete the selected games',
    keys: ['Delete', 'Mod+Backspace'],
    enabled: () => hasTicks() && library.writable,
    run: () => deleteGames(list().selection(), list().tickedCount),
  },
  {
    id: 'search.stop',
    title: 'Stop the search',
    keys: ['Mod+.'],
    enabled: () => search.running,
    run: () => search.stop(),
  },
];

export const listCommands = commands.map((command): Command => ({ ...command, group: 'List' }));
