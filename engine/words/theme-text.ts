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

/** Each function's definition, with the name that it defines. */
function functionsIn(text: string): { name: string; span: Token['span'] }[] {
  const tokens = nested(text);
  return tokens.flatMap(({ symbol, span: { from } }, start) => {
    if (symbol !== 'function') return [];
    const end = tokens.findIndex((token, at) => at > start && token.symbol === '}' && token.depth === 0);
    return { name: tokens[start + 1].text, span: { from, to: tokens[end].span.to } };
  });
}

/**
 * Variables are global and have one type, so those that another theme has get a number. A function that uses no other name
 * is shared by the themes that define it alike.
 */
function withOwnNames(text: string, id: string, { owners }: QueryNames): string {
  // Filters such as `eval` are not reserved, so they look like names too.
  const defined = new Set(parseQuery(text).names.map(({ name }) => name));
  const names = lex(text).tokens.filter(({ kind, text: name }) => kind === 'name' && defined.has(name));
  const shared = new Map(
    functionsIn(text)
      .filter(({ span: { from, to } }) => names.filter(({ span }) => span.from >= from && span.to <= to).length === 1)
      .map(({ name, span }) => [name, text.slice(span.from, span.to)]),
  );
  return names.reduceRight((result, { text: name, span }) => {
    const owner = shared.get(name) ?? id;
    let own = name;
    for (let number = 2; (owners.get(own) ?? owner) !== owner; number++) own = `${name}_${number}`;
    owners.set(own, owner);
    return replaced(result, span, own);
  }, text);
}

function withoutFunctions(text: string, names: QueryNames): string {
  const spans = functionsIn(text).map(({ span }) => span);
  for (const { from, to } of spans) names.functions.add(text.slice(from, to));
  return spans.reduceRight((rest, span) => replaced(rest, span, ''), text);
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
