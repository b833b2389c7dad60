import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { highlight } from '../../../engine/cql/syntax/highlight.ts';
import { lex } from '../../../engine/cql/syntax/lexer.ts';
import { locate } from '../../../engine/cql/syntax/locate.ts';
import { toAscii, toUnicode } from '../../../engine/cql/syntax/notation.ts';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import { decodeText } from '../../../engine/pgn/text.ts';
import type { QueryFile } from '../query-file.ts';
import { print, write } from '../terminal.ts';

const STYLE = `pre { font-size: 1.1rem }
.keyword, .transform { color: #1a56b0 } .designator { color: #a04a00 }
.string, .number { color: #1c6b3a } .comment { color: #6b6b6b } .invalid { color: #c01c28 }`;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function colour(text: string): string {
  let html = '';
  let at = 0;
  for (const { kind, from, to } of highlight(text)) {
    html += `${escapeHtml(text.slice(at, from))}<span class="${kind}">${escapeHtml(text.slice(from, to))}</span>`;
    at = to;
  }
  return html + escapeHtml(text.slice(at));
}

async function rewrite({ name, text }: QueryFile, convert: (text: string) => string, notation: string): Promise<void> {
  const hadCrLf = /\r\0?\n/.test(readFileSync(name, 'latin1'));
  await replaceFile(name, hadCrLf ? convert(text).replaceAll('\n', '\r\n') : convert(text));
  await print(`Rewrote ${name} in ${notation}`);
}

async function writeHtml({ name, text }: QueryFile): Promise<void> {
  const output = `${path.parse(name).name}-cql.html`;
  const head = `<!doctype html>\n<meta charset="utf-8">\n<title>${escapeHtml(name)}</title>\n<style>\n${STYLE}\n</style>`;
  await replaceFile(output, `${head}\n<pre>${colour(text)}</pre>\n`);
  await print(`Wrote ${output}`);
}

function listCharacters({ text }: QueryFile): string[] {
  return text.split('\n').flatMap((line, row) =>
    [...line].map((character, column) => {
      const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
      return `${row + 1}:${column + 1}\tU+${code}\t${character}`;
    }),
  );
}

function listTokens({ text }: QueryFile): string[] {
  return lex(text)
    .tokens.filter(({ kind }) => kind !== 'end')
    .map(({ kind, span }) => {
      const { line, column } = locate(text, span.from);
      return `${line}:${column}\t${kind}\t${text.slice(span.from, span.to)}`;
    });
}

/** What the flags of the same names do with a query file. */
export const RENDERERS = {
  a: (file) => rewrite(file, toAscii, 'ASCII'),
  u: (file) => rewrite(file, toUnicode, 'Unicode'),
  utf8: ({ text }) => write(toUnicode(text)),
  html: writeHtml,
  echo: (file) => print(listCharacters(file).join('\n')),
  lex: (file) => print(listTokens(file).join('\n')),
  colorize: async () => write(colour(decodeText(await buffer(process.stdin)))),
} satisfies Record<string, (file: QueryFile) => Promise<unknown>>;
