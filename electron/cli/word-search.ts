import type { Library } from '../../engine/library/library.ts';
import type { Searcher } from '../../engine/search/searcher.ts';
import type { QuerySource, SearchResult } from '../../engine/search/types.ts';
import { UserError } from '../../engine/user-error.ts';
import type { Understanding } from '../../engine/words/types.ts';
import { loadThemes } from '../service/themes.ts';
import { showProgress } from './terminal.ts';

export interface Found {
  /** The query's file, or the words. */
  name: string;
  understood?: string[];
  /** What annotates the games. */
  source: QuerySource;
  result: Pick<SearchResult, 'ids' | 'plies' | 'messages' | 'searched'>;
  milliseconds: number;
}

/** Refuses words that are not wholly understood. */
export async function understand(library: Library, text: string): Promise<Understanding> {
  const { Words } = await import('../../engine/words/words.ts');
  const understanding = new Words(library, await loadThemes()).understand(text);
  const { problems, chips } = understanding;
  if (problems.length > 0) throw new UserError(problems.map(({ message }) => message).join('\n'));
  if (chips.length === 0) throw new UserError(`"${text}" names nothing to search for. Try "Tal greek gift wins".`);
  return understanding;
}

export async function searchInWords(
  library: Library,
  searcher: Searcher,
  text: string,
  signal: AbortSignal,
): Promise<Found> {
  const began = performance.now();
  const { chips, filter, query, marksMoves } = await understand(library, text);
  const within = library.select({ filter });
  const onProgress = ({ fraction }: { fraction: number }): void => showProgress(fraction, text);
  const { ids, plies } =
    query === null
      ? { ids: within, plies: new Uint32Array(within.length) }
      : await searcher.search({ text: query }, { within, signal, ...(process.stderr.isTTY && { onProgress }) });
  return {
    name: text,
    understood: chips.map((chip) => chip.text),
    source: { text: marksMoves && query !== null ? query : 'cql(silent) initial' },
    result: { ids, plies, messages: [], searched: library.info().games },
    milliseconds: Math.round((performance.now() - began) * 100) / 100,
  };
}
