// Games that may be copies although their keys differ: a name has another spelling, or one of them stops early.
import { BlockLines } from '../../packed/lines.ts';
import { blockOf, firstIdOf, slotOf } from '../blocks.ts';
import type { DuplicateGroup } from '../listing/types.ts';
import { surnamesSoundAlike } from '../people/names.ts';
import type { LibraryReader } from '../reader.ts';
import { Hash, lineKey, playerHash } from '../records/identity.ts';
import { isUnknown } from '../tag-values.ts';
import type { Comparison } from './comparison.ts';
import type { Facts, StoredFacts } from './facts.ts';
import { CROWD, IdTable } from './id-table.ts';

/** In plies. A shorter game starts too many others. */
const SHORTEST_CUT = 10;
/** In plies. Games that share this many are hardly ever two, so that one name in common is enough. */
const TELLING = 40;

const NO_PLAYER = new Hash();

export interface Lookalike {
  id: number;
  earlier: number;
  doubt: NonNullable<DuplicateGroup['doubt']>;
}

/** Covers the set-up position, if there is one, and all but the last `leftOut` moves. */
function lineHash({ words, offsets }: BlockLines, slot: number, leftOut: number): number {
  return lineKey(NO_PLAYER, NO_PLAYER, words, offsets[slot], offsets[slot + 1] - leftOut).low >>> 0;
}

export class Lookalikes {
  private readonly reader: LibraryReader;
  private readonly comparison: Comparison;
  private readonly facts: StoredFacts;
  /** By the first TELLING plies, or all of a shorter game. */
  private readonly byMoves: IdTable;
  /** By the players and the first SHORTEST_CUT plies. */
  private readonly byPlayers: IdTable;
  private readonly found = new Uint32Array(CROWD);
  /** By id. */
  private readonly lineHashes: Uint32Array;
  /** Pairs of which only the moves are left to compare, by the block of the longer game. */
  private readonly suspects = new Map<number, { longer: number; shorter: number; leftOut: number }[]>();

  constructor(reader: LibraryReader, comparison: Comparison, facts: StoredFacts, games: number) {
    this.reader = reader;
    this.comparison = comparison;
    this.facts = facts;
    this.byMoves = new IdTable(games);
    this.byPlayers = new IdTable(games);
    this.lineHashes = new Uint32Array(games + 1);
  }

  /** The first pass. */
  addBlock(block: number, isWanted: (id: number) => boolean): void {
    const lines = new BlockLines(this.reader.lines(block));
    for (let slot = 0, id = firstIdOf(block); slot < lines.count; slot++, id++) {
      if (!isWanted(id)) continue;
      const game = this.facts.of(id);
      const plies = game('plies');
      if (plies === 0) continue;
      this.lineHashes[id] = lineHash(lines, slot, 0);
      this.file(this.byMoves, lineHash(lines, slot, Math.max(0, plies - TELLING)), id, game);
      if (plies < SHORTEST_CUT) continue;
      const start = new Hash().add(lineHash(lines, slot, plies - SHORTEST_CUT));
      for (const side of ['White', 'Black'] as const) start.addHash(playerHash(this.comparison.text(game, side)));
      this.file(this.byPlayers, start.low >>> 0, id, game);
    }
  }

  /** The second pass, since reading the moves of each earlier game at once would jump all over the library. */
  confirmBlock(block: number): Lookalike[] {
    const suspects = this.suspects.get(block);
    if (!suspects) return [];
    const lines = new BlockLines(this.reader.lines(block));
    return suspects
      .filter(({ longer, shorter, leftOut }) => lineHash(lines, slotOf(longer), leftOut) === this.lineHashes[shorter])
      .map(({ longer, shorter, leftOut }) => ({
        id: Math.max(longer, shorter),
        earlier: Math.min(longer, shorter),
        doubt: leftOut === 0 ? 'spelling' : 'cut short',
      }));
  }

  private file(table: IdTable, hash: number, id: number, game: Facts): void {
    const count = table.find(hash, this.found);
    for (let index = 0; index < count; index++) {
      const otherId = this.found[index];
      const other = this.facts.of(otherId);
      const surplus = game('plies') - other('plies');
      if (surplus === 0 && this.lineHashes[id] !== this.lineHashes[otherId]) continue;
      if (game('keyLow') === other('keyLow') || this.comparison.conflict(game, other)) continue;
      if (!this.havePlayersAlike(game, other)) continue;
      const [longer, shorter] = surplus < 0 ? [otherId, id] : [id, otherId];
      const suspects = this.suspects.get(blockOf(longer)) ?? [];
      suspects.push({ longer, shorter, leftOut: Math.abs(surplus) });
      this.suspects.set(blockOf(longer), suspects);
    }
    if (count < CROWD) table.add(id, hash);
  }

  private havePlayersAlike(one: Facts, other: Facts): boolean {
    const isLong = Math.min(one('plies'), other('plies')) >= TELLING;
    const isAlike = (side: 'White' | 'Black'): boolean => {
      const [first, second] = [this.comparison.text(one, side), this.comparison.text(other, side)];
      if (isUnknown(first) || isUnknown(second)) return isLong;
      return playerHash(first).low === playerHash(second).low || surnamesSoundAlike(first, second);
    };
    return isLong ? isAlike('White') || isAlike('Black') : isAlike('White') && isAlike('Black');
  }
}
