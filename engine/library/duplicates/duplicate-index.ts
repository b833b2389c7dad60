import { blockCount, blockOf, firstIdOf } from '../blocks.ts';
import type { Column } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { LINK_TAGS, linkHash, TIME_TAGS } from '../records/identity.ts';
import { tagsOfRecord, type Records } from '../records/records.ts';
import { addsNoNotes, Comparison, type Completable } from './comparison.ts';
import { CopyFinder } from './copy-finder.ts';
import { StoredFacts, type Facts } from './facts.ts';

/** What copies have added to a game in the open transaction. */
interface Completion {
  columns: Partial<Record<Column, number>>;
  tags: Map<string, string>;
}

/** What the open transaction has added, and the library cannot give yet. */
interface Step {
  firstId: number;
  /** By id, from `firstId` on. */
  records: Records[];
  slots: number[];
  completions: Map<number, Completion>;
}

/** Tells an import which games the library has already. It holds only hashes, and reads the rest when one of them meets another. */
export class DuplicateIndex {
  private readonly comparison: Comparison;
  private readonly finder: CopyFinder;
  private readonly stored: StoredFacts;
  private step?: Step;

  private constructor(reader: LibraryReader) {
    this.comparison = new Comparison(reader);
    this.finder = new CopyFinder(reader.connection.games, { withNotes: true });
    this.stored = new StoredFacts(reader);
  }

  /** An index of the library's live games. */
  static ofLibrary(reader: LibraryReader): DuplicateIndex {
    const index = new DuplicateIndex(reader);
    const { finder, stored } = index;
    const numbers = reader.numbers();
    const factsOf = (id: number): Facts => stored.of(id);
    for (let block = 0; block < blockCount(reader.connection.games); block++) {
      const keys = reader.blockColumn(block, 'keyLow');
      for (let slot = 0, id = firstIdOf(block); slot < keys.length; slot++, id++) {
        if (numbers[id] === 0) continue;
        finder.find(keys[slot], id, factsOf);
        finder.add(id);
      }
    }
    return index;
  }

  /** Adds a new game under `id`, unless it is a copy. Tells whether it did. Its texts must have the library's ids. */
  admit(id: number, records: Records, slot: number): boolean {
    const step: Step = (this.step ??= { firstId: id, records: [], slots: [], completions: new Map() });
    step.records[id - step.firstId] = records;
    step.slots[id - step.firstId] = slot;
    const candidates = this.finder.find(records.columns.keyLow[slot], id, this.factsOf);
    if (candidates > 0 && this.absorb(step, id, candidates)) return false;
    this.finder.add(id);
    return true;
  }

  /** Ends a transaction's games. Gives the tags that their copies add to games, by id, which the caller must store. */
  takeCompletions(): Map<number, Map<string, string>> {
    const completions = [...(this.step?.completions ?? [])];
    if (this.step) this.stored.forget(blockOf(this.step.firstId));
    this.step = undefined;
    for (const [id] of completions) this.stored.forget(blockOf(id));
    return new Map(completions.filter(([, { tags }]) => tags.size > 0).map(([id, { tags }]) => [id, tags]));
  }

  private readonly factsOf = (id: number): Facts => {
    const { firstId, records, slots, completions } = this.step as Step;
    const index = id - firstId;
    const own: Facts = index >= 0 ? (column) => records[index].columns[column][slots[index]] : this.stored.of(id);
    const completion = completions.get(id);
    return completion ? (column) => completion.columns[column] ?? own(column) : own;
  };

  /** Tells whether the game is a copy of one of the candidates, and completes that one if need be. */
  private absorb(step: Step, id: number, candidates: number): boolean {
    const { comparison } = this;
    const game = this.factsOf(id);
    let lesser = 0;
    // In a crowd, an exact copy is among the last.
    for (let index = candidates - 1; index >= 0; index--) {
      const otherId = this.finder.found[index];
      const other = this.factsOf(otherId);
      if (other('keyHigh') !== game('keyHigh') || !addsNoNotes(game, other) || comparison.conflict(game, other))
        continue;
      if (comparison.additions(game, other).length === 0) return true;
      lesser = otherId;
    }
    if (lesser !== 0) this.complete(step, lesser, id);
    return lesser !== 0;
  }

  private complete(step: Step, originalId: number, copyId: number): void {
    const [original, copy] = [this.factsOf(originalId), this.factsOf(copyId)];
    const index = copyId - step.firstId;
    const tags = tagsOfRecord(step.records[index], step.slots[index]);
    const present = JSON.parse(this.comparison.text(original, 'layout')) as string[];
    const additions = this.comparison.additions(copy, original);
    const completion: Completion = step.completions.get(originalId) ?? { columns: {}, tags: new Map() };
    for (const column of additions) {
      completion.columns[column] = copy(column);
      for (const [name, value] of tagsFor(column, tags, additions)) {
        if (name === column || !present.includes(name)) completion.tags.set(name, value);
      }
    }
    step.completions.set(originalId, completion);
  }
}

/** The tags of a copy that give a column its value. */
function tagsFor(column: Completable, tags: Map<string, string>, additions: Completable[]): [string, string][] {
  const names: readonly string[] = column === 'link' ? LINK_TAGS : column === 'time' ? TIME_TAGS : [column];
  const given = [...tags].filter(([name]) => names.includes(name));
  const site = tags.get('Site') ?? '';
  const isLinkASite = column === 'link' && linkHash((name) => (name === 'Site' ? undefined : tags.get(name))) === 0;
  // The original keeps a site that it has, so the address needs another tag.
  return isLinkASite && !additions.includes('Site') ? [['Link', site]] : given;
}
