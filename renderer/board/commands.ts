import Keyboard from '@lucide/svelte/icons/keyboard';
import ListCollapse from '@lucide/svelte/icons/list-collapse';
import { runCommand, type Command } from '../app/commands.svelte.ts';
import { endOfLine, neighbouringVariation, ROOT, variationStart } from '../chess/game/tree.ts';
import { replay } from '../state/replay.svelte.ts';
import { runComposed } from '../state/run-query.ts';
import { analysis } from './analysis/analysis.svelte.ts';
import type { Matches } from './matches.ts';
import { sameMaterialQuery, samePawnsQuery, samePositionQuery } from './similar.ts';
import { foldsVariations, orientation, panelTab, view, type PanelTab } from './view.svelte.ts';

type BoardCommand = Omit<Command, 'group'>;

function step(id: string, title: string, key: string, target: () => number | undefined): BoardCommand {
  const run = (): void => {
    view.autoplay = false;
    replay.goTo(target());
  };
  return { id, title, keys: [key], run };
}

function leaveVariation(): number | undefined {
  const start = variationStart(replay.tree, replay.node);
  return start && replay.tree.nodes[start].parent;
}

/** Past the game's last match comes the next game, and before its first the previous one. */
function stepMatch({ nodes, awaited }: Matches, direction: 1 | -1): void {
  if (awaited) return;
  const ids = new Map(replay.order.map((node, id) => [node, id]));
  const isBeyond = (node: number): boolean =>
    Math.sign((ids.get(node) ?? NaN) - (ids.get(replay.gameNode) ?? 0)) === direction;
  const target = direction === 1 ? nodes.find(isBeyond) : nodes.findLast(isBeyond);
  view.autoplay = false;
  if (target === undefined) runCommand(direction === 1 ? 'game.next' : 'game.previous');
  else replay.goTo(target);
}

function toggleAutoplay(): void {
  view.autoplay = !view.autoplay;
  if (view.autoplay && replay.position.children.length === 0) replay.goTo(ROOT);
}

function findSame(id: string, title: string, query: (fen: string) => string): BoardCommand {
  return { id, title, run: () => runComposed(query(replay.position.fen), { keepGame: true }) };
}

function showTab(tab: PanelTab, title: string, key: string): BoardCommand {
  return { id: `board.${tab}`, title, keys: [key], run: () => (panelTab.current = tab) };
}

export function boardCommands(matches: () => Matches): Command[] {
  const commands: BoardCommand[] = [
    step('board.forward', 'Next move', 'ArrowRight', () => replay.position.children.at(0)),
    step('board.back', 'Previous move', 'ArrowLeft', () => replay.position.parent),
    step('board.start', 'Start of the game', 'Home', () => ROOT),
    step('board.end', 'End of the line', 'End', () => endOfLine(replay.tree, replay.node)),
    step('board.enterVariation', 'Enter the variation', 'Shift+ArrowRight', () => {
      const { children } = replay.position;
      return children.at(1) ?? children.at(0);
    }),
    step('board.leaveVariation', 'Leave the variation', 'Shift+ArrowLeft', leaveVariation),
    step('board.nextVariation', 'Next variation', 'V', () => neighbouringVariation(replay.tree, replay.node, 1)),
    step('board.previousVariation', 'Previous variation', 'Shift+V', () =>
      neighbouringVariation(replay.tree, replay.node, -1),
    ),
    {
      id: 'board.fold',
      title: 'Fold or unfold the variations',
      keys: ['Z'],
      icon: ListCollapse,
      run: () => (foldsVariations.current = !foldsVariations.current),
    },
    { id: 'board.nextMatch', title: 'Next match', keys: ['N'], run: () => stepMatch(matches(), 1) },
    { id: 'board.previousMatch', title: 'Previous match', keys: ['P'], run: () => stepMatch(matches(), -1) },
    { id: 'board.autoplay', title: 'Autoplay', keys: ['Space'], run: toggleAutoplay },
    {
      id: 'board.flip',
      title: 'Flip the board',
      keys: ['F'],
      run: () => (orientation.current = orientation.current === 'white' ? 'black' : 'white'),
    },
    { id: 'board.typeMove', icon: Keyboard, title: 'Type a move', keys: ['M'], run: () => (view.typingMove = true) },
    showTab('why', 'Show why it matched', 'W'),
    showTab('explorer', 'Show the opening explorer', 'X'),
    { id: 'board.analyse', title: 'Start or stop Stockfish', keys: ['L'], run: () => analysis.toggle() },
    findSame('board.samePosition', 'Find this position', samePositionQuery),
    findSame('board.samePawns', 'Find this pawn structure', samePawnsQuery),
    findSame('board.sameMaterial', 'Find this material', sameMaterialQuery),
  ];
  return commands.map((command) => ({ ...command, group: 'Board' }));
}
