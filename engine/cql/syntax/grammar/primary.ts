import { explainMissingFilter } from '../hints/unexpected.ts';
import type { Token } from '../token.ts';
import type { Node } from '../tree.ts';
import { isSymbolicPiece, LOOP_RULES, parsePiece } from './board-loops.ts';
import { BOARD_RULES } from './board.ts';
import { DASH_RULES } from './dashes.ts';
import { FUNCTION_RULES } from './function.ts';
import { GAME_TREE_RULES } from './game-tree.ts';
import { GEOMETRY_RULES } from './geometry.ts';
import { HHDB_RULES } from './hhdb.ts';
import { LINE_RULES } from './line.ts';
import { LOGIC_RULES } from './logic.ts';
import { MOVE_RULES } from './moves.ts';
import { parseName } from './name.ts';
import { NUMBER_RULES, parseNumber } from './numbers.ts';
import { OUTPUT_RULES } from './output.ts';
import type { Parser } from './parser.ts';
import { PATH_RULES } from './path.ts';
import type { Rule } from './rule.ts';
import { SEARCH_RULES } from './searches.ts';
import { SET_RULES } from './sets.ts';
import { parseRegexGroup, STRING_RULES } from './strings.ts';
import { TAG_RULES } from './tags.ts';
import { TRANSFORM_RULES } from './transforms.ts';
import { VARIABLE_RULES } from './variables.ts';

const RULES: ReadonlyMap<string, Rule> = new Map(
  [
    BOARD_RULES,
    DASH_RULES,
    FUNCTION_RULES,
    GAME_TREE_RULES,
    GEOMETRY_RULES,
    HHDB_RULES,
    LINE_RULES,
    LOGIC_RULES,
    LOOP_RULES,
    MOVE_RULES,
    NUMBER_RULES,
    OUTPUT_RULES,
    PATH_RULES,
    SEARCH_RULES,
    SET_RULES,
    STRING_RULES,
    TAG_RULES,
    TRANSFORM_RULES,
    VARIABLE_RULES,
  ].flatMap((rules) => Object.entries(rules)),
);

export function startsFilter({ kind, symbol }: Token): boolean {
  return RULES.has(symbol) || ['designator', 'name', 'number', 'string', 'regexGroup'].includes(kind);
}

/** A literal, a name, a bracketed filter, or a prefix form with its operands. */
export function parsePrimary(parser: Parser): Node {
  const token = parser.peek();
  const { span, designator } = token;
  const rule = RULES.get(token.symbol);
  if (rule) return rule(parser, parser.next());
  if (designator) {
    if (isSymbolicPiece(parser)) return parsePiece(parser, parser.next());
    parser.next();
    return { kind: 'designator', type: 'set', span, pieces: designator.pieces, squares: designator.squares };
  }
  switch (token.kind) {
    case 'name':
      return parseName(parser, parser.next());
    case 'number':
      return parseNumber(parser.next());
    case 'string':
      return { kind: 'string', type: 'string', span, value: parser.next().text };
    case 'regexGroup':
      return parseRegexGroup(parser.next());
    default:
      throw explainMissingFilter(parser);
  }
}
