import { anyOf, within } from '../cql-text.ts';
import type { LibraryNames } from '../library-names.ts';
import { tagMeaning, type Meaning } from '../meaning.ts';
import { rule, type Rule } from '../sentence.ts';

/** A year, and perhaps a month and a day. */
type Day = number[];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH = `(?:${MONTHS.flatMap((name) => [name, name.slice(0, 3)]).join('|')}|sept)`;
const YEAR = '(?:1[4-9]|20)\\d\\d';
const DAY = '\\d\\d?(?:st|nd|rd|th)?';
const NUMBERED = `${YEAR}(?: [-/])? (?:0\\d|1[0-2])(?:(?: [-/])? [0-3]\\d)?(?! moves| - \\d )`;
const DATE = `((?:${DAY} )?${MONTH} (?:${DAY} )?${YEAR}|${NUMBERED}|${YEAR})`;
const DECADES = ['twenties', 'thirties', 'forties', 'fifties', 'sixties', 'seventies', 'eighties', 'nineties'];
const DAYS_IN: Record<string, number> = { day: 1, week: 7, month: 30, year: 365 };

const dayOf = (date: Date): Day => [date.getFullYear(), date.getMonth() + 1, date.getDate()];

function parseDay(text: string): Day | undefined {
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const month = MONTHS.findIndex((name) => text.includes(name.slice(0, 3))) + 1;
  const day = month > 0 ? [...numbers.slice(-1), month, ...numbers.slice(0, -1)] : numbers;
  return day.length <= 3 && shifted(day, 0).join() === day.join() ? day : undefined;
}

/** By some of its smallest unit. */
function shifted(day: Day, steps: number): Day {
  const [year, month = 1, date = 1] = day.with(-1, day[day.length - 1] + steps);
  return dayOf(new Date(year, month - 1, date)).slice(0, day.length);
}

const written = (day: Day): string => day.map((part) => String(part).padStart(2, '0')).join('.');

/** As in the list, a game whose month or day is unknown passes if it may lie in the range. */
function dateTest(from: Day | undefined, to: Day | undefined, needsUtcDate: boolean): string {
  const date = needsUtcDate ? '(if year then date else tag "UTCDate")' : 'date';
  const tests = [within(needsUtcDate ? `(int ${date}[:4])` : 'year', from?.[0], to?.[0])];
  if (from && from.length > 1) tests.push(`${date} >= "${written(from)}"`);
  if (to && to.length > 1) {
    const vague = to.slice(1).map((_, known) => `${written(to.slice(0, known + 1))}.??.??`.slice(0, 10));
    const last = `${date}[:${written(to).length}] <= "${written(to)}"`;
    tests.push(anyOf([last, ...vague.map((text) => `${date} == "${text}"`)]));
  }
  return tests.join('\n');
}

export function dateRules(names: LibraryNames, today: Date): Rule[] {
  function range(from: Day | undefined, to: Day | undefined): Meaning | undefined {
    const [first, last] = [from && written(from), to && written(to)];
    if (!first && !last) return undefined;
    if (first && last && first.slice(0, last.length) > last) return range(to, from);
    const label = !last ? `since ${first}` : !first ? `until ${last}` : first === last ? first : `${first}–${last}`;
    const filter = { ...(first && { dateFrom: first }), ...(last && { dateTo: last }) };
    const meaning = tagMeaning('date', label, () => dateTest(from, to, names.needsUtcDate()), filter);
    return { ...meaning, group: first && last && 'date' };
  }
  const withDay = (mean: (day: Day) => Meaning | undefined) => (groups: string[]) => {
    const day = parseDay(groups[1]);
    return day && mean(day);
  };
  const during = (day: Day): Meaning | undefined => range(day, day);
  const decade = (year: number): Meaning | undefined => range([year], [year + 9]);
  const now = dayOf(today);
  const current = (unit: string): Day => now.slice(0, unit === 'year' ? 1 : 2);

  return [
    rule(`(?:years? )?${DATE}`, withDay(during)),
    rule(`(?:years? )?(${YEAR})`, withDay(during)),
    rule(
      `(?:between|from) ${DATE} (?:and|to|until|till|through|-) ${DATE}|${DATE} (?:to|until|-) ${DATE}`,
      (groups) => {
        const [from, to] = groups.slice(1).filter(Boolean).map(parseDay);
        return from && to && range(from, to);
      },
    ),
    rule(`(${YEAR}) [-/] (\\d\\d)`, ([, year, short]) => {
      const last = Number(year.slice(0, 2) + short);
      return last > Number(year) ? range([Number(year)], [last]) : undefined;
    }),
    ...[`since ${DATE}`, `(?:from )?${DATE} (?:onwards?|(?:or|and) later|(?:to|-) (?:now|today|present))`].map(
      (source) =>
        rule(
          source,
          withDay((day) => range(day, undefined)),
        ),
    ),
    rule(`from ${DATE}`, (groups) =>
      [withDay(during), withDay((day) => range(day, undefined))].flatMap((mean) => mean(groups) ?? []),
    ),
    rule(
      `(?:after|post|later than) ${DATE}`,
      withDay((day) => range(shifted(day, 1), undefined)),
    ),
    rule(
      `(?:before|pre|earlier than|prior to) ${DATE}`,
      withDay((day) => range(undefined, shifted(day, -1))),
    ),
    ...[`(?:until|till|up to|through) ${DATE}`, `${DATE} (?:or|and) earlier`].map((source) =>
      rule(
        source,
        withDay((day) => range(undefined, day)),
      ),
    ),
    rule('((?:1[4-9]|20)\\d0)s', ([, year]) => decade(Number(year))),
    rule('(\\d0)s', ([, short]) => decade(Number(short) + (Number(short) + 2000 <= now[0] ? 2000 : 1900))),
    rule(DECADES.join('|'), ([name]) => decade(1920 + 10 * DECADES.indexOf(name))),
    rule('(1[5-9]|2[01])(?:th|st) century', ([, nth]) => range([Number(nth) * 100 - 100], [Number(nth) * 100 - 1])),
    rule('today', () => during(now)),
    rule('yesterday', () => during(shifted(now, -1))),
    rule('this (year|month)', ([, unit]) => during(current(unit))),
    rule('last (year|month)', ([, unit]) => during(shifted(current(unit), -1))),
    rule('(?:this|last) week', () => range(shifted(now, -7), undefined)),
    rule('(?:the last|past|last(?= \\d)) (?:([1-9]\\d{0,2}) )?(day|week|month|year)s?', ([, count = '1', unit]) =>
      range(shifted(now, -Number(count) * DAYS_IN[unit]), undefined),
    ),
  ];
}
