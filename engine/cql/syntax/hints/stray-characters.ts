/** Text that is no CQL token, mostly pasted from web pages and word processors, and what it stands for. */
import type { Fix } from '../diagnostic.ts';
import { matchAt } from '../lex-designator.ts';
import { replaceWith } from '../problem.ts';

interface StrayText {
  length: number;
  code: string;
  message: string;
  fix?: Fix;
  /** Set if the text was meant as a string with this value. */
  stringValue?: string;
}

const MISQUOTED = /[“”„«][^"“”»\r\n]*["“”»]|['‘’`][^'‘’`\r\n]*['‘’`]/y;

const LOOKALIKES: Partial<Record<string, string>> = {
  '∈': '∊',
  ϵ: '∊',
  '−': '-',
  '‐': '-',
  '‑': '-',
  '–': '--',
  '—': '--',
  '―': '--',
  '⟶': '-->',
  '⟵': '<--',
  '!': 'not ',
  '¬': 'not ',
  '∧': ' and ',
  '∨': ' or ',
  '⊂': ' in ',
  '⊆': ' in ',
  '∅': '[]',
  '•': '∙',
  '·': '∙',
  '½': '1/2',
  '∼': '~',
  '˜': '~',
};

export function explainStray(text: string, from: number): StrayText {
  const quoted = matchAt(MISQUOTED, text, from);
  if (quoted) {
    const stringValue = quoted.slice(1, -1);
    return {
      length: quoted.length,
      code: 'wrong-quotes',
      message: 'A string needs straight double quotes.',
      fix: replaceWith({ from, to: from + quoted.length }, `"${stringValue}"`, 'Use straight quotes'),
      stringValue,
    };
  }

  const point = text.codePointAt(from) ?? 0;
  const character = String.fromCodePoint(point);
  const span = { from, to: from + character.length };
  const unicode = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
  const stray = { length: character.length, code: 'stray-character' };
  if (/[\p{Z}\p{C}\p{M}]/u.test(character)) {
    const fix = /\p{Z}/u.test(character)
      ? replaceWith(span, ' ', 'Use a plain space')
      : replaceWith(span, '', 'Remove it');
    return { ...stray, message: `There is an invisible character here (${unicode}).`, fix };
  }
  const meant = LOOKALIKES[character];
  const message = `\`${character}\` (${unicode}) has no meaning in CQL.`;
  if (meant === undefined) return { ...stray, message };
  return { ...stray, message: `${message} Did you mean \`${meant.trim()}\`?`, fix: replaceWith(span, meant) };
}
