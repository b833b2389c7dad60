import type { AllRules, Family } from '../builder.ts';
import { boardLoops } from './board-loops.ts';
import { board } from './board.ts';
import { dashes } from './dashes.ts';
import { dictionaries } from './dictionaries.ts';
import { gameTree } from './game-tree.ts';
import { geometry } from './geometry.ts';
import { hhdb } from './hhdb.ts';
import { line } from './line.ts';
import { logic } from './logic.ts';
import { moves } from './moves.ts';
import { numbers } from './numbers.ts';
import { output } from './output.ts';
import { path } from './path.ts';
import { searches } from './searches.ts';
import { sets } from './sets.ts';
import { similarPositions } from './similar-position.ts';
import { speculation } from './speculation.ts';
import { strings } from './strings.ts';
import { tags } from './tags.ts';
import { transforms } from './transforms.ts';
import { variables } from './variables.ts';

type Merged<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Keeps the kinds of each family in its type, so that a kind that none has is a compile error. */
function merge<const Families extends Family[]>(...families: Families): Merged<Families[number]> {
  return {
    values: Object.assign({}, ...families.map(({ values }) => values)),
    tests: Object.assign({}, ...families.map(({ tests }) => tests)),
  } as Merged<Families[number]>;
}

/** How to build every kind of filter. */
// prettier-ignore
export const RULES: AllRules = merge(
  board, boardLoops, dashes, dictionaries, gameTree, geometry, hhdb, line, logic, moves, numbers, output, path,
  searches, sets, similarPositions, speculation, strings, tags, transforms, variables,
);
