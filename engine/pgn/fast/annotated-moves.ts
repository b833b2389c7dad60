// Well-formed movetext with comments, NAGs, variations or a set-up position. The kernel plays each run of moves, and
// this code takes what stands between the runs. Anything odd is left to the lenient reader, with nothing changed.
import { FenError, parseFen } from '../../chess/fen.ts';
import { makeNode, type MoveNode } from '../../chess/game.ts';
import { NO_MOVE } from '../../chess/move.ts';
import { opposite } from '../../chess/piece.ts';
import { appended, tidyComment } from '../lenient/build-tree.ts';
import { endOfComment, skipBlanks } from '../lenient/layout.ts';
import type { RawGame } from '../lenient/raw-game.ts';
import { endOfWord, wordParts } from '../lenient/words.ts';
import { LIMITS } from '../limits.ts';
import { decoderFor } from '../text.ts';
import type { Kernel } from './kernel.ts';
import { DEEPEST_VARIATION } from './memory-map.ts';

/** A game this short is within every limit on its size. */
const LONGEST_GAME = Math.min(LIMITS.items, LIMITS.commentBytes);

interface Line {
  node: MoveNode;
  /** The node before the line's last move, once it has one. */
  parent?: MoveNode;
  ply: number;
  commentsBefore?: string[];
}

function setUp(kernel: Kernel, { tags }: RawGame): boolean {
  const fen = tags.findLast(({ name }) => name === 'FEN')?.value;
  try {
    const start = fen === undefined ? undefined : parseFen(fen);
    kernel.loadPosition(start);
    return !start?.inCheck(opposite(start.turn));
  } catch (error) {
    if (error instanceof FenError) return false;
    throw error;
  }
}

function addMoves(kernel: Kernel, line: Line): void {
  const count = kernel.moveCount;
  for (let index = 0; index < count; index++) {
    const node = makeNode(kernel.move(index));
    if (!line.parent && line.commentsBefore) node.commentsBefore = line.commentsBefore;
    line.node.children = appended(line.node.children, node);
    line.parent = line.node;
    line.node = node;
  }
  line.ply += count;
}

/** Comments are decoded last, since the guess at a code page looks at the whole game. */
function decodeComments(lists: string[][], gameText: string): boolean {
  const decode = decoderFor(gameText);
  for (const list of lists) {
    for (let index = 0; index < list.length; index++)
      if (!(list[index] = tidyComment(decode(list[index])))) return false;
  }
  return true;
}

/** Completes the game from its movetext at `from`, or returns false. The kernel must hold the same text. */
export function readAnnotatedMoves(kernel: Kernel, text: string, from: number, game: RawGame): boolean {
  if (game.tags.length === 0 || !setUp(kernel, game)) return false;
  const root = makeNode(NO_MOVE);
  const outer: Line[] = [];
  const commentLists: string[][] = [];
  let line: Line = { node: root, ply: 0 };
  for (let at = from; at - from < LONGEST_GAME;) {
    at = kernel.readMoves(at);
    if (at < 0 || at >= text.length) return false;
    addMoves(kernel, line);
    if (line.ply > LIMITS.plies) return false;

    if (text[at] === '{') {
      const close = endOfComment(text, at);
      if (text[close] !== '}') return false;
      const comment = text.slice(at + 1, close);
      const opensVariation = outer.length > 0 && !line.parent;
      const list = opensVariation ? line.commentsBefore : line.node.comments;
      if (list) list.push(comment);
      else commentLists.push(opensVariation ? (line.commentsBefore = [comment]) : (line.node.comments = [comment]));
      at = close + 1;
    } else if (text[at] === '(') {
      if (!line.parent || outer.length === DEEPEST_VARIATION || text.startsWith('(e', at)) return false;
      kernel.enterVariation(outer.length);
      outer.push(line);
      line = { node: line.parent, ply: line.ply - 1 };
      at++;
    } else if (text[at] === ')') {
      const resumed = outer.pop();
      if (!resumed || !line.parent) return false;
      kernel.leaveVariation(outer.length);
      line = resumed;
      at++;
    } else {
      const end = endOfWord(text, at);
      const parts = wordParts(text, at, end);
      if (parts.length === 1 && parts[0].kind === 'result') {
        if (outer.length > 0 || /[{;]/.test(text.charAt(skipBlanks(text, end)))) return false;
        if (!decodeComments(commentLists, text.slice(game.start, end))) return false;
        Object.assign(game, { root, result: parts[0].value, movesEnd: at, end });
        return true;
      }
      for (const part of parts) {
        if (part.kind !== 'nag' || !line.parent) return false;
        line.node.nags = appended(line.node.nags, part.value);
      }
      at = end;
    }
  }
  return false;
}
