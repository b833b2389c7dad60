import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { UserError } from '../../engine/user-error.ts';
import { THEME_SIDES } from '../../engine/words/types.ts';
import { resourcesDirectory } from '../locations.ts';
import { THEME_CATEGORIES, type Theme } from './api.ts';

const FIELD = /^\/\/ (Title|Also|Side|Needs|Category|Sentence|Diagram|Arrows): (.+)\n/gm;
const EXAMPLE = /^\[Event "(.+)"\]\n\[Round "match"\]\n/;

const readText = async (file: string): Promise<string> => (await readFile(file, 'utf8')).replaceAll('\r\n', '\n');

/** The PGN of a short game in which the theme matches at its diagram. */
export async function loadExample(id: string): Promise<string> {
  const theme = (await loadThemes()).find((each) => each.id === id);
  const games = (await readText(path.join(resourcesDirectory, 'theme-games.pgn'))).split(/^(?=\[Event )/m);
  const example = games.find((pgn) => EXAMPLE.exec(pgn)?.[1] === id);
  if (!theme || !example) throw new UserError(`There is no theme "${id}".`);
  return example.replace(EXAMPLE, () => `[Event "${theme.title}"]\n`);
}

/** Whether the move that it finds is an error. A swindle matches at the try, and the error is the reply. */
export const isMistakeTheme = ({ id, category }: Theme): boolean => category === 'Mistakes' && id !== 'swindle';

/** A theme is a .cql file that opens with its fields as `// Name: value` comments. */
function parseTheme(id: string, text: string): Theme {
  const fields = Object.fromEntries([...text.matchAll(FIELD)].map(([, name, value]) => [name, value]));
  const category = THEME_CATEGORIES.find((name) => name === fields.Category);
  if (!category || !fields.Title || !fields.Sentence || !fields.Diagram) {
    throw new Error(`The theme ${id} lacks a title, a known category, a sentence or a diagram.`);
  }
  const side = THEME_SIDES.find((name) => name === (fields.Side ?? 'White'));
  if (!side) throw new Error(`The side of the theme ${id} must be one of: ${THEME_SIDES.join(', ')}.`);
  return {
    id,
    title: fields.Title,
    also: fields.Also?.split(', ') ?? [],
    side,
    category,
    sentence: fields.Sentence,
    fen: fields.Diagram,
    arrows: (fields.Arrows?.split(' ') ?? []).map((arrow) => ({ from: arrow.slice(0, 2), to: arrow.slice(2) })),
    query: `// ${fields.Title}\n${text.replace(FIELD, '').trimStart()}`,
  };
}

/** In the order of the categories, then by title. */
export async function loadThemes(): Promise<Theme[]> {
  const directory = path.join(resourcesDirectory, 'themes');
  const themes: Theme[] = [];
  for (const name of await readdir(directory)) {
    if (!name.endsWith('.cql')) continue;
    const id = path.basename(name, '.cql');
    themes.push(parseTheme(id, await readText(path.join(directory, name))));
  }
  const place = (theme: Theme): number => THEME_CATEGORIES.indexOf(theme.category);
  return themes.sort((a, b) => place(a) - place(b) || a.title.localeCompare(b.title, 'en'));
}
