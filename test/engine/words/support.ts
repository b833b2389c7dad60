import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { loadThemes } from '../../../electron/service/themes.ts';
import { Evaluator } from '../../../engine/cql/evaluate/evaluator.ts';
import { parseQuery } from '../../../engine/cql/syntax/parse.ts';
import { Library } from '../../../engine/library/library.ts';
import type { Understanding } from '../../../engine/words/types.ts';
import { Words } from '../../../engine/words/words.ts';
import { importText } from '../library/support.ts';

export const themes = await loadThemes();

/** A library for all the tests of a file. */
export async function wordsOver(pgn: string) {
  const folder = mkdtempSync(join(tmpdir(), 'motif-test-'));
  const library = Library.create(join(folder, 'words.motif'));
  afterAll(() => {
    library.close();
    rmSync(folder, { recursive: true });
  });
  await importText(library, pgn, true);

  function matching(text: string, ids = library.select()) {
    const { query, diagnostics } = parseQuery(text, { headerRequired: true });
    if (!query || diagnostics.length > 0) throw new Error(`${diagnostics[0].message}\n${text}`);
    const evaluator = new Evaluator(query);
    return [...ids].filter((id) => evaluator.run(library.game(id), id, 'allMatches'));
  }
  function found({ filter, query }: Understanding) {
    const ids = library.select({ filter });
    return query === null ? [...ids] : matching(query, ids);
  }
  return { library, words: new Words(library, themes), matching, found };
}
