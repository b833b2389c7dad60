import type { Family } from '../emit.ts';
import { boardLoops } from './board-loops.ts';
import { board } from './board.ts';
import { counting } from './counting.ts';
import { dashes } from './dashes.ts';
import { dictionaries } from './dictionaries.ts';
import { gameTree } from './game-tree.ts';
import { geometry } from './geometry.ts';
import { hhdb } from './hhdb.ts';
import { line } from './line.ts';
import { logic } from './logic.ts';
import { moves } from './moves.ts';
import { notes } from './notes.ts';
import { numbers } from './numbers.ts';
import { output } from './output.ts';
import { path } from './path.ts';
import { regex } from './regex.ts';
import { searches } from './searches.ts';
import { sets } from './sets.ts';
import { speculation } from './speculation.ts';
import { strings } from './strings.ts';
import { tags } from './tags.ts';
import { transforms } from './transforms.ts';
import { variables } from './variables.ts';

// prettier-ignore
const FAMILIES: readonly Family[] = [
  board, boardLoops, counting, dashes, dictionaries, gameTree, geometry, hhdb, line, logic, moves, notes, numbers,
  output, path, regex, searches, sets, speculation, strings, tags, transforms, variables,
];

/** How to compile every kind of filter that the scan knows. */
export const RULES: Required<Family> = {
  tests: Object.assign({}, ...FAMILIES.map((family) => family.tests)),
  values: Object.assign({}, ...FAMILIES.map((family) => family.values)),
  sets: Object.assign({}, ...FAMILIES.map((family) => family.sets)),
};
