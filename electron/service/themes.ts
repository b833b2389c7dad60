import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { resourcesDirectory } from '../locations.ts';
import { THEME_CATEGORIES, type Theme } from './api.ts';

const FIELD = /^\/\/ (Title|Category|Sentence|Diagram|Arrows): (.+)\n/gm;

/** A theme is a .cql file that opens with its fields as `// Name: value` comments. */
function parseTheme(id: string, text: string): Theme {
  const fields = Object.fromEntries([...text.matchAll(FIELD)].map(([, name, value]) => [name, value]));
  const category = THEME_CATEGORIES.find((name) => name === fields.Category);
  if (!category || !fields.Title || !fields.Sentence || !fields.Diagram) {
    throw new Error(`The theme ${id} lacks a title, a known category, a sentence or a diagram.`);
  }
  return {
    id,
    title: fields.Title,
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
