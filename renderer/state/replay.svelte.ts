import { addMove, concludeAt, newGame, type PlayedMove } from '../chess/game/edits.ts';
import { record, redo, undo } from '../chess/game/history.ts';
import { childWith, preorder, ROOT, type GameTree } from '../chess/game/tree.ts';
import { START_FEN } from '../chess/placement.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import { library } from './library.svelte.ts';
import { loadGame, OpenGame } from './open-game.svelte.ts';
import { viewer, type GamePlace } from './viewer.svelte.ts';

const blankGame = (): OpenGame => new OpenGame(newGame(START_FEN, new Date()));

/** The game on the board and the position in it. Only in editing mode can anything here change the game. */
class Replay {
  game = $state.raw(blankGame());
  node = $state(ROOT);
  editing = $state(false);
  /** Why the game that was asked for is not there. */
  failure = $state<string>();

  /** The game together with moves that are only being tried. */
  #trial = $state.raw<GameTree>();
  #loading: AbortController | undefined;

  readonly tree = $derived(this.#trial ?? this.game.tree);
  readonly position = $derived(this.tree.nodes[this.node] ?? this.tree.nodes[ROOT]);
  readonly hasTriedMoves = $derived(this.#trial !== undefined);
  /** No game is open, and the board is free for trying moves. */
  readonly isBlank = $derived(
    this.game.id === undefined &&
      !this.editing &&
      this.game.tree.nodes.length === 1 &&
      this.game.history.done.length === 0,
  );
  /** The game's nodes by position id. */
  readonly order = $derived(preorder(this.game.steadyTree));

  /** The position on the board, or if that is only being tried, the one where the trial left the game. */
  readonly gameNode = $derived.by(() => {
    let node = this.node;
    while (this.isTried(node) && node in this.tree.nodes) node = this.tree.nodes[node].parent;
    return this.isTried(node) ? ROOT : node;
  });

  isTried(node: number): boolean {
    return node >= this.game.tree.nodes.length;
  }

  async open(place: GamePlace | undefined): Promise<void> {
    this.#loading?.abort();
    if (!place) return this.#show(blankGame());
    const { signal } = (this.#loading = new AbortController());
    try {
      if (place.id !== this.game.id) this.#show(await loadGame(place.id, signal));
      this.goTo(this.order[place.node ?? 0]);
    } catch (error) {
      if (signal.aborted) return;
      this.#show(blankGame());
      this.failure = messageOf(error);
    }
  }

  /** Shows what another window or a renaming has made of the game. */
  async refresh(): Promise<void> {
    const { game } = this;
    if (game.id === undefined) return;
    // A game that has gone, or cannot be read, stays on the board as it is.
    const current = await loadGame(game.id, new AbortController().signal, game).catch(() => game);
    if (current === game || this.game !== game) return;
    const place = this.order.indexOf(this.gameNode);
    const { editing } = this;
    this.#show(current);
    this.goTo(this.order[place]);
    this.editing = editing;
  }

  /** Without `editing` its moves are only tried, and it joins the library if they are kept. */
  startNewGame(fen = START_FEN, { editing = true } = {}): void {
    this.showGame(newGame(fen, new Date()));
    this.editing = editing;
  }

  /** Shows a game that is not in the library, and joins it only if it is edited. */
  showGame(tree: GameTree, node = ROOT): void {
    this.#loading?.abort();
    this.#show(new OpenGame(tree));
    viewer.report(undefined);
    this.node = node;
  }

  /** Shows a whole game that is not in the library, as tried moves. */
  tryGame(tree: GameTree): void {
    this.startNewGame(tree.nodes[ROOT].fen, { editing: false });
    this.#trial = tree;
  }

  goTo(node: number | undefined): void {
    if (node !== undefined && node >= ROOT) this.node = node;
  }

  /** Follows the game where it has these moves. Others are added to it when editing, and otherwise only tried. */
  play(moves: readonly PlayedMove[]): void {
    let { tree, node } = this;
    for (const move of moves) {
      const known = childWith(tree, node, move.san);
      if (known === undefined) tree = addMove(tree, node, move);
      node = known ?? tree.nodes.length - 1;
    }
    viewer.chosen = true;
    if (tree !== this.tree && this.editing) return this.edit(concludeAt(tree, node), { node });
    if (tree !== this.tree) this.#trial = tree;
    this.node = node;
  }

  dropTriedMoves(): void {
    this.node = this.gameNode;
    this.#trial = undefined;
  }

  keepTriedMoves(): void {
    const { tree, node } = this;
    this.setEditing(true);
    this.edit(tree, { node });
  }

  /** Puts the game in the library as it is on the board, with any tried moves, and gives its id. */
  async store(): Promise<number> {
    const { game, editing } = this;
    if (this.hasTriedMoves) this.keepTriedMoves();
    else if (game.id === undefined) game.change({ ...game.tree });
    this.editing = editing;
    await game.save();
    if (game.id === undefined || game.failure) throw new Error(`The game could not be saved. ${game.failure}`);
    return game.id;
  }

  setEditing(editing: boolean): void {
    this.dropTriedMoves();
    this.editing = editing && library.writable;
    viewer.chosen = true;
    if (!editing && this.game.history.done.length > 0) void this.game.save();
  }

  /** `run` names a stretch of typing, which is saved after a pause and undone as a whole. */
  edit(tree: GameTree, { node = this.node, run }: { node?: number; run?: string } = {}): void {
    if (!this.editing || tree === this.game.tree) return;
    const before = { tree: this.game.tree, node: this.node };
    this.game.history = record(this.game.history, { before, after: { tree, node }, run });
    this.game.change(tree, { typing: run !== undefined });
    this.node = node;
  }

  undo(): void {
    this.#restore(this.game.history.done.at(-1)?.before);
    this.game.history = undo(this.game.history);
  }

  redo(): void {
    this.#restore(this.game.history.undone.at(-1)?.after);
    this.game.history = redo(this.game.history);
  }

  discardChanges(game: OpenGame): void {
    game.discardChanges();
    if (game !== this.game) return;
    this.#show(game);
    void this.refresh();
  }

  #restore(state: { tree: GameTree; node: number } | undefined): void {
    if (!state) return;
    this.game.change(state.tree);
    this.node = state.node;
  }

  #show(game: OpenGame): void {
    this.game = game;
    this.node = ROOT;
    this.#trial = this.failure = undefined;
    this.editing = false;
  }
}

export const replay = new Replay();
