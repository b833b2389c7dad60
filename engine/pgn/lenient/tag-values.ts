// The standard forms of tag names and values.

export const SEVEN_TAG_ROSTER = ['Event', 'Site', 'Date', 'Round', 'White', 'Black', 'Result'];
const KNOWN_NAMES = [...SEVEN_TAG_ROSTER, 'FEN', 'SetUp', 'Variant', 'ECO', 'WhiteElo', 'BlackElo', 'EventDate'];
const NAMES_BY_LOWER_CASE = new Map(KNOWN_NAMES.map((name) => [name.toLowerCase(), name]));

export const isKnownTag = (name: string): boolean => KNOWN_NAMES.includes(name);

export const standardTagName = (name: string): string => NAMES_BY_LOWER_CASE.get(name.toLowerCase()) ?? name;

/** Undoes what a word processor does to dashes, dots, halves and spaces. */
export const plainPunctuation = (text: string): string =>
  text
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\0\u00a0\u2000-\u200b\u202f\u2060\ufeff]/g, ' ')
    .replace(/\u00ad|\ufe0e|\ufe0f/g, '')
    .replace(/…/g, '...')
    .replace(/½|1⁄2/g, '1/2')
    .replace(/[‼⁇⁈⁉]/g, (marks) => marks.normalize('NFKC'));

const RESULTS: [RegExp, string][] = [
  [/^(1f?[-:]0f?|\+[-:/]?-)$/, '1-0'],
  [/^(0f?[-:]1f?|-[-:/]?\+)$/, '0-1'],
  [/^((1\/2|0?[.,]5|=)([-:/](1\/2|0?[.,]5|=))?|draw|remis)$/, '1/2-1/2'],
  [/^[*?-]*$/, '*'],
];
const FORFEIT_WORD = /(?<=\d)\(?(ff|forfeit|def(ault)?|w\/?o|kl|kampflos)\.?\)?$/;
const DOUBLE_FORFEIT = /^(0f?[-:]0f?|-[-:/]-)$/;

const bareResult = (text: string): string => plainPunctuation(text).replace(/\s/g, '').toLowerCase();

/** `1-0`, `0-1`, `1/2-1/2` or `*`; undefined if the text is none of them in any spelling. */
export function readResult(text: string): string | undefined {
  const bare = bareResult(text).replace(FORFEIT_WORD, '');
  return DOUBLE_FORFEIT.test(bare) ? undefined : RESULTS.find(([pattern]) => pattern.test(bare))?.[1];
}

/** Both players lost, which PGN has no result for. */
export const isDoubleForfeit = (text: string): boolean =>
  DOUBLE_FORFEIT.test(bareResult(text).replace(FORFEIT_WORD, ''));

/** Whether a result is written as that of a game that was not played. */
export const isForfeit = (text: string): boolean =>
  isDoubleForfeit(text) || (readResult(text) !== undefined && /\+|\d\(?[fdwk]/.test(bareResult(text)));

export const isDateTag = (name: string): boolean => name === 'Date' || name === 'EventDate' || name === 'UTCDate';

export const UNKNOWN_DATE = '????.??.??';
const STANDARD_DATE = /^[\d?]{4}\.(?!00)[\d?]{2}\.(?!00)[\d?]{2}$/;
/** How their names start in English, German, Dutch, French, Spanish and Italian. */
const MONTHS =
  'jan|jän|ene|gen feb|fév mar|mär|maa|mrt apr|avr|abr may|mai|mei|mag jun|juin|giu jul|juil|lug aug|aoû|ago sep|set oct|okt|ott nov dec|dez|déc|dic'
    .split(' ')
    .map((starts) => new RegExp(`^(?:${starts})`, 'i'));

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const WEEKDAY = /\(?\b(sun|mon|tue|wed|thu|fri|sat)(?:s|rs?|(?:s|nes|rs|ur)?day)?\b\.?\)?/i;
/** Words that make a date inexact. */
const QUALIFIER = /^(ca?|circa|about|around|before|after|since|until|from|um|vor|nach|seit|bis|ab)$/i;
/** A time of day with its zone, and the zone's name. */
const TIME =
  /(?:T|,? (?:at )?)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\.?)?(?: ?[a-z]{1,5}\b)?(?: ?[+-]\d\d?(?::?\d\d)?)?(?: \(.*\))?/i;

const fallsOn = (date: string, weekday: string): boolean =>
  WEEKDAYS[new Date(date.replaceAll('.', '-')).getUTCDay()] === weekday.toLowerCase();

function joinDate(year: string, month = '?', day = '?'): string | undefined {
  const field = (text: string, greatest: number): string | undefined => {
    if (/^[?0]{1,2}$/.test(text)) return '??';
    return /^\d{1,2}$/.test(text) && Number(text) <= greatest ? text.padStart(2, '0') : undefined;
  };
  const fields = [year === '0000' ? '????' : year, field(month, 12), field(day, 31)];
  return fields.includes(undefined) ? undefined : fields.join('.');
}

/** The dates, as YYYY.MM.DD, that a text can mean: none, one, or two when day and month could be exchanged. */
export function dateReadings(text: string): string[] {
  if (STANDARD_DATE.test(text)) return [text];
  if (text.length > 100) return [];
  const weekday = WEEKDAY.exec(text)?.[1];
  const bare = plainPunctuation(text)
    .replace(WEEKDAY, '')
    .replace(TIME, '')
    .trim()
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1.$2.$3')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '');
  if (/^[?.\s-]*$/.test(bare)) return weekday ? [] : [UNKNOWN_DATE];
  const fields = bare.split(/[-./,\s]+/).filter(Boolean);
  // A weekday in another language.
  if (fields.length === 4 && /^\p{L}{2,10}$/u.test(fields[0]) && !QUALIFIER.test(fields[0])) fields.shift();
  const yearIndex = fields.findIndex((field) => /^[\d?]{4}$/.test(field));
  if (fields.length > 3 || (yearIndex !== 0 && yearIndex !== fields.length - 1)) return [];
  const [year] = fields.splice(yearIndex, 1);
  const months = fields.map((field) => MONTHS.findIndex((month) => month.test(field)) + 1);
  const named = months.findIndex((month) => month > 0);
  let readings;
  if (named >= 0) readings = [joinDate(year, String(months[named]), fields[1 - named])];
  else if (yearIndex === 0 || fields.length < 2) readings = [joinDate(year, ...fields)];
  else readings = [joinDate(year, fields[1], fields[0]), joinDate(year, ...fields)];
  const valid = [...new Set(readings)].filter((reading) => reading !== undefined);
  const onWeekday = valid.filter((reading) => weekday && fallsOn(reading, weekday));
  if (onWeekday.length === 1) return onWeekday;
  // A day is never known without its month.
  return valid.length > 1 ? valid.filter((reading) => !/\?\?\.\d\d$/.test(reading)) : valid;
}

const SUPPORTED_VARIANT =
  /^(standard|normal|classic|classical|regular|orthodox|blitz|rapid|bullet|fromposition|setup|odds|thematic|960|fischerr?andom|wildfr|frc|freestyle|)$/;

export const isSupportedVariant = (name: string): boolean =>
  SUPPORTED_VARIANT.test(name.toLowerCase().replace(/chess|[^\p{L}\d]/gu, ''));
