import type { Family } from '../builder.ts';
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

// prettier-ignore
const FAMILIES: readonly Family[] = [
  board, boardLoops, dashes, dictionaries, hhdb, line, linesOfSight, logic, move, numbers, output, path,
  searches, sets, similarPositions, strings, tags, transforms, tree, variables,
];

/** How to build every kind of filter. */
export const RULES: Required<Family> = {
  values: Object.assign({}, ...FAMILIES.map(({ values }) => values)),
  tests: Object.assign({}, ...FAMILIES.map(({ tests }) => tests)),
};
