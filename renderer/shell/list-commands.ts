// The commands that act on the list of games.
import Cpu from '@lucide/svelte/icons/cpu';
import Download from '@lucide/svelte/icons/download';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import GitMerge from '@lucide/svelte/icons/git-merge';
import ListChecks from '@lucide/svelte/icons/list-checks';
import MessageSquareText from '@lucide/svelte/icons/message-square-text';
import type { Command } from '../app/commands.svelte.ts';
import { POSITION_ACTIONS } from '../exercises/actions.ts';
import { createCollection } from '../list/collection-actions.ts';
import { deleteGames, exportGames, mergeGames } from '../list/game-actions.ts';
import { games } from '../list/games.ts';
import { canReview, reviewGames } from '../list/review.svelte.ts';
import { library } from '../state/library.svelte.ts';
import { scope } from '../state/scope.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { words } from '../state/words.svelte.ts';
import { listTab } from '../state/workspace.ts';
import { capitalised } from '../ui/format.ts';

const PAGE = 10;

const hasRows = (): boolean => listTab.current !== 'collections' && games.rows.total > 0;
const hasTicks = (): boolean => hasRows() && games.tickedCount > 0;

function stepping(id: string, title: string, keys: string[], rows: number): Omit<Command, 'group'> {
  return { id, title, keys, enabled: hasRows, run: () => games.step(rows) };
}

function exportList(comments?: string): Promise<void> {
  const name = search.text.trim() !== '' ? 'Matches' : (library.info?.name ?? 'Games');
  return exportGames(games.selection(), name, comments);
}

function titleOfPositions(): string {
  if (words.active) return capitalised(words.text.trim());
  return scope.current.kind === 'collection' ? scope.name : 'Exercises';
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
    run: () => games.toggleOpenRow(),
  },
  {
    id: 'games.selectAll',
    title: 'Select all',
    keys: ['Mod+A'],
    icon: ListChecks,
    enabled: hasRows,
    run: () => games.tickAll(),
  },
  {
    id: 'games.selectNone',
    title: 'Select none',
    keys: ['Escape'],
    enabled: hasTicks,
    run: () => (games.ticked = []),
  },
  {
    id: 'games.collect',
    title: 'Add to a new collection…',
    icon: FolderPlus,
    enabled: () => hasRows() && library.writable,
    run: () => createCollection(games.positions()),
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
    enabled: () => hasRows() && search.found !== undefined,
    run: () => exportList(games.view.result),
  },
  ...POSITION_ACTIONS.map(({ run, ...action }) => ({
    ...action,
    enabled: () => hasRows() && games.hasPositions,
    run: () => run(games.positions(), titleOfPositions()),
  })),
  {
    id: 'games.merge',
    title: 'Merge into one game of variations',
    icon: GitMerge,
    enabled: hasRows,
    run: () => mergeGames(games.selection()),
  },
  {
    id: 'games.review',
    title: 'Review with Stockfish',
    icon: Cpu,
    enabled: () => hasRows() && canReview(),
    run: () => reviewGames(games.selection()),
  },
  {
    id: 'games.delete',
    title: 'Delete the selected games',
    keys: ['Delete', 'Mod+Backspace'],
    enabled: () => hasTicks() && library.writable,
    run: () => deleteGames(games.selection(), games.tickedCount),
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
