import type { TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { Recent } from '../recent.ts';
import { isUnknown, searchWords } from '../tag-values.ts';
import type { NameCount, NameKind } from '../types.ts';
import { countValues } from './order.ts';
import type { TextTables } from './text-tables.ts';

const TAGS_OF: Record<NameKind, TagColumn[]> = { player: ['White', 'Black'], event: ['Event'], site: ['Site'] };

/** Completes names as they are typed. */
export class Suggestions {
  private readonly reader: LibraryReader;
  private readonly tables: TextTables;
  private readonly counts = new Recent<string, Uint32Array>(3);

  constructor(reader: LibraryReader, tables: TextTables) {
    this.reader = reader;
    this.tables = tables;
  }

  /** The names that a filter for `text` would find: first those that start with it, then by their number of games. */
  find(kind: NameKind, text: string, limit: number): NameCount[] {
    const [tag] = TAGS_OF[kind];
    const words = searchWords(text);
    const counts = this.counts.get(`${kind} ${this.reader.connection.revision}`, () => this.countGames(kind));
    const folded = this.tables.folded(tag);
    const found = new Map<string, NameCount & { leads: boolean }>();
    this.tables.containing(tag, words).forEach((matches, id) => {
      if (!matches || counts[id] === 0 || isUnknown(folded[id])) return;
      const name = this.reader.pool(tag).text(id);
      const games = counts[id] + (found.get(name)?.games ?? 0);
      found.set(name, { name, games, leads: folded[id].startsWith(words[0]) });
    });
    return [...found.values()]
      .sort((a, b) => Number(b.leads) - Number(a.leads) || b.games - a.games)
      .slice(0, limit)
      .map(({ name, games }) => ({ name, games }));
  }

  /** By text id. */
  private countGames(kind: NameKind): Uint32Array {
    const ids = this.reader.liveIds();
    const counts = new Uint32Array(this.reader.tagTextCount(TAGS_OF[kind][0]));
    for (const tag of TAGS_OF[kind]) countValues(ids, this.reader.column(tag), counts);
    return counts;
  }
}
