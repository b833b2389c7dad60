// Makes one game of variations out of many.
import { makeFen } from '../../chess/fen.ts';
import { startPosition, type Game, type MoveNode } from '../../chess/game.ts';
import { NO_MOVE, type Move } from '../../chess/move.ts';
import { formatCount } from '../../pgn/limits.ts';
import { UserError } from '../../user-error.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import type { Library } from '../library.ts';
import { isUnknown } from '../tag-values.ts';
import type { GameIds } from '../types.ts';
import type { MergeReport } from './types.ts';

export interface MergeOptions extends JobOptions {
  /** How deep the tree may be, in half moves. */
  plies?: number;
  /** Past this, the deepest level goes. */
  mostMoves?: number;
}

/** About as many as a window can show. */
const MOST_MOVES = 10_000;
/** Of different comments on one move, and of games named at the end of one line. */
const MOST_NOTES = 5;
const GAMES_A_STEP = 500;

interface Branch {
  move: Move;
  children: Branch[];
  /** Those whose main line comes through here. */
  games: number;
  /** White's, in halves, and the finished games that they are from. */
  points: number;
  finished: number;
  comments: string[];
  commentsBefore: string[];
  nags: number[];
  /** The first games that come through here, and whether each ends here. */
  sources: { name: string; ends: boolean }[];
}

const HALF_POINTS: Record<string, number | undefined> = { '1-0': 2, '1/2-1/2': 1, '0-1': 0 };

function newBranch(move: Move): Branch {
  return {
    move,
    children: [],
    games: 0,
    points: 0,
    finished: 0,
    comments: [],
    commentsBefore: [],
    nags: [],
    sources: [],
  };
}

function nameOf({ tags }: Game): string {
  const known = (...texts: (string | undefined)[]): string[] =>
    texts.flatMap((text = '') => (isUnknown(text) ? [] : text));
  const players = `${tags.get('White') ?? '?'} - ${tags.get('Black') ?? '?'}`;
  const occasion = known(tags.get('Event'), tags.get('Date')?.slice(0, 4)).join(' ');
  // A brace would end the comment.
  return known(players, occasion, tags.get('Result')?.replace('*', '')).join(', ').replaceAll('}', ')');
}

function addNew<Note>(notes: Note[], more: Note[]): void {
  for (const note of more) if (notes.length < MOST_NOTES && !notes.includes(note)) notes.push(note);
}

/** A clock belongs to one game only. */
const withoutClocks = (comments: string[] = []): string[] =>
  comments.map((text) => text.replace(/\[%(?:clk|emt|timestamp) [^\]]*\]/g, '').trim()).filter((text) => text !== '');

class Tree {
  readonly root = newBranch(NO_MOVE);
  depth: number;
  isCut = false;
  private readonly mostMoves: number;
  private readonly movesAt: number[] = [];
  private moves = 0;

  constructor({ plies = Infinity, mostMoves = MOST_MOVES }: MergeOptions) {
    this.depth = plies;
    this.mostMoves = mostMoves;
  }

  add(game: Game): void {
    const name = nameOf(game);
    const points = HALF_POINTS[game.tags.get('Result') ?? ''];
    const waiting = [{ node: game.root, branch: this.root, ply: 0, isMain: true }];
    for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
      const { node, branch, ply, isMain } = visit;
      if (node.comments || node.commentsAfter) {
        addNew(branch.comments, withoutClocks([...(node.comments ?? []), ...(node.commentsAfter ?? [])]));
      }
      if (node.commentsBefore) addNew(branch.commentsBefore, withoutClocks(node.commentsBefore));
      if (node.nags) addNew(branch.nags, node.nags);
      if (isMain) {
        const ends = node.children.length === 0;
        if (branch.games++ === 0 || (ends && branch.sources.length < MOST_NOTES)) branch.sources.push({ name, ends });
        branch.points += points ?? 0;
        branch.finished += points === undefined ? 0 : 1;
      }
      if (ply >= this.depth) this.isCut ||= node.children.length > 0;
      else {
        for (const [place, child] of node.children.entries()) {
          const next = this.childOf(branch, child.move, ply);
          waiting.push({ node: child, branch: next, ply: ply + 1, isMain: isMain && place === 0 });
        }
      }
    }
    while (this.moves > this.mostMoves && this.movesAt.length > 1) {
      this.moves -= this.movesAt.pop() ?? 0;
      this.depth = this.movesAt.length;
      this.isCut = true;
    }
  }

  /** The most played move comes first. */
  toNodes(): MoveNode {
    const root = nodeOf(this.root, false, false);
    const waiting = [{ node: root, branch: this.root, ply: 0 }];
    for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
      const { node, branch, ply } = visit;
      if (ply >= this.depth) continue;
      for (const child of branch.children.toSorted((a, b) => b.games - a.games)) {
        const next = nodeOf(child, child.games < branch.games, ply + 1 === this.depth);
        node.children.push(next);
        waiting.push({ node: next, branch: child, ply: ply + 1 });
      }
    }
    return root;
  }

  private childOf(branch: Branch, move: Move, ply: number): Branch {
    const known = branch.children.find((child) => child.move === move);
    if (known) return known;
    this.movesAt[ply] = (this.movesAt[ply] ?? 0) + 1;
    this.moves++;
    return branch.children[branch.children.push(newBranch(move)) - 1];
  }
}

function nodeOf(branch: Branch, partsWays: boolean, isLast: boolean): MoveNode {
  const { move, games, points, finished, commentsBefore, nags, sources } = branch;
  const score = finished > 0 ? `, White scores ${Math.round((50 * points) / finished)}%` : '';
  const comments = [
    ...branch.comments,
    ...(games > 1 && (partsWays || isLast) ? [`${formatCount(games)} games${score}`] : []),
    ...sources.filter(({ ends }) => ends || (isLast && games === 1)).map(({ name }) => name),
  ];
  return {
    move,
    children: [],
    ...(comments.length > 0 && { comments }),
    ...(commentsBefore.length > 0 && { commentsBefore }),
    ...(nags.length > 0 && { nags }),
  };
}

const startOf = (game: Game): string => makeFen(startPosition(game)).split(' ', 4).join(' ');

/** The games' own variations, comments and NAGs come along. Where lines part, a comment gives the games and the score. */
export async function mergeGames(
  library: Library,
  ids: GameIds,
  options: MergeOptions = {},
): Promise<MergeReport & { game: Game }> {
  if (ids.length === 0) throw new UserError('There are no games to merge.');
  const first = library.game(ids[0]);
  const start = startOf(first);
  const tree = new Tree(options);
  for (let done = 0; done < ids.length; done += GAMES_A_STEP) {
    library.reader.read(() => {
      for (let index = done; index < Math.min(done + GAMES_A_STEP, ids.length); index++) {
        const game = library.game(ids[index]);
        if (game.tags.get('FEN') === first.tags.get('FEN') || startOf(game) === start) tree.add(game);
      }
    });
    await finishStep(options, Math.min(1, (done + GAMES_A_STEP) / ids.length));
  }
  const { games } = tree.root;
  const setup = [...first.tags].filter(([name]) => ['Variant', 'SetUp', 'FEN'].includes(name));
  const title = `${formatCount(games)} ${games === 1 ? 'game' : 'games'} merged`;
  const tags = new Map([['Event', title], ['Result', '*'], ...setup]);
  const game = { tags, root: tree.toNodes() };
  return { game, games, leftOut: ids.length - games, cutAfter: tree.isCut ? tree.depth : null };
}
