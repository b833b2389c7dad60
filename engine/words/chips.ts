import type { Meaning, Role } from './meaning.ts';
import { choiceOf, hasViewpoint, type Term } from './terms.ts';
import type { Alternative, Chip } from './types.ts';

const MOST_ALTERNATIVES = 16;

const RATED: Record<Role, string> = {
  player: '',
  opponent: 'opponent ',
  either: 'either player ',
  both: 'both players ',
};
const DONE: Record<Role, string> = { player: '', opponent: ', by the opponent', either: ', by either side', both: '' };

function textOf({ kind, label }: Meaning, role: Role | undefined, isToldFromASide: boolean): string {
  if (!role || kind === 'result') return label;
  if (kind === 'person') return role === 'opponent' ? `against ${label}` : label;
  if (kind === 'rating') return RATED[role] + label;
  return isToldFromASide ? label + DONE[role] : label;
}

export function chipsOf(terms: Term[]): Chip[] {
  const isToldFromASide = hasViewpoint(terms);
  const hasPerson = terms.some(({ meaning }) => meaning.kind === 'person');
  const isColorUsed = terms.some(
    ({ role, meaning }) => (role === 'player' || role === 'opponent') && meaning.label !== 'draws',
  );
  return terms.map(({ meaning, others, role, color, isNegated, isOption, key, span }, at) => {
    const offer = (one: Meaning, as?: Role): Alternative => ({
      kind: one.kind,
      text: textOf(one, as, isToldFromASide),
      choice: choiceOf(one, as),
    });
    const isOpen = (other: Role): boolean =>
      isToldFromASide || (meaning.kind === 'rating' && (other === 'either' || other === 'both'));
    const roles = (meaning.roles ?? []).filter((other) => other !== role && isOpen(other));
    const alternatives = [...others.map((one) => offer(one)), ...roles.map((other) => offer(meaning, other))];
    const colorName = color === 'white' ? 'White' : 'Black';
    let text = (isNegated ? 'not ' : '') + textOf(meaning, role, isToldFromASide);
    if (meaning.color)
      text = !isColorUsed ? `as ${colorName} (no effect without a player)` : hasPerson ? `as ${colorName}` : colorName;
    else if (color) text = `as ${colorName} against ${text}`;
    if (isOption && at > 0) text = `or ${text}`;
    return { kind: meaning.kind, text, span, key, alternatives: alternatives.slice(0, MOST_ALTERNATIVES) };
  });
}
