// What the text of a tag means, for filters, sorts, statistics and duplicates.

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

/** Lower case without accents. */
export function foldText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_SPELLINGS[letter] ?? letter);
}

/** The folded words of a name, without its punctuation. */
export function nameWords(text: string): string[] {
  return foldText(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The words that a name must hold to be found. Text without a letter or digit, such as `?`, is sought as it is. */
export function searchWords(text: string): string[] {
  const words = nameWords(text);
  return words.length > 0 ? words : [text.trim()];
}

/** PGN writes an unknown value as nothing, `?`, `????.??.??` or `-`. */
export function isUnknown(text: string): boolean {
  return /^[?.\s-]*$/.test(text);
}

/** Year, month and day, each 0 when unknown. */
export function dateParts(text: string): [number, number, number] {
  const parts = /^\s*(\d{4}|\?{4})(?:[./-](\d\d?|\?\??)(?:[./-](\d\d?))?)?/.exec(text);
  if (!parts) return [0, 0, 0];
  return [Number(parts[1]) || 0, Number(parts[2]) || 0, Number(parts[3]) || 0];
}

/** The date as YYYYMMDD, or null without a year. An unknown month or day counts as `unknown`. */
export function dateNumber(text: string, unknown = 0): number | null {
  const [year, month, day] = dateParts(text);
  return year === 0 ? null : year * 10_000 + (month || unknown) * 100 + (day || unknown);
}

/** A game's `Date`, or its `UTCDate` where only that gives a year. */
export function listedDate(date: string, utcDate: string): string {
  return utcDate !== '' && dateNumber(date) === null && dateNumber(utcDate) !== null ? utcDate : date;
}

export function ratingOf(text: string): number | null {
  return /^\s*\d{1,5}\s*$/.test(text) && Number(text) > 0 ? Number(text) : null;
}

/** The three-character opening code, without a suffix such as the `a` of `B90a`. */
export function ecoOf(text: string): string | null {
  return /^[A-E]\d\d/i.exec(text.trim())?.[0].toUpperCase() ?? null;
}
