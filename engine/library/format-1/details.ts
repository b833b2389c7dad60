// In format 1 a game's details are all of it that is neither in a column nor in its main line: a line of JSON, or ''.
import { GameDraft } from '../../packed/game-draft.ts';
import { ScanBlockBuilder } from '../../packed/scan-block.ts';
import { mainLineOf, movetextOf, NO_WORDS, type Movetext } from '../records/stored-game.ts';

/** A node's number, then its comments, NAGs and comments before; empty lists at the end are left off. */
type Marks = [node: number, comments?: string[], nags?: number[], commentsBefore?: string[]];

/** The root is node 0 and the main line follows it. `branches` has a parent and a move for each further node. */
type Annotations = [marks: Marks[], branches: number[]];

type Details = [otherTagValues?: string[], annotations?: Annotations];

const FIRST_LIST = /^\[(\[(?:"[^"\\]*(?:\\.[^"\\]*)*",?)*\])/;

/** The values of the tags without a column, in their order. The annotations after them are not parsed. */
export function otherValuesIn(details: string): string[] {
  return details === '' ? [] : (JSON.parse(FIRST_LIST.exec(details)?.[1] ?? '[]') as string[]);
}

const draft = new GameDraft();

export function movetextIn(details: string, lines: Uint16Array): Movetext {
  const plain = { lines, branches: NO_WORDS, notes: NO_WORDS };
  const annotations = details.endsWith(']]]') ? (JSON.parse(details) as Details)[1] : undefined;
  if (!annotations) return plain;
  const [marks, branches] = annotations;
  draft.begin();
  mainLineOf(plain).forEach((move, ply) => draft.addMove(ply, move));
  for (let at = 0; at < branches.length; at += 2) draft.addMove(branches[at], branches[at + 1]);
  for (const [node, comments = [], nags = [], commentsBefore = []] of marks) {
    for (const text of commentsBefore) draft.addCommentBefore(node, text);
    for (const nag of nags) draft.addNag(node, nag);
    for (const text of comments) draft.addComment(node, text);
  }
  const builder = new ScanBlockBuilder();
  builder.addDraft(draft);
  return { ...movetextOf(builder.finishGames(), 0), lines };
}
