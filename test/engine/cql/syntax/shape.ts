import { childrenOf } from '../../../../engine/cql/syntax/children.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';

export function parsed(text, options) {
  const { query, diagnostics } = parseQuery(text, options);
  if (!query) throw new Error(diagnostics[0].message);
  return query;
}

export const lastFilter = (text, options) => parsed(text, options).body.filters.at(-1);

/** The last filter, with each node as `kind(children)` and each leaf as its own text. */
export function shape(text) {
  const pattern = (item) => {
    if (item.kind === 'group') return `(${item.items.map(pattern).join(' ')})`;
    if (item.kind === 'repeat') return `${pattern(item.item)}{${item.min},${item.max === Infinity ? '' : item.max}}`;
    return item.kind === 'moveStep' ? `>${show(item.dash)}` : show(item.filter);
  };
  const show = (node) => {
    const parts = node.pattern ? node.pattern.map(pattern) : childrenOf(node).map(show);
    if (parts.length === 0) return text.slice(node.span.from, node.span.to);
    return `${node.operator ?? node.kind}(${parts.join(' ')})`;
  };
  return show(lastFilter(text));
}

export const codesOf = (text, options) => parseQuery(text, options).diagnostics.map(({ code }) => code);

/** The text with the fix of its first diagnostic applied. */
export const mended = (text, options) =>
  parseQuery(text, options).diagnostics[0].fix.edits.reduceRight(
    (edited, { from, to, insert }) => edited.slice(0, from) + insert + edited.slice(to),
    text,
  );

/** A query's tree without the places in its text. */
export const meaning = (text) =>
  JSON.stringify(parsed(text), (key, value) => (key === 'span' || key === 'source' ? undefined : value));
