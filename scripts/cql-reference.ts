// Writes docs/cql-reference.md from the catalogue of filters.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { SECTIONS } from '../engine/cql/catalogue/catalogue.ts';
import type { Entry, Section } from '../engine/cql/catalogue/entry.ts';
import { FIGURINES, UNICODE_SYMBOLS } from '../engine/cql/syntax/keywords.ts';
import { LIMITS } from '../engine/cql/syntax/limits.ts';

export const REFERENCE_FILE = path.join(import.meta.dirname, '../docs/cql-reference.md');

const code = (text: string): string => `\`${text}\``;
const anchor = (title: string): string => title.toLowerCase().replaceAll(',', '').replaceAll(' ', '-');

function table(...rows: string[][]): string {
  const [head, ...body] = rows.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`);
  return [head, `|${' --- |'.repeat(rows[0].length)}`, ...body].join('\n');
}

function renderEntry({ signature, help, example }: Entry): string {
  return `### ${signature.split('\n').map(code).join(', ')}\n\n${help}\n\n\`\`\`cql\n${example}\n\`\`\``;
}

function renderSection({ title, introduction, entries }: Section): string {
  return [`## ${title}`, introduction, ...entries.map(renderEntry)].join('\n\n');
}

const PRECEDENCE = table(
  ['Operators', 'Also read at this level'],
  ['`or`', 'The filter after a transform, `find`, `sort`, `if`, `comment`, `echo` or a loop'],
  ['`and`', ''],
  ['`in`', 'The filter after `not`'],
  ['`==` `!=` `<` `<=` `>` `>=`', ''],
  ['`+` `-`', 'The value of an assignment, and the operand of `abs`, `sqrt` and `int`'],
  ['`*` `/` `%`', ''],
  ['`--` `[x]`', 'The set after `#`, `power`, `file` and `rank`, and the one that a loop goes through'],
  ['`->` `<-`', 'Each side of a move'],
  ['`|`', ''],
  ['`&`', ''],
  ['`attacks` `attackedby`', 'The set after `~`'],
  ['`[ ]` `~~`', ''],
  ['`:`', 'The set after a direction, `light` or `dark`, and the parameters of `pin` and `move`'],
);

function notationTable(): string {
  const pieces = [...FIGURINES].map(([sign, letters]) => [sign, letters.length > 1 ? `[${letters}]` : letters]);
  const pairs = [...pieces, ...UNICODE_SYMBOLS].map(([sign, ascii]) => [sign, code(ascii)]);
  const perRow = 3;
  const rows = Array.from({ length: Math.ceil(pairs.length / perRow) }, (_, row) =>
    pairs.slice(row * perRow, (row + 1) * perRow).flat(),
  );
  return table(Array.from({ length: perRow }, () => ['Unicode', 'ASCII']).flat(), ...rows);
}

const LIMIT_TABLE = table(
  ['Limit', 'At most'],
  ['Characters of a query', LIMITS.length.toLocaleString('en')],
  ['A number written in it', LIMITS.number.toLocaleString('en')],
  ['Brackets, prefix filters and calls inside one another', LIMITS.nesting.toLocaleString('en')],
  ['Operators in one chain, such as `x or y or z`', LIMITS.chain.toLocaleString('en')],
  ['Operators and brackets above one another', LIMITS.height.toLocaleString('en')],
  ['Filters, with every transform and call written out', LIMITS.expansion.toLocaleString('en')],
);

const CLOSING: Record<string, string> = {
  Precedence: `From the loosest to the tightest. A word before an operand takes in the operators of its level and below it, so \`not A > 5\` is \`not (A > 5)\`, and \`up 1 K | k\` is \`(up 1 K) | k\`.\n\n${PRECEDENCE}`,
  'Unicode notation': `Both notations may be mixed. Figurines in a row form one choice, so \`♖♜a1-8\` is \`[Rr]a1-8\`. \`motif cql -u FILE\` and \`-a FILE\` rewrite a file in one or the other.\n\n${notationTable()}`,
  Limits: `A query beyond one of these is refused before any game is read. \n\n${LIMIT_TABLE}`,
};

export async function renderReference(): Promise<string> {
  const titles = [...SECTIONS.map(({ title }) => title), ...Object.keys(CLOSING)];
  const text = [
    '<!-- Written by `node scripts/cql-reference.ts` from engine/cql/catalogue. Make changes there. -->',
    '# CQL reference',
    'Every filter of CQL 6.2, each with an example that is a whole query. Words in capitals stand for what you write. Start with the [tutorial](cql-tutorial.md) if the language is new to you; [differences from CQL 6.2](cql-differences.md) has the few places where Motif departs from the original.',
    titles.map((title) => `- [${title}](#${anchor(title)})`).join('\n'),
    ...SECTIONS.map(renderSection),
    ...Object.entries(CLOSING).map(([title, body]) => `## ${title}\n\n${body}`),
  ].join('\n\n');
  return format(text, { ...(await resolveConfig(REFERENCE_FILE)), filepath: REFERENCE_FILE });
}

if (import.meta.main) writeFileSync(REFERENCE_FILE, await renderReference());
