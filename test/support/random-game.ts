import { makeNode, startPosition, type Game, type MoveNode } from '../../engine/chess/game.ts';
import { legalMoves, nullMove } from '../../engine/chess/legal-moves.ts';
import { NO_MOVE } from '../../engine/chess/move.ts';
import type { Position } from '../../engine/chess/position.ts';
import type { seededRandom } from './random.ts';

type Random = ReturnType<typeof seededRandom>;

const SET_UPS = [
  { FEN: '4k3/PP4pp/8/3pP3/8/8/pp4PP/4K3 w - d6 0 41' },
  { FEN: 'r3k2r/pppq1ppp/2n2n2/8/8/2N2N2/PPPQ1PPP/R3K2R b KQkq - 3 12' },
  { FEN: 'r7/pp3ppp/4p3/8/3P4/2N5/PP3PPP/8 w - - 0 1' },
  { FEN: '6k1/5ppp/8/8/8/8/1Q6/R7 b - - 0 1' },
  { FEN: '8/8/8/3k4/8/8/1Q6/K6R w - - 0 1' },
  { FEN: 'rk4r1/pppppppp/8/8/8/8/PPPPPPPP/RK4R1 w KQkq - 0 1', Variant: 'Chess960' },
];
const NAMES = [
  'Réti, R',
  "O'Kelly, A",
  'Петросян, Т',
  '侯逸凡',
  'A "quoted" \\ name',
  '<b>x</b>',
  "'); DROP TABLE parts;--",
];
const COMMENTS = [
  'A good move.',
  '[%clk 0:04:59]',
  '[%cal Ge2e4,Rd1h5] [%csl Yd4]',
  '<script>alert(1)</script> (not a variation) 1-0 $3',
  'Größer ± лучше 😀',
  'A comment that is long enough to be wrapped over more than one line by any writer that keeps to eighty columns.',
];

function randomTags(random: Random, setUps: boolean) {
  const tags = new Map([
    ['Event', random.pick([...NAMES, '?', ''])],
    ['Site', random.pick(['Wien', 'Zürich', '?'])],
    ['Date', `${random.between(1850, 2025)}.${random.pick(['??.??', '03.??', '11.28'])}`],
    ['Round', random.pick(['?', '1', '2.5', '10'])],
    ['White', random.pick(NAMES)],
    ['Black', random.pick(NAMES)],
    ['Result', random.pick(['1-0', '0-1', '1/2-1/2', '*'])],
  ]);
  for (let count = random.below(4); count > 0; count--) {
    const name = random.pick(['WhiteElo', 'BlackElo', 'ECO', 'Annotator', 'Opening']);
    if (name.endsWith('Elo')) tags.set(name, String(random.between(1000, 2900)));
    else
      tags.set(
        name,
        name === 'ECO' ? `${random.pick([...'ABCDE'])}${random.between(10, 99)}` : random.pick([...NAMES, '']),
      );
  }
  if (setUps && random.chance(0.25)) {
    for (const [name, value] of Object.entries({ SetUp: '1', ...random.pick(SET_UPS) })) tags.set(name, value);
  }
  return tags;
}

function growLine(random: Random, parent: MoveNode, position: Position, plies: number, depth: number) {
  const annotated = depth >= 0;
  for (let node = parent, ply = 0; ply < plies; ply++) {
    const moves = legalMoves(position);
    if (moves.length === 0) return;
    const passes = annotated && !position.inCheck() && random.chance(0.01);
    const child = makeNode(passes ? nullMove(position) : random.pick(moves));
    const isVariation = node.children.push(child) > 1;
    if (annotated && random.chance(0.15)) child.comments = [random.pick(COMMENTS)];
    if (annotated && random.chance(0.1))
      child.nags = [random.between(1, 6), random.between(10, 140)].slice(random.below(2));
    if (isVariation && random.chance(0.3)) child.commentsBefore = [random.pick(COMMENTS)];
    while (depth > 0 && !isVariation && random.chance(0.08)) {
      growLine(random, node, position.clone(), random.between(1, 10), depth - 1);
    }
    position.play(child.move);
    node = child;
  }
}

/**
 * A legal game with awkward tags. An annotated one may have comments, NAGs, null moves and nested variations. `start`
 * has the tags of a set-up that is wanted.
 */
export function randomGame(
  random: Random,
  { annotated = true, setUps = true, maxPlies = 80, start = {} as object } = {},
): Game {
  const game: Game = { tags: randomTags(random, setUps), root: makeNode(NO_MOVE) };
  for (const [name, value] of Object.entries(start)) game.tags.set(name, value);
  if (annotated && random.chance(0.2)) game.root.comments = [random.pick(COMMENTS)];
  growLine(random, game.root, startPosition(game), random.between(0, maxPlies), annotated ? 3 : -1);
  return game;
}
