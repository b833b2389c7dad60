import type { Token } from '../token.ts';
import type { FilterType, Node } from '../tree.ts';
import type { Parser } from './parser.ts';

/** Reads the filter that begins with a keyword or punctuation, from just after that token. */
export type Rule = (parser: Parser, word: Token) => Node;

export type Rules = Record<string, Rule>;

type Without<Shape, Fields extends string> = Shape extends unknown ? Omit<Shape, Fields> : never;

/** A filter that is one word. */
export function atom(shape: Without<Node, 'span'>): Rule {
  return (_parser, { span }) => ({ ...shape, span }) as Node;
}

/** A word and one operand, which is read at `level`. */
export function prefix(
  shape: Without<Extract<Node, { operand: Node }>, 'span' | 'operand'>,
  level: number,
  type: FilterType,
): Rule {
  return (parser, word) => {
    const operand = parser.operand(level, word.text, type);
    return { ...shape, span: parser.spanFrom(word), operand } as Node;
  };
}

/** A word and two arguments in parentheses, each read at `level`. */
export function pair(
  shape: Without<Extract<Node, { left: Node }>, 'span' | 'left' | 'right'>,
  level: number,
  ...types: FilterType[]
): Rule {
  return (parser, word) => {
    const [left, right] = parser.parenthesised(word.text, () => [
      parser.operand(level, word.text, ...types),
      parser.operand(level, word.text, ...types),
    ]);
    return { ...shape, span: parser.spanFrom(word), left, right } as Node;
  };
}

/** Reads filters up to a closing bracket, or the end of a `///` line. */
export function parseList(parser: Parser, readOne: () => Node): Node[] {
  const items = [];
  while (!parser.atClose()) items.push(readOne());
  return items;
}
