import { persisted } from '../app/persisted.svelte.ts';

export interface GamePlace {
  id: number;
  /** An index in the game's nodes; the start when absent. */
  node?: number;
}

const lastPlace = persisted<GamePlace | undefined>('viewer.place', undefined);

/** Joins the lists to the board: they ask for a game, and the board says what it shows. */
class Viewer {
  /** What the board is to show. Each request is a new object; undefined clears the board. */
  request = $state.raw<GamePlace>();
  /** The library's game that is on the board. */
  readonly gameId = $derived(lastPlace.current?.id);
  /** The game is the user's own choice, which results that follow the typing do not replace. */
  chosen = false;

  open(place: GamePlace | undefined, { chosen = true } = {}): void {
    this.request = place && { ...place };
    this.chosen = chosen && place !== undefined;
    lastPlace.current = place;
  }

  /** For the board: the position it has moved to, or undefined for a game not yet saved. */
  report(place: GamePlace | undefined): void {
    if (place === undefined || place.id !== this.request?.id) this.chosen = true;
    lastPlace.current = place;
  }

  restore(): void {
    this.open(lastPlace.current);
  }
}

export const viewer = new Viewer();
