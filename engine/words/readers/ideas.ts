// The themes by their names, and the plain ideas that need no theme.
import { anyBlockOf } from '../cql-text.ts';
import { reading, type Meaning, type Reading, type Role } from '../meaning.ts';
import { stemOf, stemsOf, type Sentence } from '../sentence.ts';
import { themeText } from '../theme-text.ts';
import type { NamedTheme } from '../types.ts';

const ACTIVE: Role[] = ['player', 'opponent', 'either'];
const MATES = 'Mating patterns';
const LONGEST_NAME = 10;

/** The first name is the title. Each test holds after the move of the side that does it. */
const PLAIN_IDEAS: { names: string[]; test: string; roles?: Role[] }[] = [
  { names: ['Mate', 'mated', 'checkmated', 'mating', 'check mate', 'matt', 'mate in one', 'mate in 1'], test: 'mate' },
  {
    names: ['Mate', 'got mated', 'gets mated', 'was mated', 'mated by', 'got checkmated', 'was checkmated'],
    test: 'mate',
    roles: ['opponent', 'player', 'either'],
  },
  { names: ['Stalemate', 'stalemated', 'patt'], test: 'stalemate', roles: ['either', 'player', 'opponent'] },
  { names: ['Check'], test: 'check' },
  { names: ['En passant', 'en passant capture'], test: 'enpassant' },
  { names: ['Promotion', 'pawn promotion', 'promotes', 'queening'], test: 'move previous promote A' },
  { names: ['Knight promotion', 'promotion to knight', 'underpromotion to knight'], test: 'move previous promote N' },
  { names: ['Castling', 'castles', 'castled'], test: 'castle' },
  ...[
    ['Long', 'queenside', 'o-o-o'],
    ['Short', 'kingside', 'o-o'],
  ].map(([length, wing, test]) => ({
    names: [length, wing].flatMap((word) =>
      ['castling', 'castle', 'castled'].flatMap((verb) => [`${word} ${verb}`, `${verb} ${word}`]),
    ),
    test,
  })),
];

function plainMeaning({ names, test, roles = ACTIVE }: (typeof PLAIN_IDEAS)[number]): Meaning {
  const cql: Meaning['cql'] = (side) => (side ? `${test}  ${side === 'white' ? 'btm' : 'wtm'}` : test);
  return { kind: 'idea', label: names[0], isPositional: true, isMate: test === 'mate', roles, cql };
}

function themesMeaning(label: string, themes: NamedTheme[]): Meaning {
  return {
    kind: 'idea',
    label,
    isPositional: true,
    themes: themes.map(({ id }) => id),
    isMate: themes.every(({ category }) => category === MATES),
    roles: themes.every(({ side }) => side === 'neither') ? undefined : ACTIVE,
    cql: (side, names) => anyBlockOf(themes.map((theme) => themeText(theme, side, names))),
  };
}

/** Articles do not count, nor do spaces, so that `backrank` is `back rank`. */
const keyOf = (stems: string[]): string => stems.filter((stem) => !/^(?:the|an?)$/.test(stem)).join('');

export class Ideas {
  /** Each name as it is written, with what it means. */
  readonly named: { name: string; meaning: Meaning }[] = [];
  private readonly byKey = new Map<string, Meaning[]>();

  constructor(themes: NamedTheme[]) {
    const single = (theme: NamedTheme): Meaning => themesMeaning(theme.title, [theme]);
    for (const theme of themes) this.add(theme.title, [single(theme)]);
    for (const idea of PLAIN_IDEAS) for (const name of idea.names) this.add(name, [plainMeaning(idea)]);
    const others = themes.flatMap((theme) => [...theme.also, theme.category].map((name) => ({ name, theme })));
    for (const sharing of Map.groupBy(others, ({ name }) => keyOf(stemsOf(name))).values()) {
      const [{ name }] = sharing;
      const members = [...new Set(sharing.map(({ theme }) => theme))];
      const label = `${name[0].toUpperCase()}${name.slice(1)} (any of ${members.length} themes)`;
      // An ending is any ending, not only one that has a theme.
      if (stemOf(name.toLowerCase()) === 'ending') continue;
      this.add(name, [...(members.length > 1 ? [themesMeaning(label, members)] : []), ...members.map(single)]);
    }
  }

  read(sentence: Sentence, start: number): Reading[] {
    const stems = sentence.words(start, start + LONGEST_NAME).map(stemOf);
    return stems.flatMap((last, index) => {
      const meanings = keyOf([stems[0]]) && keyOf([last]) && this.byKey.get(keyOf(stems.slice(0, index + 1)));
      return meanings ? reading(start + index + 1, ...meanings) : [];
    });
  }

  private add(name: string, meanings: Meaning[]): void {
    const key = keyOf(stemsOf(name));
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), ...meanings]);
    this.named.push({ name, meaning: meanings[0] });
  }
}
