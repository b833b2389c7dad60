// The search in chess words: text, then parts, terms and clauses, and at last a filter and a query.
import type { Library } from '../library/library.ts';
import { ownNames } from '../online/own-names.ts';
import { UserError } from '../user-error.ts';
import { chipsOf } from './chips.ts';
import { clausesOf, colorOf, splitClauses } from './clauses.ts';
import { LibraryNames } from './library-names.ts';
import { faulty, reading, tagMeaning, type Reading } from './meaning.ts';
import { partsOf, type Part } from './parts.ts';
import { dateRules } from './readers/dates.ts';
import { Ideas } from './readers/ideas.ts';
import { MATERIAL_RULES } from './readers/material.ts';
import { readNotation } from './readers/moves.ts';
import { NameReader } from './readers/names.ts';
import { NUMBER_RULES } from './readers/numbers.ts';
import { openingRules } from './readers/openings.ts';
import { peopleMeaning } from './readers/people.ts';
import { RESULT_RULES } from './readers/results.ts';
import { speedRules } from './readers/speeds.ts';
import { rule, Sentence } from './sentence.ts';
import { suggest } from './suggest.ts';
import { termsOf } from './terms.ts';
import type { Choices, NamedTheme, Understanding, WordSuggestion } from './types.ts';
import { isSided, markedClause, writeQuery } from './write-query.ts';

/** Room for the moves of a long game. */
const MOST_CHARACTERS = 2000;

/** Each word that may be a name costs a pass over all names. */
const MOST_NAME_WORDS = 60;

const MOST_OWN_NAMES = 100;

const IN_VARIATIONS = rule('(?:in|with|including|and) (?:the )?(?:variations|side ?lines)', () =>
  tagMeaning('option', 'in variations too', () => 'true'),
);

export class Words {
  private readonly names: LibraryNames;
  private readonly ideas: Ideas;

  constructor(library: Library, themes: NamedTheme[]) {
    this.names = new LibraryNames(library);
    this.ideas = new Ideas(themes);
  }

  understand(text: string, choices: Choices = {}, today = new Date()): Understanding {
    const sentence = sentenceOf(text);
    return this.names.read(() => {
      const { terms, problems } = termsOf(sentence, this.parts(sentence, today), choices);
      const clauses = clausesOf(terms);
      const { filter, rest } = splitClauses(terms, clauses);
      // The filter does not tell the query which side the player had.
      const needed = clauses.filter((clause) => rest.includes(clause) || (isSided(clause) && rest.some(isSided)));
      const inVariations = terms.some(({ meaning }) => meaning.kind === 'option');
      return {
        chips: chipsOf(terms),
        problems,
        filter,
        query: needed.length > 0 ? writeQuery(needed, colorOf(terms), inVariations) : null,
        marksMoves: markedClause(needed) !== undefined,
        themes: terms.flatMap(({ meaning, isNegated }) => (isNegated ? [] : (meaning.themes ?? []))),
        cql: writeQuery(clauses, colorOf(terms), inVariations),
      };
    });
  }

  /** For the end of the text. */
  suggest(text: string): WordSuggestion[] {
    return this.names.read(() => suggest(sentenceOf(text), this.ideas, this.names));
  }

  private parts(sentence: Sentence, today: Date): Part[] {
    const { names } = this;
    const rules = [
      ...RESULT_RULES,
      ...dateRules(names, today),
      ...NUMBER_RULES,
      ...speedRules(names),
      ...openingRules(names),
      ...MATERIAL_RULES,
      IN_VARIATIONS,
    ];
    const grammarAt = (start: number): Reading[] => [
      ...this.ideas.read(sentence, start),
      ...readNotation(sentence, start),
      ...sentence.read(start, rules),
      ...(/^(?:my|mine|me|i|myself)$/.test(sentence.tokens[start].word) ? [this.user(sentence, start)] : []),
    ];
    const reader = new NameReader(sentence, names, (at) => grammarAt(at).some(({ end }) => end === at + 1));
    let lookups = 0;
    return partsOf(sentence, (start) => {
      const known = grammarAt(start);
      if (known.some(({ meanings, fault }) => fault || /^(?:position|move)$/.test(meanings[0].kind))) return known;
      if (++lookups > MOST_NAME_WORDS) throw new UserError(`A search can have at most ${MOST_NAME_WORDS} words.`);
      return [...known, ...reader.read(start)];
    });
  }

  private user(sentence: Sentence, start: number): Reading {
    const own = ownNames(this.names.library).slice(0, MOST_OWN_NAMES);
    if (own.length > 0) return reading(start + 1, peopleMeaning(`me (${own.join(', ')})`, own, this.names));
    const word = sentence.slice(start, start + 1);
    return faulty(start + 1, `"${word}" needs your name. Fetch your own games, or mark a player as yourself.`);
  }
}

function sentenceOf(text: string): Sentence {
  if (text.length > MOST_CHARACTERS) throw new UserError(`A search can have at most ${MOST_CHARACTERS} characters.`);
  return new Sentence(text);
}
