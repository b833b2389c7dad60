import { fail } from '../problem.ts';
import type { Token } from '../token.ts';

const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    d: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-\\/:-@\\[-`{-~',
    space: '\\s',
    s: '\\s',
    upper: 'A-Z',
    w: '\\w',
    xdigit: '0-9A-Fa-f',
  }),
);

/** An escape, a whole character class, the start of a special group, stacked repeats, or a brace. */
const PIECES = /\\\d+|\\.|\[(?:\\.|\[:\w+:\]|[^\]\\])*\]?|\((?:\?[:=!]?)?|[*+?][*+]+|\{(?!\d+,?\d*\})/g;

/** Checks the pattern in a string token, and gives it as `RegExp` takes it. */
export function regexSource({ text, span }: Token): string {
  const refuse = (reason: string): never => fail('bad-regex', span, `This regular expression is malformed: ${reason}.`);
  const spellOut = (piece: string, name?: string): string =>
    name === undefined ? piece : (POSIX_CLASSES.get(name.toLowerCase()) ?? refuse(`there is no class ${piece}`));

  let groups = 0;
  const source = text.replace(PIECES, (piece) => {
    if (piece === '(') groups++;
    if (piece === '(?') refuse('look-behind, named groups and flags are not supported');
    if (piece === '{') refuse('a count is written {2}, {2,} or {2,5}, and a plain brace as \\{');
    if (piece.startsWith('\\') && Number(piece.slice(1)) > groups) {
      refuse(`no group ${piece.slice(1)} comes before ${piece}`);
    }
    // A repeat of a repeat is valid in CQL, and matches what one would.
    if (/^[*+?]/.test(piece)) return /^\++$/.test(piece) ? '+' : '*';
    return piece.startsWith('[') ? `[${piece.slice(1).replace(/\\.|\[:(\w+):\]/g, spellOut)}` : piece;
  });
  try {
    new RegExp(source);
  } catch (cause) {
    const { message } = cause as Error;
    refuse(
      message
        .slice(message.lastIndexOf(':') + 1)
        .trim()
        .toLowerCase(),
    );
  }
  return source;
}
