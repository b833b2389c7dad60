// Neither ChessBase nor Scid says how its text is encoded. Raw text has one character for each byte.
import { encodingNamed, type Encoding } from '../../pgn/encodings.ts';
import { guessCodePage } from '../../pgn/guess-code-page.ts';
import { decodePiece, WESTERN } from '../../pgn/text.ts';

/** Cyrillic shows in one word, but one name cannot tell Central European letters from Western ones. */
const FEWEST_TELLING_LETTERS = 8;
const HIGH_BYTE = /[\x80-\xff]/;

/** The user's choice, or else the code page of Windows that fits some raw text. */
export function codePage(chosen: string | undefined, sample: () => string): Encoding {
  if (chosen !== undefined) return encodingNamed(chosen);
  const raw = sample();
  const mayBeCentral = raw.split(HIGH_BYTE).length > FEWEST_TELLING_LETTERS;
  // Guessing is slow, and most text needs none.
  if (!mayBeCentral && !/[\xa8\xb8\xc0-\xff]{2}/.test(raw)) return WESTERN;
  const { page } = guessCodePage(raw);
  return page === 'windows-1251' || (page === 'windows-1250' && mayBeCentral) ? page : WESTERN;
}

/** A name, or another tag's value. */
export function decodeValue(raw: string, chosen: string | undefined): string {
  if (!/[^ -~]/.test(raw)) return raw;
  return decodePiece(raw, () => codePage(chosen, () => raw)).replace(/[^ -\uffff]+/g, ' ');
}
