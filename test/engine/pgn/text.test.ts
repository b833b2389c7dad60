import { expect, it } from 'vitest';
import { decodeText } from '../../../engine/pgn/text.ts';

it('keeps the UTF-8 letters of a text that has a stray byte too', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Zo\xeb', 'latin1'), Buffer.from(' Müller-Réti')]))).toBe(
    'Zoë Müller-Réti',
  );
});

const SAVED = 'cql()\r\nplayer "Réti €"\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(SAVED)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${SAVED}`)],
  ['UTF-16', utf16(`\ufeff${SAVED}`)],
  ['UTF-16 without a mark', utf16(SAVED)],
  ['big-endian UTF-16', utf16(`\ufeff${SAVED}`).swap16()],
  ['Windows-1252', Buffer.from(SAVED.replace('€', '\x80'), 'latin1')],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe('cql()\nplayer "Réti €"\n');
});
