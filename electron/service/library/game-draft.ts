// From what the page sends to a game's tree. Whatever passes here can be exported and imported again.
import { FenError } from '../../../engine/chess/fen.ts';
import { makeNode, startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import { NO_MOVE } from '../../../engine/chess/move.ts';
import { WHITE } from '../../../engine/chess/piece.ts';
import type { Position } from '../../../engine/chess/position.ts';
import { parseSan } from '../../../engine/chess/san.ts';
import { formatCount, LIMITS } from '../../../engine/pgn/limits.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { DraftNode, GameDraft } from '../api.ts';

const RESULTS = ['1-0', '0-1', '1/2-1/2', '*'];
const TAG_NAME = /^\w[^\s"[\]]*$/;

interface Placed {
  node: MoveNode;
  position: Position;
  ply: number;
  depth: number;
}

function atMost(limit: number, count: number, what: string): void {
  if (count > limit) throw new UserError(`A game can have at most ${formatCount(limit)} ${what}.`);
}

function tagsOf(pairs: GameDraft['tags']): Map<string, string> {
  const tags = new Map<string, string>();
  for (const [name, value] of pairs) {
    if (!TAG_NAME.test(name))
      throw new UserError(`"${name}" cannot name a tag. Use letters and digits, without spaces.`);
    if (tags.has(name)) throw new UserError(`The game has two ${name} tags.`);
    atMost(LIMITS.tagBytes, Buffer.byteLength(name + value), 'bytes in a tag');
    tags.set(name, value);
  }
  const result = tags.get('Result') || '*';
  if (!RESULTS.includes(result)) throw new UserError(`The result must be 1-0, 0-1, 1/2-1/2 or *, not "${result}".`);
  return tags.set('Result', result);
}

function annotated(node: MoveNode, draft: DraftNode): MoveNode {
  for (const key of ['comments', 'commentsBefore'] as const) {
    const texts = draft[key];
    for (const text of texts ?? []) atMost(LIMITS.commentBytes, Buffer.byteLength(text), 'bytes in a comment');
    if (texts?.length) node[key] = texts;
  }
  if (draft.nags?.length) node.nags = draft.nags;
  return node;
}

function play(parent: Placed, draft: DraftNode): Placed {
  const position = parent.position.clone();
  const move = parseSan(position, draft.san);
  if (move === NO_MOVE) {
    const dots = position.turn === WHITE ? '.' : '...';
    throw new UserError(`${position.fullmoveNumber}${dots} ${draft.san} is not a legal move.`);
  }
  position.play(move);
  const node = annotated(makeNode(move), draft);
  const depth = parent.depth + (parent.node.children.push(node) > 1 ? 1 : 0);
  atMost(LIMITS.plies, parent.ply + 1, 'half-moves in one line');
  atMost(LIMITS.variationDepth, depth, 'variations inside one another');
  return { node, position, ply: parent.ply + 1, depth };
}

function startOf(game: Game): Position {
  try {
    return startPosition(game);
  } catch (error) {
    throw error instanceof FenError ? new UserError(`The game cannot start there: ${error.message}.`) : error;
  }
}

function requireModestSize({ tags, nodes }: GameDraft): void {
  let items = nodes.length - 1;
  let bytes = Buffer.byteLength(tags.flat().join(''));
  for (const { comments = [], commentsBefore = [], nags = [] } of nodes) {
    items += comments.length + commentsBefore.length + nags.length;
    for (const text of [...comments, ...commentsBefore]) bytes += Buffer.byteLength(text);
  }
  atMost(LIMITS.items, items, 'moves and annotations');
  atMost(LIMITS.gameBytes, bytes, 'bytes of text');
}

export function gameOf(whole: GameDraft): Game {
  requireModestSize(whole);
  const {
    tags,
    nodes: [start, ...moves],
  } = whole;
  const game = { tags: tagsOf(tags), root: annotated(makeNode(NO_MOVE), start) };
  const placed: Placed[] = [{ node: game.root, position: startOf(game), ply: 0, depth: 0 }];
  for (const draft of moves) {
    const parent = placed[draft.parent];
    if (!parent) throw new UserError(`The move ${draft.san} does not follow an earlier one.`);
    placed.push(play(parent, draft));
  }
  return game;
}
