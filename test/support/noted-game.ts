import { formatNumber } from '../../engine/packed/comment-numbers.ts';
import { Placeholder } from '../../engine/packed/layout.ts';
import { randomGame } from './random-game.ts';

const REMARKS = ['', '<main>', '<cook> by Né', '<eg>', 'Blunder. Nf3 was best.', '[%clk 00:01:07.5]', '[%eval +.5,22]'];

function onlineComment(random) {
  const clock = `[%clk ${formatNumber(Placeholder.clock, random.pick([random.below(30), random.below(4000), 1_209_600]))}]`;
  const score = `[%eval ${formatNumber(random.pick([Placeholder.eval, Placeholder.shortEval]), random.below(3000))}]`;
  return random.pick([
    clock,
    score,
    `${score} ${clock}`,
    `${score} ${clock}`,
    `${clock}${score} é`,
    random.pick(REMARKS),
  ]);
}

/** A random game with the tags of online games and studies, and most moves commented. */
export function notedGame(random, options) {
  const game = randomGame(random, options);
  game.tags.set('TimeControl', random.pick(['180+2', '600+0', '60+0', '-']));
  if (random.chance(0.7)) game.tags.set('Id', `${random.below(2000)}`);
  if (random.chance(0.3)) game.tags.set('Event', random.pick(['1.p Or#12', '2/3.hm Chess', 'sp.c Open']));
  if (random.chance(0.3)) game.tags.set('Black', random.pick(['(+0400.11e1e8) U2', '(=0031.20a1h8) TT MC', 'U4']));
  if (random.chance(0.3)) game.root.comments = ['Réti=R Mandler=A. stipulation: mate in 4. EG#123'];
  const nodes = [...game.root.children];
  for (const node of nodes) {
    nodes.push(...node.children);
    if (random.chance(0.7))
      node.comments = Array.from({ length: random.pick([1, 1, 1, 2]) }, () => onlineComment(random));
    if (random.chance(0.03)) node.commentsBefore = [onlineComment(random)];
    if (node.children.length === 0 && random.chance(0.2)) node.commentsAfter = [onlineComment(random)];
  }
  return game;
}
