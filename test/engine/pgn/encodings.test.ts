import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { decodeRaw, encodingNamed, ENCODINGS, type Encoding } from '../../../engine/pgn/encodings.ts';
import { movetext, read, readFile, smallGame, tagValues } from './support.ts';

const HIGH_BYTES = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));

function savedAs(page: Encoding, text: string) {
  const characters = decodeRaw(HIGH_BYTES, page);
  return Buffer.from(
    text.replace(/\P{ASCII}/gu, (character) => HIGH_BYTES[characters.indexOf(character)]),
    'latin1',
  );
}

const WESTERN =
  'Müller|Peña|Sørensen|Tromsø|Sæther|Genève|Liège|Gonçalves|Réti|García|König|Groß|Þórhallsson|Guðmundur|Niccolò|' +
  'François Côté|Anaïs|Jyväskylä|Österreich|Iñigo Muñoz|André|López|Échecs|MÜLLER|Hämäläinen|«bien»|¿Qué?';

it.each<[Encoding, string]>([
  ['windows-1252', `${WESTERN}|Šimek|São Paulo|Camões|Tõnu|è così|à la|O’Kelly|„gut“|1º Open|£d5 ¤f3 ¥xf7|cœur`],
  ['cp850', WESTERN],
  [
    'windows-1250',
    'Dvořák|Jiří|Łęcki|Paweł|Černý|Kovač|Petrović|Gdańsk|Dębski|Vaněk|Přemysl|Plzeň|Erdős|Győr|Đorđe|Şuba|' +
      'Bucureşti|Bănescu|Świercz|Żak|Woźniak|Wąs|Ftáčnik|Ľubomír|Šťastný|Růžička|Łódź|Poznań|Soćko|Štěpán',
  ],
  ['windows-1251', 'Карпов|Белов, А|Ян|Іванчук|белые выигрывают|ЧЕМПИОНАТ СССР'],
  ['koi8-r', 'Карпов|Белов, А'],
  ['cp866', 'Карпов|Белов, А'],
])('recognises %s from one name', async (page, list) => {
  const names = list.split('|');
  const parsed = await read(savedAs(page, names.map((name) => smallGame(name)).join('')));
  expect(tagValues(parsed)).toEqual(names);
  expect(parsed.warnings).toEqual([]);
});

it('warns when no code page fits', async () => {
  const { warnings } = await read(Buffer.from(smallGame('Hou\xba\xee\xd2\xdd\xb7\xb2x'), 'latin1'));
  expect(warnings).toMatchObject([{ line: 1, message: expect.stringContaining('name its encoding') }]);
});

it.each<[string, string, Uint8Array]>([
  ['cp1254', 'Doğan', Buffer.from('Do\xf0an', 'latin1')],
  ['Windows-1253', 'Αθήνα', Buffer.from('\xc1\xe8\xde\xed\xe1', 'latin1')],
  ['850', 'Hernández', Buffer.from('Hern\xa0ndez', 'latin1')],
  ['latin1', 'Dvoøák', Buffer.from('Dvo\xf8\xe1k', 'latin1')],
  ['windows-1250', 'Dvořák', Buffer.from('Dvořák')],
  ['gbk', '侯逸凡', Buffer.from('baeed2ddb7b2', 'hex')],
  // The second bytes are those of a backslash and a closing brace.
  ['shift_jis', '表マ', Buffer.from('955c837d', 'hex')],
])('reads %s when it is named', async (encoding, text, bytes) => {
  const raw = Buffer.from(bytes).toString('latin1');
  const parsed = await readFile(gzipSync(Buffer.from(smallGame(raw, `1. e4 {${raw}}`), 'latin1')), { encoding });
  expect([tagValues(parsed), parsed.games.map(movetext), parsed.warnings]).toEqual([[text], [`1. e4 {${text}} *`], []]);
});

it.each(ENCODINGS)('lets a byte order mark overrule $name', async ({ name }) => {
  const text = `\ufeff${smallGame('Réti')}`;
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le')]) {
    expect(tagValues(await readFile(bytes, { encoding: name }))).toEqual(['Réti']);
  }
});

it('lists the encodings when it does not know one', () => {
  expect(() => encodingNamed('klingon')).toThrow(/"klingon" is not an encoding.*windows-1250/);
});
