import type { FoldedTexts } from './folded-texts.ts';

/** Keeps the known texts with the most games of those offered. Ties go by the folded text. */
export class Busiest {
  /** The busiest first. */
  readonly ids: number[] = [];
  private readonly texts: FoldedTexts;
  private readonly games: Uint32Array;
  private readonly limit: number;
  private least = 1;

  /** `games` is by text id. */
  constructor(texts: FoldedTexts, games: Uint32Array, limit: number) {
    this.texts = texts;
    this.games = games;
    this.limit = limit;
  }

  offer(id: number): void {
    const { ids, games, limit } = this;
    if (games[id] < this.least) return;
    let place = ids.length;
    while (place > 0 && (games[ids[place - 1]] - games[id] || this.texts.compare(id, ids[place - 1])) < 0) place--;
    if (place === limit || this.texts.isUnknown(id)) return;
    ids.splice(place, 0, id);
    if (ids.length > limit) ids.pop();
    if (ids.length === limit) this.least = games[ids[limit - 1]];
  }
}
