import { expect, it } from 'vitest';
import type { Game, MoveNode } from '../../../engine/chess/game.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { hasPgnExtract, pgnExtract, read, smallGame } from './support.ts';

const ROUNDS = 1000;

/** Each holds `@`, which becomes a word that stands nowhere else. */
// prettier-ignore
const IN_MOVES = [
  '{@}', '{@} {@}', '{@ {@} @}', '{@ \\} @}', '{@ { @}', '{@\n\n@}', '{@\n%@}', '; @\n', '; @ } @\n', '[%@]', '({@})', '@', '(@)',
  '{@', '@}', '\n\n{@}\n\n', '- {@}', '{@ 1-0\n[Event "@"]\n@}',
];
const AFTER_RESULT = [
  ' {@}',
  '\n{@}',
  '\n\n{@}',
  ' @',
  '\n@',
  ' (@)',
  ' ; @',
  '\n\n@ @.\n\n{@}',
  ' {@',
  ' ({@} 1. e4)',
];
const BETWEEN = ['@', '@\n---', '; @', '{@}', '<b>@</b>', '@ 1-0', '(@)', '[@]', '@ @.', '# @', '2. Nf3 @'];
// prettier-ignore
const IN_TAGS = [
  '[Note "@"]', '[Site "@"]', '[Result "@"]', '[A.b "@"]', '[Note "@ "@" @"]', '[Note @]', '[Note "@]', '; @', '{@}', '[Date "@"]',
];

const nodesOf = (node: MoveNode): MoveNode[] => [node, ...node.children.flatMap(nodesOf)];
const marksIn = (text: string): string[] => text.match(/zz\d+z/g) ?? [];
/** The marks among the moves and brackets that they stand between. */
const outline = (text: string) =>
  (text.replace(/\{[^{}]*\}/g, (comment) => marksIn(comment).join(' ')).match(/zz\d+z|[a-h][1-8]|O-O/g) ?? []).join(
    ' ',
  );

it('neither drops nor moves a word of a game without a warning', async () => {
  const random = seededRandom(6);
  let quietRounds = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const game = randomGame(random, { maxPlies: 10 });
    for (const node of nodesOf(game.root)) node.comments = node.commentsBefore = undefined;
    let count = 0;
    const marked = (form: string) => form.replaceAll('@', () => `zz${count++}z`);
    const [tags, moves] = writeGame(game).split('\n\n');
    const tagLines = tags.split('\n');
    while (random.chance(0.3)) tagLines.splice(random.between(1, tagLines.length), 0, marked(random.pick(IN_TAGS)));
    const words = moves.split(/(?<!\.)\s/);
    const result = words.pop();
    let hasOpenComment = false;
    while (random.chance(0.6)) {
      const form = random.pick(IN_MOVES);
      hasOpenComment ||= form === '{@' || form === '@}';
      words.splice(random.between(0, words.length), 0, marked(form));
    }
    let after = '';
    while (random.chance(0.3)) after += marked(random.pick(AFTER_RESULT));
    const movetext = `${words.join(' ')} ${result}${after}`;
    const text = `${tagLines.join('\n')}\n\n${movetext}\n\n`;

    const { games, warnings } = await read(`${text}[Event "next"]\n\n1. e4 *\n`);
    expect(games.at(-1)?.tags.get('Event'), text).toBe('next');
    const written = games.slice(0, -1).map(writeGame).join('');
    if (!warnings.some(({ message }) => message.includes('left out'))) {
      expect(marksIn(written).sort(), text).toEqual(marksIn(text).sort());
    }
    // A variation after the result is written before it, and a comment that is left open may hold moves.
    if (warnings.length > 0 || after.includes('e4') || hasOpenComment) continue;
    quietRounds++;
    expect(games, text).toHaveLength(2);
    expect(outline(written.split('\n\n')[1]), text).toContain(outline(movetext));
  }
  expect(quietRounds).toBeGreaterThan(ROUNDS / 3);
});

it('drops no word around the games without a warning', async () => {
  const random = seededRandom(8);
  let quietRounds = 0;
  for (let round = 0; round < ROUNDS; round++) {
    let text = '';
    for (const game of [smallGame('a'), smallGame('b'), '']) {
      while (random.chance(0.5)) text += random.pick(BETWEEN) + random.pick(['\n', '\n\n']);
      text += game;
    }
    text = text.replaceAll('@', (_, at) => `zz${at}z`);
    const { games, warnings } = await read(text);
    expect(games, text).toHaveLength(2);
    if (warnings.some(({ message }) => message.includes('left out'))) continue;
    quietRounds++;
    expect(marksIn(games.map(writeGame).join('')).sort(), text).toEqual(marksIn(text).sort());
  }
  expect(quietRounds).toBeGreaterThan(ROUNDS / 2);
});

// prettier-ignore
const ODD_TEXTS = [
  'a } b', '{ a', '{a} {b}', '% a', 'a\n% b', 'a\n[Event "b"]', '1-0 [Event "a"]', '[#]', '"a"', 'a\\', '\\"', 'a\\}', '; a', ')', '*',
  'a\0b', 'a\tb', 'a\r\nb', 'x'.repeat(300), `${'word '.repeat(14)}% [a "b"]`, '侯逸凡 😀',
];
const ODD_NAMES = ['Black.Club', 'A-b', 'A+b#c', 'a:b', 'Équipe', 'Тур', '1st', '_x', 'Note'];
/** Positions without kings are left out, since pgn-extract then guards a king that is not there. */
const ODD_STARTS = [
  { FEN: '4k3/PP4pp/8/3pP3/8/8/pp4PP/4K3 w - d6 0 41' },
  { FEN: '4k3/8/8/8/8/8/1Q6/7K b' },
  { FEN: 'r3k2r/8/8/8/8/8/8/R3K2R W qkQK - - -' },
  { FEN: 'r3k2r/8/8/8/8/8/8/R3K2R w HAha - 0 1' },
  { FEN: '1r4kr/8/8/8/8/8/8/1R4KR w HBhb - 0 1', Variant: 'Chess960' },
  { FEN: '1r2k1r1/8/8/8/8/8/8/1R2K1R1 w GBb - 0 1', Variant: 'Chess960' },
  { FEN: 'rk2r3/8/8/8/8/8/8/RK2R3 w KQkq - 0 1' },
];

const wordsOf = (comments: string[]) =>
  comments
    .join(' ')
    .replaceAll('{', '(')
    .replaceAll('}', ')')
    .replace(/[\0\s]/g, '');

function contents({ root }: Game) {
  const nodes = nodesOf(root);
  const comments = nodes.flatMap((node) =>
    [node.commentsBefore ?? [], node.comments ?? [], node.commentsAfter ?? []].flat(),
  );
  return { moves: nodes.map(({ move }) => move), text: [...wordsOf(comments)].sort().join('') };
}

it.skipIf(!hasPgnExtract)('writes games that pgn-extract reads back with the same moves and text', () => {
  const random = seededRandom(7);
  const games = Array.from({ length: 300 }, () => {
    const game = randomGame(random, {
      maxPlies: 16,
      setUps: false,
      start: random.chance(0.4) ? random.pick(ODD_STARTS) : undefined,
    });
    while (random.chance(0.5)) game.tags.set(random.pick(ODD_NAMES), random.pick(ODD_TEXTS));
    for (const node of nodesOf(game.root)) {
      const place =
        node === game.root ? 'comments' : random.pick(['comments', 'commentsBefore', 'commentsAfter'] as const);
      if (random.chance(0.2)) node[place] = [random.pick(ODD_TEXTS) + random.pick(ODD_TEXTS)];
    }
    return game;
  });
  const extracted = pgnExtract(games.map(writeGame).join(''), '--allownullmoves', '-w100000');
  expect(extracted.complaints).not.toMatch(/Unknown|Illegal|Missing|Failed|Unmatched/);
  expect(extracted.games.map(contents)).toEqual(games.map(contents));
  const tagCount = ({ tags }: Game) => [...tags.keys()].filter((name) => !/^(SetUp|Variant)$/.test(name)).length;
  expect(extracted.games.map(tagCount)).toEqual(games.map(tagCount));
});
