import Copy from '@lucide/svelte/icons/copy';
import Cpu from '@lucide/svelte/icons/cpu';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import ImageDown from '@lucide/svelte/icons/image-down';
import Plus from '@lucide/svelte/icons/plus';
import Printer from '@lucide/svelte/icons/printer';
import Tags from '@lucide/svelte/icons/tags';
import type { Query } from '../../electron/service/api.ts';
import type { Command } from '../app/commands.svelte.ts';
import { print } from '../app/print.ts';
import { diagramPng } from '../chess/diagram/png.ts';
import { deleteFrom, makeMainLine, promoteVariation } from '../chess/game/edits.ts';
import { numberOfMove } from '../chess/game/notation.ts';
import { ROOT, tagOf, variationStart } from '../chess/game/tree.ts';
import { canReview, reviewGames } from '../list/review.svelte.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { library } from '../state/library.svelte.ts';
import { savesSettled } from '../state/open-game.svelte.ts';
import { replay } from '../state/replay.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { download } from '../ui/files.ts';
import { copy, copyPgn } from './copy.ts';
import GameSheet from './print/GameSheet.svelte';
import { orientation, view } from './view.svelte.ts';

async function copyOpenGame(query?: Query): Promise<void> {
  await savesSettled();
  await copyPgn(replay.game, query);
}

async function saveDiagram(): Promise<void> {
  const { position, tree } = replay;
  const surnames = ['White', 'Black'].flatMap((side) => tagOf(tree, side)?.match(/\p{L}+/u) ?? []);
  const move = position.san ? [numberOfMove(position)] : [];
  const image = await diagramPng({
    fen: position.fen,
    orientation: orientation.current,
    lastMove: position.from ? [position.from, position.to] : [],
    drawings: [...view.drawings, ...(view.light?.arrows ?? [])],
  });
  download(`${[...surnames, 'diagram', ...move].join('-')}.png`, image);
}

function printGame(): Promise<void> {
  const { tree, game } = replay;
  return print(GameSheet, { tree, game, orientation: orientation.current });
}

async function reviewGame(): Promise<void> {
  await reviewGames({ ids: [replay.game.id ?? (await replay.store())] });
}

function editTags(): void {
  if (!replay.editing) replay.setEditing(true);
  view.dialog = 'tags';
}

const isWritable = (): boolean => library.writable;
const inVariation = (): boolean => replay.editing && variationStart(replay.tree, replay.node) !== undefined;

const COMMANDS: Omit<Command, 'group'>[] = [
  { id: 'game.copyFen', icon: Copy, title: 'Copy FEN', run: () => copy('FEN', replay.position.fen) },
  { id: 'game.copyPgn', title: 'Copy PGN', enabled: () => !replay.isBlank, run: () => copyOpenGame() },
  {
    id: 'game.copyMarkedPgn',
    title: 'Copy PGN with the query’s comments',
    enabled: () => !replay.isBlank && search.query !== undefined,
    run: () => copyOpenGame(search.query),
  },
  { id: 'game.saveDiagram', icon: ImageDown, title: 'Save the diagram as an image', run: saveDiagram },
  {
    id: 'game.print',
    icon: Printer,
    title: 'Print the game…',
    keys: ['Mod+P'],
    enabled: () => !replay.isBlank || replay.hasTriedMoves,
    run: printGame,
  },
  {
    id: 'game.review',
    icon: Cpu,
    title: 'Review this game with Stockfish',
    keys: ['R'],
    enabled: () => canReview() && !replay.isBlank,
    run: reviewGame,
  },
  {
    id: 'game.collectPosition',
    icon: FolderPlus,
    title: 'Add this position to a collection…',
    keys: ['A'],
    enabled: isWritable,
    run: () => dialogs.open({ kind: 'addPosition' }),
  },
  {
    id: 'game.new',
    icon: Plus,
    title: 'New game',
    keys: ['Shift+N', 'Mod+N'],
    enabled: isWritable,
    run: () => replay.startNewGame(),
  },
  {
    id: 'game.newFromPosition',
    title: 'New game from this position',
    enabled: isWritable,
    run: () => replay.startNewGame(replay.position.fen),
  },
  { id: 'game.newFromFen', title: 'Set up a position…', keys: ['U'], run: () => (view.dialog = 'setUp') },
  {
    id: 'game.edit',
    title: 'Start or finish editing',
    keys: ['E'],
    enabled: isWritable,
    run: () => replay.setEditing(!replay.editing),
  },
  { id: 'game.tags', icon: Tags, title: 'Edit the tags…', keys: ['T'], enabled: isWritable, run: editTags },
  {
    id: 'game.undo',
    title: 'Undo the edit',
    keys: ['Mod+Z'],
    enabled: () => replay.editing && replay.game.history.done.length > 0,
    run: () => replay.undo(),
  },
  {
    id: 'game.redo',
    title: 'Redo the edit',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: () => replay.editing && replay.game.history.undone.length > 0,
    run: () => replay.redo(),
  },
  {
    id: 'game.promote',
    title: 'Promote the variation',
    enabled: inVariation,
    run: () => replay.edit(promoteVariation(replay.tree, replay.node)),
  },
  {
    id: 'game.makeMainLine',
    title: 'Make this the main line',
    enabled: inVariation,
    run: () => replay.edit(makeMainLine(replay.tree, replay.node)),
  },
  {
    id: 'game.deleteMoves',
    title: 'Delete from this move on',
    keys: ['Backspace'],
    enabled: () => replay.editing && replay.node !== ROOT,
    run: () => replay.edit(deleteFrom(replay.tree, replay.node), { node: replay.position.parent }),
  },
];

export const GAME_COMMANDS: Command[] = COMMANDS.map((command) => ({ ...command, group: 'Game' }));
