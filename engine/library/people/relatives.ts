import { alsoHas, GAP, literal, textsMatching, WORD_END, WORD_START } from '../listing/text-search.ts';
import { dateOrZero, type TextTables } from '../listing/text-tables.ts';
import type { Spelling } from './grouping.ts';
import { readingsOfName, type Name } from './names.ts';
import { umlautPattern } from './sounds.ts';

function familyPattern({ surname, given }: Name): string {
  if (given.length === 0) return `${literal(surname[0])}(?=\\n)`;
  return surname.map(umlautPattern).join(GAP) + WORD_END + alsoHas([literal([...given[0].word][0])]);
}

/** All spellings with live games that have a bearing on who the named ones are: those with the same surname and initial. */
export function relativesOf(tables: TextTables, names: readonly string[]): Spelling[] {
  const patterns = new Set(names.flatMap(readingsOfName).map(familyPattern));
  patterns.delete('(?=\\n)');
  if (patterns.size === 0) return [];
  const texts = tables.folded('White');
  const byText = new Map<string, Spelling>();
  const byId = new Map<number, Spelling>();
  for (const id of textsMatching(texts, `${WORD_START}(?:${[...patterns].join('|')})`)) {
    const text = texts.text(id);
    const spelling = byText.get(text) ?? {
      text,
      textIds: [],
      games: 0,
      firstYear: Infinity,
      lastYear: -Infinity,
      opponents: new Set(),
    };
    spelling.textIds.push(id);
    byText.set(text, spelling);
    byId.set(id, spelling);
  }
  noteGames(tables, byId);
  return [...byText.values()].filter(({ games }) => games > 0);
}

function noteGames(tables: TextTables, byId: Map<number, Spelling>): void {
  const { reader } = tables;
  const [ids, whites, blacks] = [reader.liveIds(), reader.column('White'), reader.column('Black')];
  const [dates, dateNumbers] = [tables.dates(), tables.meanings('Date', dateOrZero)];
  const marks = tables.marking('White', [...byId.keys()]);
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index];
    if ((marks[whites[id]] | marks[blacks[id]]) === 0) continue;
    const white = byId.get(whites[id]);
    const black = byId.get(blacks[id]);
    const year = Math.floor(dateNumbers[dates[id]] / 10_000);
    if (white) noteGame(white, black, year);
    if (black) noteGame(black, white, year);
  }
}

function noteGame(player: Spelling, opponent: Spelling | undefined, year: number): void {
  player.games++;
  if (opponent) player.opponents.add(opponent);
  if (year === 0) return;
  player.firstYear = Math.min(player.firstYear, year);
  player.lastYear = Math.max(player.lastYear, year);
}
