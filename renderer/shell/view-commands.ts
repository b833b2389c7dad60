import { tick } from 'svelte';
import type { Command } from '../app/commands.svelte.ts';
import { filtersOpen, gameChartsOpen, PLAYER_FIELD_ID } from '../library/games.ts';
import { chartsOpen, matchLayout } from '../results/matches.svelte.ts';
import { listTab, type ListTab } from '../state/workspace.ts';

/** Moves the focus to the next pane, into its editor or list if it has one. */
function focusPane(step: number): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')];
  const at = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((Math.max(at, step > 0 ? -1 : 0) + step) % panes.length);
  (pane?.querySelector<HTMLElement>('.cm-content, [role=grid]') ?? pane)?.focus();
}

function showTab(tab: ListTab): void {
  listTab.current = tab;
}

/** Shows the tab with the panel open, or closes the panel if both are showing already. */
function togglePanel(tab: ListTab, panel: { current: boolean }): void {
  panel.current = listTab.current !== tab || !panel.current;
  showTab(tab);
}

/** In the Games tab they share the side with the filters. */
function toggleCharts(): void {
  if (listTab.current !== 'games') return togglePanel('matches', chartsOpen);
  gameChartsOpen.current = filtersOpen.current || !gameChartsOpen.current;
  filtersOpen.current = false;
}

function toggleLayout(): void {
  matchLayout.current = matchLayout.current === 'table' ? 'diagrams' : 'table';
  showTab('matches');
}

async function findPlayer(): Promise<void> {
  showTab('games');
  await tick();
  document.getElementById(PLAYER_FIELD_ID)?.focus();
}

const commands: Omit<Command, 'group'>[] = [
  { id: 'view.matches', title: 'Show the matches', keys: ['1'], run: () => showTab('matches') },
  { id: 'view.games', title: 'Show the games', keys: ['2'], run: () => showTab('games') },
  { id: 'view.collections', title: 'Show the collections', keys: ['3'], run: () => showTab('collections') },
  { id: 'matches.layout', title: 'Switch between table and diagrams', keys: ['D'], run: toggleLayout },
  {
    id: 'matches.charts',
    title: 'Show or hide the charts',
    keys: ['C'],
    run: toggleCharts,
  },
  { id: 'games.findPlayer', title: 'Find a player', keys: ['Mod+F'], run: findPlayer },
  {
    id: 'games.filters',
    title: 'Show or hide the filters',
    keys: ['Mod+Shift+F'],
    run: () => togglePanel('games', filtersOpen),
  },
  { id: 'view.nextPane', title: 'Go to the next pane', keys: ['F6'], run: () => focusPane(1) },
  { id: 'view.previousPane', title: 'Go to the previous pane', keys: ['Shift+F6'], run: () => focusPane(-1) },
];

export const viewCommands = commands.map((command): Command => ({ ...command, group: 'View' }));
