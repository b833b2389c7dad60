// Ties the parts of a sentence together: who is the player, who the opponent, and who does what.
import { otherSide, type Meaning, type Role, type Side } from './meaning.ts';
import type { Part } from './parts.ts';
import type { Link } from './readers/small-words.ts';
import type { Sentence } from './sentence.ts';
import type { Choices, WordProblem, WordSpan } from './types.ts';

/** A meaning in its place in the sentence. */
export interface Term {
  meaning: Meaning;
  /** The other meanings of its words. */
  others: Meaning[];
  role?: Role;
  /** The colour that it gives the player. */
  color?: Side;
  isOpposed: boolean;
  isNegated: boolean;
  /** It follows "or". */
  isOption: boolean;
  key: string;
  span: WordSpan;
}

export const choiceOf = ({ label }: { label: string }, role?: Role): string => `${role ?? ''}:${label}`;

const quote = (sentence: Sentence, { from, to }: WordSpan): string => `"${sentence.typed.slice(from, to)}"`;

function termOf(sentence: Sentence, part: Part, links: Part[], choices: Choices): Term {
  const key = sentence.words(part.start, part.end).join(' ');
  const [, chosenRole, label] = /^(\w*):(.*)$/s.exec(Object.hasOwn(choices, key) ? choices[key] : '') ?? [];
  const meaning = part.meanings.find((one) => one.label === label) ?? part.meanings[0];
  const has = (link: Link): boolean => links.some((one) => one.link === link);
  const span = sentence.span(links[0]?.start ?? part.start, part.end);
  // Marks such as "!?" belong to the move before them.
  span.to += /^[!?]*/.exec(sentence.text.slice(span.to))?.[0].length ?? 0;
  return {
    meaning,
    others: part.meanings.filter((one) => one !== meaning),
    role: meaning.roles?.find((role) => role === chosenRole),
    isOpposed: has('against'),
    isNegated: has('not'),
    isOption: has('or'),
    key,
    span,
  };
}

export function termsOf(
  sentence: Sentence,
  parts: Part[],
  choices: Choices,
): { terms: Term[]; problems: WordProblem[] } {
  const terms: Term[] = [];
  const problems: WordProblem[] = [];
  const complain = (span: WordSpan, says: string): number =>
    problems.push({ span, message: `${quote(sentence, span)} ${says}` });
  let links: Part[] = [];
  for (const part of parts) {
    const span = sentence.span(part.start, part.end);
    if (part.link) {
      if (part.link !== 'none') links.push(part);
      continue;
    }
    if (part.fault) problems.push({ span, message: part.fault });
    else if (part.meanings.length === 0)
      complain(span, 'is neither a name in this library nor a search that Motif knows.');
    else terms.push(termOf(sentence, part, links, choices));
    links = [];
  }
  for (const { start, end } of links) {
    const last = terms.at(-1);
    // "Against 2600+ opponents" has its link on both sides.
    if (last?.meaning.kind === 'rating' && sentence.tokens[start].word.startsWith('opponent')) last.isOpposed = true;
    else complain(sentence.span(start, end), 'needs something after it.');
  }
  for (const { span } of castPeople(terms))
    complain(span, 'would be a third player. Put "or" between names to find either.');
  castOthers(terms);
  return { terms, problems };
}

/** The first person is the player, and the second the opponent. Gives those for whom no seat is left. */
function castPeople(terms: Term[]): Term[] {
  terms.forEach((term, at) => {
    const before = terms[at - 1];
    term.isOpposed ||= Boolean(before?.meaning.opposesNext || (term.isOption && before?.isOpposed));
    term.isNegated ||= Boolean(term.isOption && before?.isNegated);
  });
  const people = terms.filter(({ meaning }) => meaning.kind === 'person');
  const namesakeOf = (term: Term): Term => people.find(({ meaning }) => meaning.label === term.meaning.label) ?? term;
  // In "Fischer vs Spassky, Spassky wins" the rest is told of the one who is named again.
  const repeated = people.find((term) => namesakeOf(term) !== term);
  const taken = new Set(people.flatMap(({ role }) => role ?? []));
  return people.filter((term) => {
    const before = terms[terms.indexOf(term) - 1];
    if (term.role) return false;
    if (repeated) term.role = namesakeOf(term) === namesakeOf(repeated) ? 'player' : 'opponent';
    else if (term.isOption && people.includes(before)) term.role = before.role;
    else {
      term.role = term.isOpposed || taken.has('player') ? 'opponent' : 'player';
      if (term.isNegated) return false;
      if (taken.has(term.role)) return true;
      taken.add(term.role);
    }
    return false;
  });
}

export const hasPlayer = (terms: Term[]): boolean =>
  terms.some(({ meaning, role, isNegated }) => meaning.kind === 'person' && role === 'player' && !isNegated);

/** Whether anything tells the player from the opponent. */
export const hasViewpoint = (terms: Term[]): boolean =>
  terms.some(({ meaning }) => meaning.kind === 'person' || meaning.color || /^(?:wins|losses)$/.test(meaning.label));

function castOthers(terms: Term[]): void {
  const outcomes = terms.filter(({ meaning, isNegated }) => meaning.group === 'outcome' && !isNegated);
  const hasLost = outcomes.length > 0 && outcomes.every(({ meaning }) => meaning.label === 'losses');
  const hasColor = terms.some(({ meaning }) => meaning.color);
  const hasPerson = terms.some(({ meaning }) => meaning.kind === 'person');
  const isColorAlone = hasColor && !hasPerson && outcomes.length === 0;
  for (const term of terms) {
    const { color, chosenBy, roles, kind, isMate } = term.meaning;
    if (color) term.color = term.isOpposed === term.isNegated ? color : otherSide(color);
    if (chosenBy && term.isOpposed && !term.isNegated && !hasColor && hasViewpoint(terms))
      term.color = otherSide(chosenBy);
    if (!roles || term.role) continue;
    if (roles.includes('opponent') && (term.isOpposed || (isMate && hasLost))) term.role = 'opponent';
    else if (isColorAlone) term.role = 'player';
    else if (kind === 'rating') term.role = hasPlayer(terms) ? roles[0] : 'both';
    else term.role = roles[0];
    if (kind === 'rating' && term.role === 'opponent' && !hasViewpoint(terms)) term.role = 'either';
  }
  for (const term of terms) {
    if (term.meaning.kind === 'person' && term.isNegated && !hasPlayer(terms)) term.role = 'either';
  }
}
