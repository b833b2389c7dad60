import { gameFromMoves, startPosition, type Game, type MoveNode } from '../chess/game.ts';
import { WHITE } from '../chess/piece.ts';
import type { Position } from '../chess/position.ts';
import { makeSanAndPlay } from '../chess/san.ts';
import { QUOTED_TAG_REACH } from './lenient/layout.ts';
import { SEVEN_TAG_ROSTER, UNKNOWN_DATE } from './lenient/tag-values.ts';

const LINE_WIDTH = 79;

class Movetext {
  text = '';
  private column = 0;
  private opened = '';

  word(word: string): void {
    const joined = this.opened + word;
    this.opened = '';
    if (this.column > 0 && this.column + joined.length >= LINE_WIDTH && !/^[%[]/.test(joined)) {
      this.text += '\n';
      this.column = 0;
    }
    this.text += this.column > 0 ? ` ${joined}` : joined;
    this.column += joined.length + 1;
  }

  open(): void {
    this.opened = '(';
  }

  close(): void {
    this.text += ')';
    this.column++;
  }

  comments(comments: string[] = []): boolean {
    for (const comment of comments) {
      const text = comment.replace(/[\0- ]+/g, ' ').trim();
      const quotesTag = /\[\s*\w[^\s"]*\s*["“”„]|\[\s*Event\s/.test(text);
      if (text.includes('}') || (quotesTag && (text.includes('{') || text.length > QUOTED_TAG_REACH / 4))) {
        this.word(`; ${text}\n`);
        this.column = 0;
      } else if (quotesTag) this.word(`{${text}}`);
      else for (const word of `{${text}}`.split(' ')) this.word(word);
    }
    return comments.length > 0;
  }
}

const tagLine = (name: string, value: string): string =>
  `[${name} "${value.replace(/["\\]/g, '\\$&').replace(/[\r\n]+/g, ' ')}"]\n`;

function writeTags(tags: Map<string, string>): string {
  let text = '';
  for (const name of SEVEN_TAG_ROSTER) {
    text += tagLine(name, tags.get(name) ?? (name === 'Date' ? UNKNOWN_DATE : name === 'Result' ? '*' : '?'));
  }
  for (const [name, value] of tags) {
    if (name === 'FEN' && !tags.has('SetUp')) text += tagLine('SetUp', '1');
    if (!SEVEN_TAG_ROSTER.includes(name)) text += tagLine(name, value);
  }
  return text;
}

function writeLine(out: Movetext, first: MoveNode, alternatives: MoveNode[], position: Position): void {
  let numbered = true;
  for (let node = first, others = alternatives; node; [node, ...others] = node.children) {
    if (out.comments(node.commentsBefore)) numbered = true;
    const before = others.length > 0 ? position.clone() : position;
    const number = position.fullmoveNumber;
    const prefix = position.turn === WHITE ? `${number}. ` : numbered ? `${number}... ` : '';
    out.word(prefix + makeSanAndPlay(position, node.move));
    for (const nag of node.nags ?? []) out.word(`$${nag}`);
    numbered = out.comments(node.comments) || others.length > 0;
    for (const other of others) {
      out.open();
      writeLine(out, other, [], before.clone());
      out.close();
    }
  }
}

/** The game in export form, ending with a blank line. */
export function writeGame(game: Game): string {
  const out = new Movetext();
  out.comments(game.root.comments);
  for (const nag of game.root.nags ?? []) out.word(`$${nag}`);
  const [first, ...others] = game.root.children;
  writeLine(out, first, others, startPosition(game));
  out.word(game.tags.get('Result') ?? '*');
  return `${writeTags(game.tags)}\n${out.text}\n\n`;
}

export const writeMainLine = (tags: Iterable<[string, string]>, moves: Uint16Array): string =>
  writeGame(gameFromMoves(new Map(tags), moves));
