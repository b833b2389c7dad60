// Takes a player's name apart: "Karpov, Anatoly", "Karpov,An", "Karpov A.", "Anatoly Karpov" and the HHdb's "Karpov=A".
import { foldText, nameWords } from '../tag-values.ts';
import { soundOf, soundPattern, withoutUmlauts } from './sounds.ts';

export interface GivenName {
  /** Folded. */
  word: string;
  sound: string;
  /** It may stand for a name that goes on for at least this many letters. Infinity when it is written out. */
  missing: number;
}

export interface Name {
  /** Folded, and without umlauts. */
  surname: string[];
  /** Empty for an account, a team or a lone surname. Then `surname` is the whole text, and only case and accents may differ. */
  given: GivenName[];
}

const PARTICLES = new Set('al ben da de del della den der di do dos du el la le st ten ter van von'.split(' '));

export const isParticle = (word: string): boolean => PARTICLES.has(word);

/** `tight` is the style of The Week in Chess, with no space after the comma, which cuts names to as few letters as it can. */
function readGiven(text: string, tight: boolean, hasLowerCase: boolean): GivenName[] {
  return Array.from(text.normalize('NFC').matchAll(/([\p{L}\p{M}\p{N}]+)(\.?)/gu)).flatMap(([, letters, dot]) => {
    const areInitials = hasLowerCase && /^\p{Lu}{2,3}$/u.test(letters);
    return (areInitials ? [...letters] : [letters]).map(foldText).map((word) => {
      const { length } = word;
      const isCut = length === 1 || dot !== '' || (tight && length === 2);
      const missing = isCut ? 1 : tight && length <= 4 ? 2 : length <= 3 ? 3 : Infinity;
      return { word, sound: soundOf(word), missing };
    });
  });
}

/** The likeliest reading first. Without a comma, "Ding Liren" may be written surname first. */
export function readingsOfName(text: string): Name[] {
  const read = (surname: string, given: string, tight = false): Name[] => {
    const name = {
      surname: nameWords(surname).map(withoutUmlauts),
      given: readGiven(given, tight, /\p{Ll}/u.test(text)),
    };
    return name.surname.length > 0 && name.given.length > 0 ? [name] : [];
  };
  const whole = [{ surname: [foldText(text)], given: [] }];
  const parts = text.split(/[,=]/);
  if (parts.length > 2 || /[/:&+]/.test(text)) return whole;
  if (parts.length === 2) return read(parts[0], parts[1], !parts[1].startsWith(' ')).concat(whole).slice(0, 1);

  const words = text.trim().split(/\s+/);
  const splitAt = (at: number): [string, string] => [words.slice(0, at).join(' '), words.slice(at).join(' ')];
  const initials = words.findIndex((_, at) => at > 0 && /^(?:\p{Lu}\.? ?){1,3}$/u.test(splitAt(at)[1]));
  if (initials > 0 && /\p{Ll}|\P{L}\p{L}\.?$/u.test(text))
    return read(...splitAt(initials))
      .concat(whole)
      .slice(0, 1);
  const particle = words.findIndex((word, at) => at > 0 && isParticle(word.toLowerCase()));
  const [given, surname] = splitAt(particle > 0 ? particle : words.length - 1);
  const readings = [...read(surname, given), ...read(...splitAt(1)), ...read(...splitAt(words.length - 1))];
  return readings.length > 0 ? readings : whole;
}

/** Only names with the same key are ever compared. */
export const familyKey = ({ surname, given }: Name): string => `${surname.join(' ')},${given[0]?.word[0] ?? ''}`;

/** The same for spellings of just the same name. */
export const nameKey = (name: Name): string => `${familyKey(name)} ${name.given.map(({ sound }) => sound).join(' ')}`;

export const standsFor = ({ word, missing }: GivenName, full: string): boolean =>
  full.length - word.length >= missing && full.startsWith(word);

/** Whether two names may have one surname, by any reading. */
export function surnamesSoundAlike(one: string, other: string): boolean {
  const [first, second] = [one, other].map((text) =>
    readingsOfName(text).flatMap(({ surname }) => surname.filter((word) => !isParticle(word))),
  );
  const soundsLike = (word: string, model: string): boolean =>
    word === model || new RegExp(`^${soundPattern(model)}$`).test(word);
  return first.some((word) => second.some((otherWord) => soundsLike(word, otherWord) || soundsLike(otherWord, word)));
}
