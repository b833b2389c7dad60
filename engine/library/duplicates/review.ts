import { BLOCK_GAMES, blockCount, firstIdOf } from '../blocks.ts';
import { finishStep, stage, type JobOptions } from '../jobs.ts';
import type { LibraryReader } from '../reader.ts';
import type { DuplicateGroup } from '../types.ts';
import { addsNoNotes, Comparison, identityHash } from './comparison.ts';
import { CopyFinder } from './copy-finder.ts';
import { StoredFacts, type Facts } from './facts.ts';
import { CROWD } from './id-table.ts';
import { Lookalikes, type Lookalike } from './lookalikes.ts';

const ANY_NOTES = { withNotes: false };

/** Gathers games into groups, each with the first earlier game that it is like. */
class Groups {
  readonly all: DuplicateGroup[] = [];
  /** By id, the place of the game's group in `all`, plus 1. */
  private readonly places: Uint32Array;

  constructor(games: number) {
    this.places = new Uint32Array(games + 1);
  }

  of(id: number): DuplicateGroup | undefined {
    return this.places[id] === 0 ? undefined : this.all[this.places[id] - 1];
  }

  join(id: number, earlier: number): DuplicateGroup {
    this.places[id] = this.places[earlier] ||= this.all.push({ ids: [earlier], redundant: [] });
    const group = this.all[this.places[id] - 1];
    group.ids.push(id);
    return group;
  }
}

/** One look through the library, a block at a time. */
class Review {
  readonly copies: Groups;
  readonly lookalikes: Lookalikes;
  private readonly reader: LibraryReader;
  private readonly numbers: Uint32Array;
  private readonly comparison: Comparison;
  private readonly factsOf: (id: number) => Facts;
  private readonly finder: CopyFinder;

  constructor(reader: LibraryReader) {
    const { games } = reader.connection;
    const facts = new StoredFacts(reader);
    this.reader = reader;
    this.numbers = reader.numbers();
    this.comparison = new Comparison(reader);
    this.factsOf = (id) => facts.of(id);
    this.finder = new CopyFinder(games, ANY_NOTES);
    this.copies = new Groups(games);
    this.lookalikes = new Lookalikes(reader, this.comparison, facts, games);
  }

  addBlock(block: number): void {
    const { numbers, copies } = this;
    const keys = this.reader.blockColumn(block, 'keyLow');
    for (let slot = 0, id = firstIdOf(block); slot < keys.length; slot++, id++) {
      if (numbers[id] > 0) this.addGame(id, this.finder.find(keys[slot], id, this.factsOf));
    }
    this.lookalikes.addBlock(block, (id) => numbers[id] > 0 && (copies.of(id)?.ids[0] ?? id) === id);
  }

  /** The copies of which another, that stays, has every annotation and tells as much. */
  redundantAmong(ids: number[]): number[] {
    const { comparison, factsOf } = this;
    const covers = (keeper: Facts, copy: Facts): boolean =>
      addsNoNotes(copy, keeper) &&
      !comparison.conflict(copy, keeper) &&
      comparison.additions(copy, keeper).length === 0;
    const redundant: number[] = [];
    let keepers: number[] = [];
    for (const id of ids) {
      const game = factsOf(id);
      if (keepers.some((keeper) => covers(factsOf(keeper), game))) {
        redundant.push(id);
        continue;
      }
      const outdone = keepers.filter((keeper) => covers(game, factsOf(keeper)));
      redundant.push(...outdone);
      keepers = [...keepers.filter((keeper) => !outdone.includes(keeper)), id].slice(-CROWD);
    }
    return redundant.sort((a, b) => a - b);
  }

  private addGame(id: number, candidates: number): void {
    const { finder, factsOf } = this;
    const game = factsOf(id);
    for (let index = 0; index < candidates; index++) {
      const other = factsOf(finder.found[index]);
      if (other('keyHigh') !== game('keyHigh') || this.comparison.conflict(game, other)) continue;
      this.copies.join(id, finder.found[index]);
      // A copy may lack a date or round that its original has, and so match games that the original does not.
      if (identityHash(game, ANY_NOTES) === identityHash(other, ANY_NOTES)) return;
      break;
    }
    finder.add(id);
  }
}

function groupLookalikes(pairs: Lookalike[], games: number): DuplicateGroup[] {
  const groups = new Groups(games);
  for (const { id, earlier, doubt } of pairs.sort((a, b) => a.id - b.id || a.earlier - b.earlier)) {
    if (groups.of(id)) continue;
    const group = groups.join(id, earlier);
    if (group.doubt !== 'cut short') group.doubt = doubt;
  }
  return groups.all;
}

/** The groups of live games that are copies of each other, whatever their annotations, or look like it. In library order. */
export async function findDuplicates(reader: LibraryReader, options: JobOptions): Promise<DuplicateGroup[]> {
  const { games, review } = reader.read(() => ({ games: reader.connection.games, review: new Review(reader) }));
  const inSteps = async (steps: number, from: number, to: number, step: (index: number) => void): Promise<void> => {
    for (let index = 0; index < steps; index++) {
      reader.read(() => step(index));
      await finishStep(stage(options, from, to), (index + 1) / steps);
    }
  };
  const copies = review.copies.all;
  const pairs: Lookalike[][] = [];
  await inSteps(blockCount(games), 0, 0.8, (block) => review.addBlock(block));
  await inSteps(blockCount(games), 0.8, 0.9, (block) => pairs.push(review.lookalikes.confirmBlock(block)));
  await inSteps(blockCount(copies.length), 0.9, 1, (step) => {
    for (const group of copies.slice(step * BLOCK_GAMES, (step + 1) * BLOCK_GAMES)) {
      group.redundant = review.redundantAmong(group.ids);
    }
  });
  return copies.concat(groupLookalikes(pairs.flat(), games)).sort((a, b) => a.ids[0] - b.ids[0]);
}
