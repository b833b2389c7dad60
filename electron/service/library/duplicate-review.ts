import type { JobOptions } from '../../../engine/library/jobs.ts';
import type { Library } from '../../../engine/library/library.ts';
import type { Deletion, DuplicateGroup } from '../../../engine/library/types.ts';
import { UserError } from '../../../engine/user-error.ts';
import { API_LIMITS, type DuplicatePage } from '../api.ts';

/** The duplicates that the user is looking through. */
export class DuplicateReview {
  private readonly library: Library;
  private found: DuplicateGroup[] = [];
  private foundAt?: number;
  private remaining: DuplicateGroup[] = [];
  private remainingAt?: number;

  constructor(library: Library) {
    this.library = library;
  }

  async find(options: JobOptions): Promise<Omit<DuplicatePage, 'groups'>> {
    const { revision } = this.library.info();
    this.found = this.remaining = await this.library.findDuplicates(options);
    this.foundAt = this.remainingAt = revision;
    return this.counts();
  }

  page(offset: number, limit: number): DuplicatePage {
    const groups = this.groups().slice(offset, offset + limit);
    return {
      ...this.counts(),
      groups: groups.map(({ ids, redundant, doubt }) => {
        const shown = new Set(ids.slice(0, API_LIMITS.rows));
        return { rows: this.library.rows([...shown]), redundant: redundant.filter((id) => shown.has(id)), doubt };
      }),
    };
  }

  /** Only copies that were shown as redundant, and still are: one may have been annotated since. */
  async deleteRedundant(options: JobOptions): Promise<Deletion> {
    const shown = new Set(this.groups().flatMap((group) => group.redundant));
    if (this.library.info().revision !== this.foundAt) await this.find(options);
    const ids = this.found.flatMap((group) => group.redundant).filter((id) => shown.has(id));
    if (ids.length === 0) throw new UserError('No copy can go without the loss of annotations.');
    return this.library.deleteGames(ids);
  }

  private counts(): Omit<DuplicatePage, 'groups'> {
    const groups = this.groups();
    return { total: groups.length, redundant: groups.reduce((sum, group) => sum + group.redundant.length, 0) };
  }

  private groups(): DuplicateGroup[] {
    const { revision } = this.library.info();
    if (revision === this.remainingAt) return this.remaining;
    const numbers = this.library.reader.numbers();
    const exists = (id: number): boolean => numbers[id] > 0;
    this.remainingAt = revision;
    this.remaining = this.found
      .map(({ ids, redundant, doubt }) => {
        const spare = new Set(redundant);
        // Copies are redundant only as long as those that were to stay are there.
        const keptAreThere = ids.every((id) => exists(id) || spare.has(id));
        return { ids: ids.filter(exists), redundant: keptAreThere ? redundant.filter(exists) : [], doubt };
      })
      .filter((group) => group.ids.length > 1);
    return this.remaining;
  }
}
