import type { MoveNode } from '../../chess/game.ts';
import { commentsBetween } from './comment-log.ts';
import type { RunState } from './run-state.ts';
import type { GameChanges, GameMatch } from './types.ts';

/** Adds the comments that wait for the end of the game. */
function finishLog({ log, record, query, tree }: RunState): void {
  for (const run of record.commonRuns?.values() ?? []) {
    for (const [position, text] of run.comments) log.add(position, text);
  }
  record.heldComments.forEach((comments) => log.addAll(comments));
  const keys = query.sortKeys.map(({ label, quiet }, key) =>
    quiet ? '' : ` ${label}: ${record.sortValues[key] ?? 'none'}`,
  );
  log.add(tree.root, keys.join(''));
}

function textsByPosition({ log, options }: RunState): string[][] {
  const texts: string[][] = [];
  for (const { position, text } of commentsBetween(undefined, log.mark)) {
    if (text !== '') (texts[position.id] ??= []).push(text);
  }
  return options.noUniqueComments ? texts : texts.map((here) => [...new Set(here)]);
}

/** How the game that was just searched is to be changed for output. */
export function changesOf(state: RunState): { changes: GameChanges; addedComments: string[][] } {
  const { tree, record, game } = state;
  finishLog(state);
  const texts = textsByPosition(state);
  const comments: string[][] = [];
  for (const { id } of record.removedComments ?? []) comments[id] = [];
  texts.forEach((added, id) => {
    const parts = [...(comments[id] ?? tree.positions[id].node.comments ?? []), ...added];
    comments[id] = [parts.join(' ').replace(/[{}]/g, '_')];
  });
  const tags = record.newTags ? new Map([...game.tags, ...record.newTags]) : game.tags;
  return { changes: { tags, comments }, addedComments: texts };
}

/** The game that was just searched, as it is output. It shares what the query could not see with the input. */
export function annotate(state: RunState): Pick<GameMatch, 'annotated' | 'addedComments'> {
  const { tree } = state;
  const { changes, addedComments } = changesOf(state);
  const copies = new Array<MoveNode>(tree.size);
  for (let id = tree.size - 1; id >= 0; id--) {
    const position = tree.positions[id];
    const copy = (copies[id] = { ...position.node, children: position.node.children.slice() });
    let index = 0;
    for (let child = position.firstChild; child; child = child.nextSibling) copy.children[index++] = copies[child.id];
    const comments = changes.comments[id];
    if (comments) copy.comments = comments.length > 0 ? comments : undefined;
    if (!state.record.removedComments?.has(position)) continue;
    // What follows a move's variations is its comment too.
    copy.commentsAfter = undefined;
    if (position.parent && position.firstChild) copy.children[0].commentsBefore = undefined;
  }
  return { annotated: { tags: new Map(changes.tags), root: copies[0] }, addedComments };
}
