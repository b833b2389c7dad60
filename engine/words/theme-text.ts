// Makes a theme's query into a part of a larger one.
import { lex } from '../cql/syntax/lexer.ts';
import { parseQuery } from '../cql/syntax/parse.ts';
import type { Token } from '../cql/syntax/token.ts';
import { braced } from './cql-text.ts';
import type { QueryNames, Side } from './meaning.ts';
import type { NamedTheme } from './types.ts';

/** Each token with the number of brackets around it. */
function nested(text: string): (Token & { depth: number })[] {
  let depth = 0;
  return lex(text).tokens.map((token) => {
    if (token.symbol === '}' || token.symbol === ')') depth--;
    return { ...token, depth: token.symbol === '{' || token.symbol === '(' ? depth++ : depth };
  });
}

const replaced = (text: string, { from, to }: Token['span'], by: string): string =>
  text.slice(0, from) + by + text.slice(to);

/** Variables are global and have one type, so those that another theme has get a number. */
function withOwnNames(text: string, id: string, { owners }: QueryNames): string {
  // Filters such as `eval` are not reserved, so they look like names too.
  const defined = new Set(parseQuery(text).names.map(({ name }) => name));
  const names = lex(text).tokens.filter(({ kind, text: name }) => kind === 'name' && defined.has(name));
  return names.reduceRight((result, { text: name, span }) => {
    let own = name;
    for (let number = 2; (owners.get(own) ?? id) !== id; number++) own = `${name}_${number}`;
    owners.set(own, id);
    return replaced(result, span, own);
  }, text);
}

function withoutFunctions(text: string, names: QueryNames): string {
  const tokens = nested(text);
  const start = tokens.findIndex(({ symbol }) => symbol === 'function');
  if (start < 0) return text;
  const end = tokens.findIndex(({ symbol, depth }, at) => at > start && symbol === '}' && depth === 0);
  const span = { from: tokens[start].span.from, to: tokens[end].span.to };
  names.functions.add(text.slice(span.from, span.to));
  return withoutFunctions(replaced(text, span, ''), names);
}

function forSide(text: string, written: NamedTheme['side'], side: Side): string {
  if (written === 'neither') return text;
  if (written === 'just moved' || written === 'to move') {
    return `${(written === 'to move') === (side === 'white') ? 'wtm' : 'btm'}\n${text}`;
  }
  const flips = nested(text).filter(({ symbol, depth }) => symbol === 'flipcolor' && depth === 0);
  const isAsWritten = written.toLowerCase() === side;
  if (flips.length === 0) return isAsWritten ? text : `reversecolor ${braced(text)}`;
  const sided = flips.reduceRight((result, { span }) => {
    const gap = /^\s*/.exec(result.slice(span.to))?.[0].length ?? 0;
    return isAsWritten ? replaced(result, { ...span, to: span.to + gap }, '') : replaced(result, span, 'reversecolor');
  }, text);
  return withoutOuterBraces(sided);
}

function withoutOuterBraces(text: string): string {
  const isOneBlock = nested(text).filter(({ depth, kind }) => depth === 0 && kind !== 'end').length === 2;
  return isOneBlock && /^\{\n.*\n\}$/s.test(text) ? text.slice(2, -2).replace(/^ {2}/gm, '') : text;
}

/** Its filters when this side carries it out, or without a side when either does. */
export function themeText(theme: NamedTheme, side: Side | undefined, names: QueryNames): string {
  const body = theme.query.replace(/^.*?^cql\(.*?\)/ms, '');
  const text = withoutFunctions(withOwnNames(body, theme.id, names), names).trim();
  return `// ${theme.title}\n${side ? forSide(text, theme.side, side) : text}`;
}
