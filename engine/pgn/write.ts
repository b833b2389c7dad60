import { parseFen } from '../chess/fen.ts';
import type { Game, MoveNode } from '../chess/game.ts';
import { isNullMove } from '../chess/move.ts';
import { Movetext } from './fast/movetext.ts';
import { tidyComment } from './lenient/build-tree.ts';
import { QUOTED_TAG_REACH } from './lenient/layout.ts';
import { resultOf, writeTags } from './write-tags.ts';

/** Programs disagree about braces inside a comment, and few read one after `;`, so they become round brackets. */
function writeUnusualComment(out: Movetext, comment: string): void {
  const text = tidyComment(comment).replaceAll('{', '(').replaceAll('}', ')');
  // In a long comment a tag after a result would pass for the next game.
  const pieces = text.length > QUOTED_TAG_REACH / 4 ? text.split(/(?<=1-0|0-1|1\/2|\*) ?(?=\[)/) : [text];
  for (const piece of pieces) out.text(piece.endsWith('\\') ? `{${piece} }` : `{${piece}}`, true);
}

function writeComments(out: Movetext, comments: string[] | undefined): boolean {
  if (!comments) return false;
  for (const comment of comments) {
    if (/[^ -\uffff]|[{}\\"“”„]| {2}|Event/.test(comment)) writeUnusualComment(out, comment);
    else out.text(`{${comment}}`, true);
  }
  return comments.length > 0;
}

function writeNags(out: Movetext, nags: number[] | undefined): void {
  if (nags) for (const nag of nags) out.text(`$${nag}`);
}

/** Writes the line that starts with one of `siblings`. The first of them is followed by the others, as variations. */
function writeLine(out: Movetext, siblings: MoveNode[], index: number, firstPly: number): void {
  let numbered = true;
  for (let nodes = siblings, chosen = index, ply = firstPly; nodes.length > 0; ply++, chosen = 0) {
    const { move, children, comments, commentsBefore, commentsAfter, nags } = nodes[chosen];
    const before = chosen === 0 && nodes.length > 1 ? out.saveBoard() : undefined;
    if (writeComments(out, commentsBefore)) numbered = true;
    out.move(move, ply, numbered, children.length > 0 && !isNullMove(children[0].move));
    writeNags(out, nags);
    numbered = writeComments(out, comments);
    if (before) {
      const after = out.saveBoard();
      for (let other = 1; other < nodes.length; other++) {
        out.restoreBoard(before);
        out.openVariation();
        writeLine(out, nodes, other, ply);
        out.closeVariation();
      }
      out.restoreBoard(after);
      numbered = true;
    }
    if (writeComments(out, commentsAfter)) numbered = true;
    nodes = children;
  }
}

function finish(tags: Map<string, string>, out: Movetext): string {
  out.text(resultOf(tags));
  return `${writeTags(tags)}\n${out.toString()}\n\n`;
}

/** The game in export form, with all of the seven standard tags, and a blank line after it. */
export function writeGame({ tags, root }: Game): string {
  const fen = tags.get('FEN');
  const start = fen === undefined ? undefined : parseFen(fen);
  const out = new Movetext(start);
  writeComments(out, root.comments);
  // Other programs take a NAG before the first move for the end of the game.
  writeComments(
    out,
    root.nags?.map((nag) => `$${nag}`),
  );
  writeLine(out, root.children, 0, start ? (start.fullmoveNumber - 1) * 2 + start.turn : 0);
  return finish(tags, out);
}

/** The same for a game from the usual start without annotations, which needs no tree. */
export function writeMainLine(tags: Iterable<[string, string]>, moves: Uint16Array): string {
  const out = new Movetext();
  for (let ply = 0; ply < moves.length; ply++) {
    out.move(moves[ply], ply, false, ply + 1 < moves.length && !isNullMove(moves[ply + 1]));
  }
  return finish(new Map(tags), out);
}
