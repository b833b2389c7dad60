import type { Command } from '../app/commands.svelte.ts';
import { chartsOpen, matchLayout } from '../results/matches.svelte.ts';
import { listTab, type ListTab } from '../state/workspace.ts';

/** Moves the focus to the next pane, into its search box or list if it has one. */
function focusPane(step: number): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')];
  const at = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((Math.max(at, step > 0 ? -1 : 0) + step) % panes.length);
  (pane?.querySelector<HTMLElement>('[role=search] input, [role=grid]') ?? pane)?.focus();
}

function showTab(tab: ListTab): void {
  listTab.current = tab;
}

function toggleCharts(): void {
  chartsOpen.current = listTab.current !== 'games' || !chartsOpen.current;
  showTab('games');
}

function toggleLayout(): void {
  matchLayout.current = matchLayout.current === 'table' ? 'diagrams' : 'table';
  showTab('games');
}

const commands: Omit<Command, 'group'>[] = [
  { id: 'view.games', title: 'Show the games', keys: ['1'], run: () => showTab('games') },
  { id: 'view.collections', title: 'Show the collections', keys: ['2'], run: () => showTab('collections') },
  { id: 'matches.layout', title: 'Switch between table and diagrams', keys: ['D'], run: toggleLayout },
  {
    id: 'matches.charts',
    title: 'Show or hide the charts',
    keys: ['C'],
    run: toggleCharts,
  },
  { id: 'view.nextPane', title: 'Go to the next pane', keys: ['F6'], run: () => focusPane(1) },
  { id: 'view.previousPane', title: 'Go to the previous pane', keys: ['Shift+F6'], run: () => focusPane(-1) },
];

export const viewCommands = commands.map((command): Command => ({ ...command, group: 'View' }));
