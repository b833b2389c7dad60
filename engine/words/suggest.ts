// Completes the words before the caret.
import { SPEEDS, type NameCount, type Person } from '../library/listing/types.ts';
import { nameWords } from '../library/tag-values.ts';
import type { LibraryNames } from './library-names.ts';
import type { Ideas } from './readers/ideas.ts';
import { ENDING_NAMES } from './readers/material.ts';
import { isLinkWord } from './readers/small-words.ts';
import { Sentence } from './sentence.ts';
import { choiceOf } from './terms.ts';
import type { ChipKind, WordSuggestion } from './types.ts';

const MOST = 10;
const MOST_OF_A_KIND = 4;
const LONGEST_PHRASE = 4;

const COMMON: [ChipKind, readonly string[]][] = [
  ['side', ['as White', 'as Black']],
  ['result', ['wins', 'losses', 'draws', 'decisive']],
  ['speed', SPEEDS],
  ['material', ENDING_NAMES],
  ['length', ['miniatures', 'under 25 moves']],
  ['rating', ['rated over 2600']],
  ['date', ['this year', 'last year']],
];

interface Offer {
  kind: ChipKind;
  text: string;
  words?: string;
  label?: string;
  games?: number;
  spellings?: NameCount[];
}

const plainWords = (text: string): string => ` ${new Sentence(text).words().join(' ')}`;

/** A symbol in a name would be read as a word of its own. */
const withoutSymbols = (name: string): string => name.replace(/[^\p{L}\p{N}\p{M},.:'_-]+/gu, ' ').trim();

function offersFor(typed: string, ideas: Ideas, names: LibraryNames): Offer[] {
  const sought = plainWords(typed);
  const fits = (name: string): boolean => plainWords(name).includes(sought);
  const starts = (name: string): boolean => plainWords(name).startsWith(sought);
  const common = COMMON.flatMap(([kind, texts]) => texts.filter(fits).map((text) => ({ kind, text })));
  const named = ideas.named.filter(({ name, meaning }) => starts(name) || (name === meaning.label && fits(name)));
  const themes = Array.from(
    Map.groupBy(named, ({ meaning }) => meaning.label),
    ([text, [{ name }]]) => ({ kind: 'idea' as const, text, words: name }),
  ).sort((a, b) => Number(starts(b.words)) - Number(starts(a.words)));
  const offers: Offer[] = [...common.slice(0, 2), ...themes.slice(0, MOST_OF_A_KIND)];
  if (typed.length < 2 || sought.startsWith(' as ')) return offers;

  const counted = (kind: ChipKind, found: (NameCount & Partial<Person>)[], prefix = ''): Offer[] =>
    found.slice(0, MOST_OF_A_KIND).map(({ name, games, spellings }) => ({
      kind,
      spellings,
      text: prefix + name,
      words: withoutSymbols(name),
      label: prefix + name,
      games,
    }));
  const places = (['event', 'site'] as const).flatMap((tag) =>
    counted(
      'place',
      names.places(tag, typed, 2).filter(({ name }) => fits(name)),
      tag === 'event' ? 'Event: ' : 'Site: ',
    ),
  );
  const isBegun = (name: string): boolean =>
    nameWords(typed).every((word) => nameWords(name).some((own) => own.startsWith(word)));
  const people = names
    .people(typed)
    .filter(({ match, name }) => isBegun(name) || (match !== 'partial' && typed.length > 4));
  const openings = names.library
    .suggest('opening', typed, MOST_OF_A_KIND)
    .filter(({ name }) => fits(name) || isBegun(name));
  // A variation that only has the word somewhere is less likely meant than a player with as many games.
  const weight = ({ kind, text, games = 0 }: Offer): number =>
    games * (kind === 'person' ? 4 : 1) * (starts(text) ? 4 : 1);
  const own = [...counted('person', people), ...counted('opening', openings), ...places];
  own.sort((a, b) => weight(b) - weight(a));
  const leading = own.length > 0 && starts(own[0].words ?? '') ? 1 : 0;
  return [...own.slice(0, leading), ...offers, ...own.slice(leading)];
}

/** Completions of several words come before those of the last alone. */
export function suggest(sentence: Sentence, ideas: Ideas, names: LibraryNames): WordSuggestion[] {
  const { typed } = sentence;
  const count = sentence.tokens.length;
  const found = new Map<string, WordSuggestion>();
  if (count === 0 || sentence.tokens[count - 1].to < typed.replace(/['’]$/, '').length) return [];
  for (let start = Math.max(0, count - LONGEST_PHRASE); start < count; start++) {
    const words = sentence.words(start);
    if (!words.every((word) => /^\p{L}/u.test(word)) || (isLinkWord(words[0]) && words[0] !== 'as')) continue;
    const span = { from: sentence.tokens[start].from, to: typed.length };
    for (const { kind, text, words: inserted = text, label = text, games, spellings } of offersFor(
      sentence.slice(start, count),
      ideas,
      names,
    )) {
      const [key, choice] = [plainWords(inserted).trim(), choiceOf({ label })];
      if (!found.has(text)) found.set(text, { kind, text, words: inserted, span, key, choice, games, spellings });
    }
    // Whoever has typed "greek gi" does not want Giri.
    if (found.size > 0) break;
  }
  return [...found.values()].slice(0, MOST);
}
