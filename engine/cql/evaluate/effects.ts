// What running a filter can do besides giving its value, which decides what may be skipped or reordered.
import { childrenOf } from '../syntax/children.ts';
import type { Node, Query } from '../syntax/tree.ts';

/** It may add to the comment log, if only by naming a position. */
export const COMMENTS = 1;
/** It may change something that later filters or the output of this game depend on, or stop the run. */
export const CHANGES = 2;
/** It prints, or stops the run on purpose, so it must run wherever the query says. */
const REPORTS = 4;
const USES_FILES = 8;

function ownEffects(node: Node): number {
  switch (node.kind) {
    case 'comment':
    case 'str':
    case 'dictionaryText':
    case 'find':
    case 'echo':
      return COMMENTS;
    case 'line':
      return node.nestBan ? COMMENTS | CHANGES : COMMENTS;
    case 'path':
    case 'sort':
    case 'similarPosition':
    case 'consecutiveMoves':
      return COMMENTS | CHANGES;
    case 'assign':
    case 'assignPiece':
    case 'assignSlice':
    case 'unbind':
    case 'dictionaryWrite':
    case 'dictionaryRemove':
    case 'regexMatch':
    case 'regexLoop':
    case 'setTag':
    case 'removeComment':
    case 'hhdbAward':
      return CHANGES;
    case 'pathLastPosition':
      // It changes nothing, but sees the order of a search, which must then not be cut short.
      return CHANGES;
    case 'message':
      return COMMENTS | CHANGES | REPORTS;
    case 'assert':
    case 'abort':
      return CHANGES | REPORTS;
    case 'readFile':
    case 'writeFile':
      return CHANGES | USES_FILES;
    default:
      return 0;
  }
}

const known = new WeakMap<Node, number>();

/** The effects of a filter and of all within it, as a union of the flags above. */
export function effectsOf(node: Node): number {
  let effects = known.get(node);
  if (effects === undefined) {
    effects = childrenOf(node).reduce((sum, child) => sum | effectsOf(child), ownEffects(node));
    known.set(node, effects);
  }
  return effects;
}

/** Whether one game's result can depend on those before it, so that one evaluator must see them all in order. */
export function needsGamesInOrder(query: Query): boolean {
  return query.variables.some(({ persistent }) => persistent) || (effectsOf(query.body) & USES_FILES) !== 0;
}

/** Whether a game leaves more behind than its own result, so that none may be skipped, cut short or run twice. */
export function outlivesGame(query: Query): boolean {
  return needsGamesInOrder(query) || (effectsOf(query.body) & REPORTS) !== 0;
}
