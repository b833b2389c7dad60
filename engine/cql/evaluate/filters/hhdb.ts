// The conventions of Harold van der Heijden's study database.
import type { Game, MoveNode } from '../../../chess/game.ts';
import type { HhdbAward, HhdbField, HhdbTest } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import type { GamePosition } from '../game-position.ts';
import { playerName, rosterTag } from '../game-tags.ts';
import { ofGame } from './tags.ts';

const text = (game: Game, name: string): string => rosterTag(game, name) ?? '';
const hasCode = (game: Game, ...codes: string[]): boolean => codes.some((code) => text(game, 'Black').includes(code));
const firstComment = (game: Game): string | undefined => game.root.comments?.join(' ') || undefined;

export const COOK_MARK = '<cook';

function isCooked(game: Game): boolean {
  const mentionsCook = (comment: string): boolean => comment.includes(COOK_MARK);
  const pending: MoveNode[] = [game.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ([node.commentsBefore, node.comments, node.commentsAfter].some((list) => list?.some(mentionsCook))) return true;
    for (const child of node.children) pending.push(child);
  }
  return false;
}

const isDual = (game: Game): boolean => hasCode(game, 'U1', 'U2');
const isIncorrect = (game: Game): boolean => hasCode(game, 'U3', 'U4', 'U5');

const GAME_TESTS = {
  cooked: isCooked,
  dual: isDual,
  unsound: (game: Game) => isDual(game) || isIncorrect(game) || isCooked(game),
  sound: (game: Game) => !isIncorrect(game) && !(isDual(game) && isCooked(game)),
};

function isInVariation(position: GamePosition): boolean {
  for (let at: GamePosition | undefined = position; at && at.depth > 0; at = at.parent) {
    if (at.isSecondary && !at.comment?.includes('<main>')) return true;
  }
  return false;
}

function hhdbTest(node: HhdbTest, build: Builder): Run<boolean> {
  const { test } = node;
  if (test === 'variation' || test === 'mainline') return (at) => isInVariation(at) === (test === 'variation');
  return ofGame(GAME_TESTS[test])(node, build);
}

const gbrPart = (pattern: RegExp) => (game: Game) =>
  pattern.exec(/.\d{4}\.\d\d[a-h][1-8][a-h][1-8]/.exec(text(game, 'Black'))?.[0] ?? '')?.[0];

const FIELDS: Record<HhdbField['field'], (game: Game) => string | number | undefined> = {
  composer: (game) =>
    hasCode(game, 'MC')
      ? /^[^.]+(?=\.)/.exec(firstComment(game) ?? '')?.[0]
      : playerName(game, 'white')?.replace(/ NN$/, ''),
  firstcomment: firstComment,
  diagram: (game) => /#(\S+)/.exec(text(game, 'Event'))?.[1],
  egdiagram: (game) => /(?<=EG#)\d{1,9}/.exec(firstComment(game) ?? '')?.map(Number)[0],
  stipulation: (game) => /stipulation: ([^.]+)\./.exec(firstComment(game) ?? '')?.[1],
  search: (game) =>
    [text(game, 'Event'), text(game, 'White'), text(game, 'Black')].concat(firstComment(game) ?? []).join('\n'),
  gbr: gbrPart(/.+/),
  'gbr material': gbrPart(/\d{4}\.\d\d/),
  'gbr pieces': gbrPart(/\d{4}(?=\.)/),
  'gbr pawns': gbrPart(/(?<=\.)\d\d/),
  'gbr kings': gbrPart(/.{4}$/),
};

interface Award {
  kind: HhdbAward['award'];
  special: boolean;
  /** A shared award, such as `2/3.hm`, has two ranks. */
  first: number;
  last: number;
}

const AWARD_KINDS = { p: 'prize', hm: 'hm', c: 'commendation' } as const;
const UNRANKED = 10000;

function awardOf(game: Game, node: HhdbAward): Award | undefined {
  const parts = /^(?:(\d{1,9})(?:\/(\d{1,9}))?(\.sp)?|(sp))?\.(p|hm|c)/.exec(text(game, 'Event'));
  if (!parts) return undefined;
  const [, first, last = first, rankedSpecial, plainSpecial, letters] = parts;
  if (parts[2] !== undefined && Number(last) <= Number(first)) return undefined;
  if (Number(first) === 0) return undefined;
  const kind = AWARD_KINDS[letters as keyof typeof AWARD_KINDS];
  const special = Boolean(rankedSpecial ?? plainSpecial);
  if ((node.award !== 'award' && node.award !== kind) || (node.special && !special)) return undefined;
  return { kind, special, first: Number(first ?? 1), last: Number(last ?? UNRANKED) };
}

export const hhdb = {
  values: {
    hhdbField: ofGame((game, node) => FIELDS[node.field](game)),
    hhdbAward: ofGame((game, node) => {
      const award = awardOf(game, node);
      if (award?.special !== node.special) return undefined;
      return node.max ? award.last : award.first;
    }),
  },
  tests: {
    hhdbTest,
    hhdbMark: (node, build) =>
      node.place === 'comment'
        ? (at) => at.comment?.includes(node.text) ?? false
        : ofGame((game) => hasCode(game, node.text))(node, build),
    hhdbAward: (node, { state }) =>
      state.oncePerGame(() => {
        const award = awardOf(state.game, node);
        if (!award) return false;
        const category = Object.values<string>(AWARD_KINDS).indexOf(award.kind) * 2 + Number(award.special);
        const ranks = [category, award.first, award.last];
        node.keys?.forEach((key, index) => state.record.offerSortValue(key, ranks[index]));
        return true;
      }),
  },
} satisfies Family;
