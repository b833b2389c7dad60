import { SvelteSet } from 'svelte/reactivity';
import type { GameRef } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import { NO_HISTORY } from '../chess/game/history.ts';
import { draftOf, isSameGame, treeOf, type GameTree } from '../chess/game/tree.ts';
import { attempt, messageOf } from '../ui/toasts.svelte.ts';
import { library } from './library.svelte.ts';

/** A save rewrites a block of the library, so keystrokes are gathered for this long. */
const TYPING_PAUSE_MS = 600;
/** The lists and the search follow once the edits pause. */
const REFRESH_PAUSE_MS = 500;

/** Games with changes that the library lacks. They stay here, on the board or not, until they are saved. */
export const unsavedGames = new SvelteSet<OpenGame>();

/** Kept for their history, so that an edit can still be undone after a look at another game. */
const editedGames = new SvelteSet<OpenGame>();

let refreshTimer: ReturnType<typeof setTimeout> | undefined;

/** A game in memory, which saves each of its changes in turn. */
export class OpenGame {
  /** Undefined until a new game is first saved. */
  id = $state<number>();
  tree: GameTree;
  /** The tree as it was when the typing last paused, for work that is too slow to follow each keystroke. */
  steadyTree: GameTree;
  history = $state.raw(NO_HISTORY);
  /** Why the last save failed. */
  failure = $state<string>();
  readonly libraryPath = library.path;

  #saved: GameTree;
  #saving: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(tree: GameTree, id?: number) {
    this.id = id;
    this.tree = $state.raw(tree);
    this.steadyTree = $state.raw(tree);
    this.#saved = $state.raw(tree);
  }

  /** By its id where possible, since only then does it have a game number. */
  get ref(): GameRef {
    const { id, steadyTree } = this;
    return id !== undefined && steadyTree === this.#saved ? { id } : { draft: draftOf(steadyTree) };
  }

  change(tree: GameTree, { typing = false } = {}): void {
    this.tree = tree;
    unsavedGames.add(this);
    editedGames.add(this);
    clearTimeout(this.#timer);
    if (typing) this.#timer = setTimeout(() => void this.save(), TYPING_PAUSE_MS);
    else void this.save();
  }

  /** Never rejects: a failure is kept in `failure`. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.steadyTree = this.tree;
    this.#saving ??= this.#saveUntilCurrent().finally(() => (this.#saving = undefined));
    return this.#saving;
  }

  discardChanges(): void {
    this.tree = this.steadyTree = this.#saved;
    this.history = NO_HISTORY;
    this.failure = undefined;
    unsavedGames.delete(this);
  }

  async #saveUntilCurrent(): Promise<void> {
    try {
      while (this.steadyTree !== this.#saved) await this.#write(this.steadyTree);
    } catch (error) {
      this.failure = messageOf(error);
      return;
    }
    this.failure = undefined;
    // The typing has gone on, and its pause brings the next save.
    if (this.tree !== this.#saved) return;
    unsavedGames.delete(this);
    clearTimeout(refreshTimer);
    refreshTimer = setTimeout(() => void attempt(() => library.changed()), REFRESH_PAUSE_MS);
  }

  async #write(tree: GameTree): Promise<void> {
    // In another library the same id is another game.
    if (library.path !== this.libraryPath) throw new Error('Its library is not open.');
    this.id = (await service.call('game.save', { id: this.id, draft: draftOf(tree) })).id;
    this.#saved = tree;
  }
}

/** An edited game comes back as it was left, unless it was saved and the library has since got another version. */
export async function loadGame(id: number, signal: AbortSignal): Promise<OpenGame> {
  const edited = [...editedGames].findLast((game) => game.id === id && game.libraryPath === library.path);
  if (edited && unsavedGames.has(edited)) return edited;
  const tree = treeOf(await service.call('game.get', { id }, { signal }));
  return edited && isSameGame(edited.tree, tree) ? edited : new OpenGame(tree, id);
}

/** To be awaited before anything that reads the library's games or leaves the library. */
export async function savesSettled(): Promise<void> {
  await Promise.all([...unsavedGames].map((game) => game.save()));
}
