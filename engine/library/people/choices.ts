import { gamesOf, type Spelling } from './grouping.ts';

/** What the user has said about spellings. It overrules the grouping. */
export interface Choices {
  /** Each list is one person. */
  joined: string[][];
  /** These join nobody unless `joined` says so. */
  apart: string[];
}

export const NO_CHOICES: Choices = { joined: [], apart: [] };

/** The names, and those that the user has joined to any of them. */
export function withJoined({ joined }: Choices, names: Iterable<string>): Set<string> {
  const given = new Set(names);
  return new Set([...given, ...joined.filter((person) => person.some((name) => given.has(name))).flat()]);
}

export function joining(choices: Choices, names: string[]): Choices {
  const person = withJoined(choices, names);
  return { ...choices, joined: [...choices.joined.filter(([name]) => !person.has(name)), [...person]] };
}

export function parting({ joined, apart }: Choices, name: string): Choices {
  return {
    joined: joined.map((person) => person.filter((other) => other !== name)).filter((person) => person.length > 1),
    apart: [...new Set([...apart, name])],
  };
}

/** People as the user would have them. The first spelling of each stays the one to show. */
export function overrule({ joined, apart }: Choices, grouped: Spelling[][]): Spelling[][] {
  const loners = new Set(apart);
  let people = grouped
    .flatMap((person) => [
      person.filter(({ text }) => !loners.has(text)),
      ...person.filter(({ text }) => loners.has(text)).map((spelling) => [spelling]),
    ])
    .filter((person) => person.length > 0);
  for (const names of joined) {
    const parts = people.filter((person) => person.some(({ text }) => names.includes(text)));
    if (parts.length < 2) continue;
    const isWrittenOut = ([{ text }]: Spelling[]): number => Number(/, \p{L}{3}/u.test(text));
    parts.sort((a, b) => isWrittenOut(b) - isWrittenOut(a) || gamesOf(b) - gamesOf(a));
    people = [...people.filter((person) => !parts.includes(person)), parts.flat()];
  }
  return people;
}
