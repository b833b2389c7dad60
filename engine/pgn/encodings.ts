// The encodings that a user can name, and how bytes are read in each.
import { UserError } from '../user-error.ts';

/** In the order to offer them. */
export const ENCODINGS = [
  { name: 'utf-8', label: 'Unicode (UTF-8)' },
  { name: 'windows-1252', label: 'Western European (Windows-1252)' },
  { name: 'windows-1250', label: 'Central European (Windows-1250)' },
  { name: 'windows-1251', label: 'Cyrillic (Windows-1251)' },
  { name: 'windows-1253', label: 'Greek (Windows-1253)' },
  { name: 'windows-1254', label: 'Turkish (Windows-1254)' },
  { name: 'windows-1255', label: 'Hebrew (Windows-1255)' },
  { name: 'windows-1256', label: 'Arabic (Windows-1256)' },
  { name: 'windows-1257', label: 'Baltic (Windows-1257)' },
  { name: 'windows-1258', label: 'Vietnamese (Windows-1258)' },
  { name: 'cp850', label: 'Western European (DOS, 850)' },
  { name: 'cp852', label: 'Central European (DOS, 852)' },
  { name: 'cp866', label: 'Cyrillic (DOS, 866)' },
  { name: 'cp437', label: 'American (DOS, 437)' },
  { name: 'iso-8859-2', label: 'Central European (ISO 8859-2)' },
  { name: 'iso-8859-15', label: 'Western European (ISO 8859-15)' },
  { name: 'koi8-r', label: 'Russian (KOI8-R)' },
  { name: 'koi8-u', label: 'Ukrainian (KOI8-U)' },
  { name: 'macintosh', label: 'Western European (Mac OS Roman)' },
  { name: 'gb18030', label: 'Simplified Chinese (GB 18030)' },
  { name: 'big5', label: 'Traditional Chinese (Big5)' },
  { name: 'shift_jis', label: 'Japanese (Shift JIS)' },
  { name: 'euc-kr', label: 'Korean (EUC-KR)' },
  { name: 'utf-16le', label: 'Unicode (UTF-16, little-endian)' },
  { name: 'utf-16be', label: 'Unicode (UTF-16, big-endian)' },
] as const;

export type Encoding = (typeof ENCODINGS)[number]['name'];

/** The characters from 0x80 on, in the code pages that TextDecoder lacks. */
const DOS_PAGES: Partial<Record<Encoding, string>> = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  cp852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
    '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
};

/** `Windows-1250`, `cp1250` and `1250` all give `1250`. */
const shortName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(/^(windows|win|cp|ibm|dos|oem)(?=\d)/, '');

function standardName(label: string): string {
  try {
    return new TextDecoder(label).encoding.replace('gbk', 'gb18030');
  } catch {
    return label;
  }
}

/** Also takes the usual other spellings, such as `cp1250`, `850` and `latin1`. */
export function encodingNamed(name: string): Encoding {
  const spellings = [shortName(name), shortName(standardName(name)), shortName(standardName(shortName(name)))];
  const found = ENCODINGS.find((encoding) => spellings.includes(shortName(encoding.name)));
  if (found) return found.name;
  const names = ENCODINGS.map((encoding) => encoding.name).join(', ');
  throw new UserError(`"${name}" is not an encoding that Motif knows. Use one of ${names}.`);
}

export const isSingleByte = (encoding: Encoding): boolean => !/^(utf|gb|big5|shift|euc)/.test(encoding);

const characterTables = new Map<Encoding, string>();

function highCharacters(page: Encoding): string {
  let table = DOS_PAGES[page] ?? characterTables.get(page);
  if (table === undefined) {
    const bytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
    // Streaming keeps Node from its Latin-1 short cut, which some releases wrongly take for Windows-1252.
    characterTables.set(page, (table = new TextDecoder(page).decode(bytes, { stream: true })));
  }
  return table;
}

/** Reads raw text, which has one character for each byte. */
export function decodeRaw(raw: string, encoding: Encoding): string {
  if (!isSingleByte(encoding))
    return new TextDecoder(encoding).decode(Uint8Array.from(raw, (byte) => byte.charCodeAt(0)));
  const table = highCharacters(encoding);
  return raw.replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0) - 128]);
}
