import { SvelteSet } from 'svelte/reactivity';
import { ApiError, type GameRef, type ReplyOf, type Study } from '../../electron/service/api.ts';
import { failureOf, service } from '../app/service.ts';
import { NO_HISTORY } from '../chess/game/history.ts';
import { namedPositionsOf } from '../chess/game/openings.ts';
import { draftOf, isSameGame, treeOf, type GameTree } from '../chess/game/tree.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { library } from './library.svelte.ts';

type StoredGame = ReplyOf<'game.get'>;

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
  /** The library has another version by now, which a save must not replace. */
  isStale = $state(false);
  readonly libraryPath = library.path;
  /** What the library makes of the game as it was last saved. */
  study = $state.raw<Study>();
  openings = $state.raw(namedPositionsOf({ nodes: [] }));

  /** Of the library's file. After another has taken its place, the id may be another game's. */
  #visit = library.info?.visit;
  #revision: number | undefined;
  #saved: GameTree;
  #saving: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(tree: GameTree, stored?: StoredGame & { id: number }) {
    this.id = stored?.id;
    this.#revision = stored?.revision;
    if (stored) this.#describe(stored);
    this.tree = $state.raw(tree);
    this.steadyTree = $state.raw(tree);
    this.#saved = $state.raw(tree);
  }

  get isOfOpenFile(): boolean {
    return this.#visit === library.info?.visit;
  }

  /** Takes the library's record as this game's own, if they say the same. */
  adopt(stored: StoredGame): boolean {
    const isUnchanged = this.isOfOpenFile && stored.revision === this.#revision;
    if (!isUnchanged && !isSameGame(this.#saved, treeOf(stored))) return false;
    this.#visit = library.info?.visit;
    this.#revision = stored.revision;
    this.#describe(stored);
    return true;
  }

  /** Leaves the library's version as it is, and adds this one beside it. */
  saveAsNew(): Promise<void> {
    this.id = this.#revision = undefined;
    return this.save();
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
    this.isStale = false;
    unsavedGames.delete(this);
  }

  #describe(stored: StoredGame): void {
    this.study = stored.study;
    this.openings = namedPositionsOf(stored);
  }

  async #saveUntilCurrent(): Promise<void> {
    try {
      while (this.steadyTree !== this.#saved) await this.#write(this.steadyTree);
    } catch (error) {
      const { message, code } = failureOf(error);
      this.failure = message;
      this.isStale = code === 'stale';
      return;
    }
    this.failure = undefined;
    this.isStale = false;
    // The typing has gone on, and its pause brings the next save.
    if (this.tree !== this.#saved) return;
    unsavedGames.delete(this);
    clearTimeout(refreshTimer);
    refreshTimer = setTimeout(() => void attempt(() => library.changed()), REFRESH_PAUSE_MS);
  }

  async #write(tree: GameTree): Promise<void> {
    // In another library the same id is another game.
    if (library.switching || library.path !== this.libraryPath) throw new Error('Its library is not open.');
    if (this.id !== undefined && !this.isOfOpenFile) await this.#findAgain(this.id);
    const saved = await service.call('game.save', { id: this.id, draft: draftOf(tree), revision: this.#revision });
    this.id = saved.id;
    this.#revision = saved.revision;
    this.#visit = library.info?.visit;
    this.#saved = tree;
  }

  async #findAgain(id: number): Promise<void> {
    const stored = await service.call('game.get', { id }).catch(() => undefined);
    if (stored && this.adopt(stored)) return;
    throw new ApiError({
      kind: 'user',
      code: 'stale',
      message: 'The library’s file has been replaced since it was opened.',
    });
  }
}

/** A game that is `shown` or was edited comes back as it was left, unless the library has since got another version. */
export async function loadGame(id: number, signal: AbortSignal, shown?: OpenGame): Promise<OpenGame> {
  const known = shown ?? [...editedGames].findLast((game) => game.id === id && game.libraryPath === library.path);
  if (known?.isOfOpenFile && unsavedGames.has(known)) return known;
  const before = known?.tree;
  const stored = await service.call('game.get', { id }, { signal });
  // An edit made meanwhile is newer than this answer.
  if (known && known.tree !== before) return known;
  return known && !unsavedGames.has(known) && known.adopt(stored)
    ? known
    : new OpenGame(treeOf(stored), { ...stored, id });
}

/** To be awaited before anything that reads the library's games or leaves the library. */
export async function savesSettled(): Promise<void> {
  await Promise.all([...unsavedGames].map((game) => game.save()));
}
