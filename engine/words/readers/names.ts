// Decides whether words name a person, an opening or a place, which often share them.
import type { LibraryNames } from '../library-names.ts';
import { COST, type Meaning, type Reading } from '../meaning.ts';
import { stemOf, type Sentence } from '../sentence.ts';
import { findOpenings, type FoundOpenings } from './openings.ts';
import { findPeople, type FoundPeople } from './people.ts';
import { findPlaces, type FoundPlaces } from './places.ts';
import { isLinkWord } from './small-words.ts';

const LONGEST = { person: 5, place: 8, opening: 14 };
const VERSUS = /^(?:vs?|versus|-)$/;
const PIECE = /^(?:king|queen|rook|bishop|knight|pawn)s?$/;
const YEAR = /^(?:1[4-9]|20)\d\d$/;

/** The cost of a lone word that has a meaning in the grammar, which comes first. */
const LAST_RESORT = COST.doubtful + 1;

interface Candidate {
  meanings: Meaning[];
  cost: number;
  /** Orders those of the same words. */
  rank: number;
}

export class NameReader {
  private readonly sentence: Sentence;
  private readonly library: LibraryNames;
  private readonly isGrammar: (at: number) => boolean;

  /** `isGrammar` tells the tokens at which something other than a name can be read. */
  constructor(sentence: Sentence, library: LibraryNames, isGrammar: (at: number) => boolean) {
    this.sentence = sentence;
    this.library = library;
    this.isGrammar = isGrammar;
  }

  read(start: number): Reading[] {
    const readings: Reading[] = [];
    const words = this.sentence.words(start, start + LONGEST.opening);
    // A look-up reads millions of names, so a phrase grows only while its start is part of some name.
    const alive = { person: true, place: true, opening: true };
    if (!/[\p{L}\p{N}]/u.test(words[0]) || YEAR.test(words[0])) return [];
    for (const [index, word] of words.entries()) {
      const end = start + index + 1;
      // "Kasparov - Karpov" is a game, though some variation has both names.
      if (word === '-' && this.isMorePersonThanOpening(start, end - 1)) alive.opening = false;
      if (word === '-' || word === '&') continue;
      if (!/[\p{L}\p{N}]/u.test(word)) break;
      const opening = alive.opening ? this.openingAt(start, end) : undefined;
      alive.opening = opening !== undefined || index === 0;
      alive.person &&= index < LONGEST.person && !YEAR.test(word) && !VERSUS.test(word);
      alive.person &&= word.length === 1 || words.indexOf(word) === index;
      alive.place &&= index < LONGEST.place && !YEAR.test(word);
      // An initial may look like a small word.
      if (isLinkWord(word) && (index === 0 || !/^[A-Z]$/.test(this.sentence.slice(end - 1, end)))) {
        if (index > 0 && word === 'game' && opening)
          readings.push(this.ranked(start, end, undefined, undefined, opening));
        if (index === 0) alive.person = alive.place = word.length === 1 && word !== 'a' && word !== 'i';
        else alive.person = false;
        continue;
      }
      const text = this.nameAt(start, end);
      const people = alive.person ? this.peopleAt(start, end) : undefined;
      const place = alive.place && !/^\d+$/.test(text) ? findPlaces(text, this.library) : undefined;
      alive.person &&= index === 0 || this.library.people(text).length > 0;
      alive.place &&= place !== undefined || /^\d+$/.test(text);
      // A lone piece is a player only with a capital, and never an event.
      if (index > 0 || !PIECE.test(word)) readings.push(this.ranked(start, end, people, place, opening));
      else if (/^[A-Z]/.test(text)) readings.push(this.ranked(start, end, people, undefined, undefined));
    }
    return readings.filter(({ meanings }) => meanings.length > 0);
  }

  private nameAt(start: number, end: number): string {
    return this.sentence.slice(start, end).replace(/'s$/i, '');
  }

  private openingAt(start: number, end: number): FoundOpenings | undefined {
    const words = this.sentence.words(start, end).filter((word) => word !== '-');
    return findOpenings(words.map(stemOf), this.library);
  }

  private peopleAt(start: number, end: number): FoundPeople | undefined {
    const text = this.nameAt(start, end);
    if (text.length === 1) return undefined;
    const found = findPeople(text, this.library);
    if (!found && end === start + 1 && /\p{L}{3}s$/u.test(text)) {
      const owner = findPeople(text.slice(0, -1), this.library);
      return owner?.isExact ? owner : undefined;
    }
    if (!found || found.isExact) return found;
    // "Carlsen,M" fits any word with an M, and short words sound like somebody.
    const isOtherwiseKnown = (at: number): boolean => {
      const word = this.nameAt(at, at + 1);
      if (word.length === 1 || this.isGrammar(at)) return word.length > 1;
      if (end === start + 1) return false;
      const alone = findPeople(word, this.library);
      if (this.library.people(word).some(({ name }) => name === found.person.name)) return false;
      if (alone?.isExact && alone.person.games * 10 >= found.person.games) return true;
      return Boolean(this.openingAt(at, at + 1)?.isWellKnown || findPlaces(word, this.library)?.isSite);
    };
    return this.sentence.words(start, end).some((_, index) => isOtherwiseKnown(start + index)) ? undefined : found;
  }

  private isMorePersonThanOpening(start: number, end: number): boolean {
    return Boolean(this.peopleAt(start, end)?.isExact) && !this.openingAt(start, end)?.isWellKnown;
  }

  private ranked(
    start: number,
    end: number,
    people: FoundPeople | undefined,
    place: FoundPlaces | undefined,
    opening: FoundOpenings | undefined,
  ): Reading {
    const { tokens } = this.sentence;
    const [before, after] = [tokens[start - 1]?.word ?? '', tokens[end]?.word ?? ''];
    const isLong = end > start + 1;
    const candidates: Candidate[] = [];
    if (people) {
      const isPlaying = VERSUS.test(before) || VERSUS.test(after) || /'s$/i.test(this.sentence.slice(start, end));
      const isLikely =
        people.weight >= (place?.games ?? 0) &&
        (people.isExact || isLong || people.weight * 10 > (opening?.games ?? 0));
      const rank = people.isExact && isLikely && isPlaying && !(isLong && opening) ? 8 : isLikely ? 4 : 1;
      const cost = isLong ? COST.fullName : people.person.match === 'partial' ? COST.doubtful : COST.person;
      candidates.push({ meanings: people.meanings, cost, rank });
    }
    if (place) {
      // "London 1851" is the town, but "French 1972" is not the French championship.
      const isTown = place.isSite || !opening?.isWellKnown;
      const isSaid = before === 'at' || (isTown && before !== 'the' && (before === 'in' || YEAR.test(after)));
      const rank = isSaid && (people?.weight ?? 0) < place.games ? 7 : 3;
      candidates.push({ meanings: place.meanings, cost: isLong ? COST.longPlace : COST.place, rank });
    }
    if (opening && opening.meanings.length > 0) {
      const isSaid = before === 'the' && !place;
      const isWhole = opening.isInARow || this.endsInVariation(start, end, opening);
      const rank = opening.isWellKnown || isSaid || (isLong && isWhole && opening.games >= (place?.games ?? 0)) ? 6 : 2;
      const cost = isWhole ? (rank > 2 ? COST.usual : COST.doubtful) : COST.scatteredOpening;
      candidates.push({ meanings: opening.meanings, cost, rank });
    }
    candidates.sort((a, b) => b.rank - a.rank);
    const cost = !isLong && this.isGrammar(start) ? LAST_RESORT : (candidates[0]?.cost ?? COST.unknown);
    return { end, meanings: candidates.flatMap(({ meanings }) => meanings), cost };
  }

  /** "French Tarrasch" is better known than its man, but "Caro-Kann Karpov" is not. */
  private endsInVariation(start: number, end: number, opening: FoundOpenings): boolean {
    if (!this.openingAt(start, end - 1)?.isWellKnown) return false;
    return opening.games > (this.peopleAt(end - 1, end)?.person.games ?? 0);
  }
}
