import { fail } from './problem.ts';
import type { Token } from './token.ts';

const POSIX_CLASSES: Partial<Record<string, string>> = {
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
};

/** An escape, a whole character class, or the start of a kind of group that CQL does not have. */
const PIECES = /\\.|\[(?:\\.|\[:\w+:\]|[^\]\\])*\]?|\(\?(?![:=!])/g;

/** Checks the pattern in a string token, and gives it as `RegExp` takes it. */
export function regexSource({ text, span }: Token): string {
  const refuse = (reason: string): never => fail('bad-regex', span, `This regular expression is malformed: ${reason}.`);
  const spellOut = (piece: string, name?: string): string =>
    name === undefined ? piece : (POSIX_CLASSES[name] ?? refuse(`there is no class ${piece}`));

  const source = text.replace(PIECES, (piece) => {
    if (piece === '(?') refuse('look-behind, named groups and flags are not supported');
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
