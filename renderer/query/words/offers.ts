import type { ChipKind, WordSuggestion } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';
import { library } from '../../state/library.svelte.ts';

/** An example has no kind. */
export type Offer = Omit<WordSuggestion, 'kind'> & { kind?: ChipKind };

const OWN_EXAMPLES = ['my games', 'my losses as Black'];
const EXAMPLES = [
  'greek gift wins',
  'Sicilian under 25 moves',
  '1. e4 e5 2. f4',
  'rook ending draws',
  'Bxf7+ before 1900',
];

/** An empty field offers examples of what it takes. */
export async function offersFor(text: string, signal: AbortSignal): Promise<Offer[]> {
  if (text.trim() !== '') return service.call('words.suggest', { text }, { signal });
  const examples = [...(library.ownNames.length > 0 ? OWN_EXAMPLES : []), ...EXAMPLES];
  return examples.map((words) => ({ text: words, words, span: { from: 0, to: 0 }, key: '', choice: '' }));
}
