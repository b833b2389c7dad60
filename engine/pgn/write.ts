import { parseFen } from '../chess/fen.ts';
import type { Game, MoveNode } from '../chess/game.ts';
import { isNullMove } from '../chess/move.ts';
import { NoteColumn, NoteKind } from '../packed/layout.ts';
import { GameNotes } from '../packed/notes.ts';
import { Movetext } from './fast/movetext.ts';
import { QUOTED_TAG_REACH } from './lenient/layout.ts';
import { tidyComment } from './text.ts';
import { resultOf, writeTags } from './write-tags.ts';

const isUnusual = (comment: string): boolean => /[^ -\uffff]|[{}\\"“”„]| {2}|Event/.test(comment);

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
    if (isUnusual(comment)) writeUnusualComment(out, comment);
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

/** A game's text: its tags with the blank line, and a view of its movetext that is good until the next is written. */
export interface GameText {
  head: string;
  movetext: Buffer;
}

export const GAME_END = '\n\n';

const joined = ({ head, movetext }: GameText): string => head + movetext.toString() + GAME_END;

function finish(tags: Map<string, string>, out: Movetext): GameText {
  out.text(resultOf(tags));
  return { head: `${writeTags(tags)}\n`, movetext: out.toBytes() };
}

function begin(tags: Map<string, string>, comments?: string[], nags?: number[]): { out: Movetext; firstPly: number } {
  const fen = tags.get('FEN');
  const start = fen === undefined ? undefined : parseFen(fen);
  const out = new Movetext(start);
  writeComments(out, comments);
  // Other programs take a NAG before the first move for the end of the game.
  writeComments(
    out,
    nags?.map((nag) => `$${nag}`),
  );
  return { out, firstPly: start ? (start.fullmoveNumber - 1) * 2 + start.turn : 0 };
}

export function textOfGame({ tags, root }: Game): GameText {
  const { out, firstPly } = begin(tags, root.comments, root.nags);
  writeLine(out, root.children, 0, firstPly);
  return finish(tags, out);
}

/** The game in export form, with all of the seven standard tags, and a blank line after it. */
export const writeGame = (game: Game): string => joined(textOfGame(game));

type Replacements = readonly (string[] | undefined)[];

/** 1 for each position that has more than comments which can be written as they are stored. */
function oddPositions(plies: number, notes: GameNotes): number[] {
  const odd = new Array<number>(plies + 1).fill(0);
  const unusual: boolean[] = [];
  for (let number = 0; number < notes.templateCount; number++) {
    unusual.push(notes.pieces(number).some((piece) => typeof piece === 'string' && isUnusual(piece)));
  }
  for (let note = 0; note < notes.count; note++) {
    if (notes.kind(note) !== NoteKind.comment || unusual[notes.subject(note)])
      odd[notes.cell(NoteColumn.position, note)] = 1;
  }
  return odd;
}

/** For a packed game without variations, which needs no tree. `comments` replace its own, by position. */
export function textOfLine(
  tags: Map<string, string>,
  moves: Uint16Array,
  notes: GameNotes,
  comments: Replacements = [],
): GameText {
  const { out, firstPly } = begin(tags, comments[0] ?? notes.comments(0), notes.nags(0));
  const odd = out.loadLine(moves, notes) ? oddPositions(moves.length, notes) : undefined;
  for (let position = 1, numbered = true; position <= moves.length;) {
    const ply = firstPly + position - 1;
    let end = position;
    while (odd && end <= moves.length && odd[end] === 0 && !(end < comments.length && comments[end])) end++;
    if (end > position) numbered = out.stretch(position, end, ply, notes.firstFrom(position), numbered);
    else {
      const hasMore = odd?.[position] !== 0;
      if (hasMore && writeComments(out, notes.commentsBefore(position))) numbered = true;
      out.move(moves[position - 1], ply, numbered, position < moves.length && !isNullMove(moves[position]));
      if (hasMore) writeNags(out, notes.nags(position));
      numbered = writeComments(out, comments[position] ?? notes.comments(position));
      if (hasMore && writeComments(out, notes.commentsAfter(position))) numbered = true;
    }
    position = Math.max(end, position + 1);
  }
  return finish(tags, out);
}

/** As `writeGame`, for such a game. */
export function writeMainLine(
  tags: Iterable<[string, string]>,
  moves: Uint16Array,
  notes = new GameNotes(new Uint16Array(0)),
): string {
  return joined(textOfLine(new Map(tags), moves, notes));
}
