// Completes names as they are typed.
import { allOpenings } from '../../openings/openings.ts';
import type { TagColumn } from '../columns.ts';
import { searchWords } from '../tag-values.ts';
import { Busiest } from './busiest.ts';
import { foldToBytes } from './fold-json.ts';
import { levelsOf, openingTest } from './opening-names.ts';
import { countValues } from './order.ts';
import { textsContaining } from './text-search.ts';
import type { TextTables } from './text-tables.ts';
import type { NameCount, NameKind } from './types.ts';

export const TAGS_OF: Record<Exclude<NameKind, 'opening'>, TagColumn[]> = {
  player: ['White', 'Black'],
  event: ['Event'],
  site: ['Site'],
  timeControl: ['TimeControl'],
};

/** The names that a filter for `text` would find: first those that start with it, then by their number of games. */
export function suggestNames(tables: TextTables, kind: NameKind, text: string, limit: number): NameCount[] {
  if (kind === 'opening') return suggestOpenings(tables, text, limit);
  const tags = TAGS_OF[kind];
  const texts = tables.folded(tags[0]);
  // Merging twice changes nothing, and does no harm to others who use the counts.
  const games = tables.repeated(tags[0]).merge(tables.gamesByText(...tags));
  const words = searchWords(text);
  const start = foldToBytes(words[0]);
  const [leading, others] = [new Busiest(texts, games, limit), new Busiest(texts, games, limit)];
  textsContaining(texts, words).forEach((id) => (texts.startsWith(id, start) ? leading : others).offer(id));
  return [...leading.ids, ...others.ids].slice(0, limit).map((id) => ({ name: texts.text(id), games: games[id] }));
}

/** The highest level of each name that has the words, with the games of all its variations. */
function suggestOpenings(tables: TextTables, text: string, limit: number): NameCount[] {
  const { reader } = tables;
  const openings = allOpenings();
  const counts = tables.remember('openings', () =>
    countValues(reader.liveIds(), reader.column('opening'), new Uint32Array(openings.length + 1)),
  );
  const passes = text.trim() === '' ? () => true : openingTest(text);
  const found = new Map<string, number>();
  openings.forEach((opening, index) => {
    const name = counts[index + 1] > 0 && levelsOf(opening.name).find(passes);
    if (name) found.set(name, (found.get(name) ?? 0) + counts[index + 1]);
  });
  return Array.from(found, ([name, games]) => ({ name, games }))
    .sort((a, b) => b.games - a.games)
    .slice(0, limit);
}
