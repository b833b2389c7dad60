// Pieces of generated CQL.

const ESCAPES: Record<string, string> = { '"': '\\"', '\n': '\\n', '\r': '\\r' };

/** A string in CQL has no escapes, so a quote or a line end is joined on from outside. */
export function quoted(text: string): string {
  const parts = text.split(/(["\n\r])/).filter((part) => part !== '');
  const joined = parts.map((part) => ESCAPES[part] ?? `"${part}"`).join(' + ') || '""';
  return parts.length > 1 ? `(${joined})` : joined;
}

/** For use inside the quotes of a pattern. */
const escapedForPattern = (text: string): string =>
  text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/["\n\r]/g, (mark) => `\\x${Buffer.from(mark).toString('hex')}`);

export function patternOfAny(texts: string[]): string {
  const choice = texts.map(escapedForPattern).join('|');
  return texts.length === 1 ? choice : `(${choice})`;
}

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

export const braced = (text: string): string => (/\n|\/\//.test(text) ? `{\n${indented(text)}\n}` : `{${text}}`);

const LINE = 80;

/** Each test must be a single filter: brace one that is not. */
export function anyOf(tests: string[]): string {
  const line = tests.join(' or ');
  if (tests.length === 0) return 'false';
  return line.length <= LINE || line.includes('\n') ? line : tests.join('\nor ');
}

/** Of tests that may each be several filters. */
export const anyBlockOf = (tests: string[]): string => (tests.length === 1 ? tests[0] : anyOf(tests.map(braced)));

export function within(value: string, least: number | undefined, most: number | undefined): string {
  if (least === undefined) return `${value} <= ${most}`;
  if (most === undefined) return `${value} >= ${least}`;
  return least === most ? `${value} == ${least}` : `${least} <= ${value} <= ${most}`;
}
