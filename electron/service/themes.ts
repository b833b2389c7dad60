import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { THEME_SIDES } from '../../engine/words/types.ts';
import { resourcesDirectory } from '../locations.ts';
import { THEME_CATEGORIES, type Theme } from './api.ts';

const FIELD = /^\/\/ (Title|Also|Side|Category|Sentence|Diagram|Arrows): (.+)\n/gm;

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
    const text = await readFile(path.join(directory, name), 'utf8');
    themes.push(parseTheme(path.basename(name, '.cql'), text.replaceAll('\r\n', '\n')));
  }
  const place = (theme: Theme): number => THEME_CATEGORIES.indexOf(theme.category);
  return themes.sort((a, b) => place(a) - place(b) || a.title.localeCompare(b.title, 'en'));
}
