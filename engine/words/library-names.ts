import type { Library } from '../library/library.ts';
import { speedOf } from '../library/listing/time-controls.ts';
import type { FoundPerson, GameFilter, NameCount } from '../library/listing/types.ts';
import { levelsOf } from '../library/listing/opening-names.ts';
import { countValues } from '../library/listing/order.ts';
import { Recent } from '../library/recent.ts';
import { dateNumber, ecoOf } from '../library/tag-values.ts';
import { allOpenings } from '../openings/openings.ts';

export type PlaceTag = 'event' | 'site';

const REMEMBERED = 500;
const PEOPLE = 8;

/** What the grammar asks of a library. Each key press reads the whole text again, so answers are kept until it changes. */
export class LibraryNames {
  readonly library: Library;
  private answers = new Recent<string, object>(REMEMBERED);
  private revision = -1;

  constructor(library: Library) {
    this.library = library;
  }

  /** Runs `work` on one state of the library. */
  read<Value>(work: () => Value): Value {
    const { reader } = this.library;
    return reader.read(() => {
      if (reader.connection.revision !== this.revision) this.answers = new Recent(REMEMBERED);
      this.revision = reader.connection.revision;
      return work();
    });
  }

  people(text: string): FoundPerson[] {
    return this.remember(['people', text.toLowerCase()], () => this.library.people.find(text, PEOPLE));
  }

  spellings(name: string): string[] {
    return this.remember(['of', name], () => this.library.people.of(name)?.spellings.map((one) => one.name) ?? []);
  }

  places(tag: PlaceTag, text: string, limit: number): NameCount[] {
    return this.remember([tag, text, limit], () => this.library.suggest(tag, text, limit));
  }

  count(filter: GameFilter): number {
    return this.remember(['count', filter], () => this.library.select({ filter }).length);
  }

  /** With its variations. */
  openingGames(name: string): number {
    const byName = this.remember(['openings'], () => {
      const { reader } = this.library;
      const counts = countValues(reader.liveIds(), reader.column('opening'), new Uint32Array(allOpenings().length + 1));
      const games = new Map<string, number>();
      for (const [index, opening] of allOpenings().entries()) {
        for (const level of levelsOf(opening.name)) games.set(level, (games.get(level) ?? 0) + counts[index + 1]);
      }
      return games;
    });
    return byName.get(name) ?? 0;
  }

  timeControls(): string[] {
    return this.remember(['controls'], () => [...new Set(this.texts('TimeControl'))].filter((text) => text !== ''));
  }

  hasSpeeds(): boolean {
    return this.timeControls().some((text) => speedOf(text, '') !== null);
  }

  hasCodes(): boolean {
    return this.remember(['codes'], () => this.texts('ECO').some((text) => ecoOf(text) !== null));
  }

  /** Whether some game has its year only in `UTCDate`. */
  needsUtcDate(): boolean {
    return this.remember(['UTCDate'], () => {
      const known = this.texts('Date').map((text) => dateNumber(text) !== null);
      const [own, universal] = [this.library.reader.column('Date'), this.library.reader.column('UTCDate')];
      return universal.some((text, id) => known[text] && !known[own[id]]);
    });
  }

  private texts(tag: 'TimeControl' | 'ECO' | 'Date'): string[] {
    const pool = this.library.reader.pool(tag);
    return Array.from({ length: pool.size() }, (_, id) => pool.text(id));
  }

  private remember<Value>(key: unknown[], make: () => Value): Value {
    return (this.answers.get(JSON.stringify(key), () => [make()]) as Value[])[0];
  }
}
