import type { AllRules, Family } from '../builder.ts';
import { boardLoops } from './board-loops.ts';
import { board } from './board.ts';
import { dashes } from './dash.ts';
import { dictionaries } from './dictionaries.ts';
import { hhdb } from './hhdb.ts';
import { line } from './line.ts';
import { linesOfSight } from './lines-of-sight.ts';
import { logic } from './logic.ts';
import { move } from './move.ts';
import { numbers } from './numbers.ts';
import { output } from './output.ts';
import { path } from './path.ts';
import { searches } from './searches.ts';
import { sets } from './sets.ts';
import { similarPositions } from './similar-position.ts';
import { strings } from './strings.ts';
import { tags } from './tags.ts';
import { transforms } from './transform.ts';
import { tree } from './tree.ts';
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
  board, boardLoops, dashes, dictionaries, hhdb, line, linesOfSight, logic, move, numbers, output, path,
  searches, sets, similarPositions, strings, tags, transforms, tree, variables,
);
