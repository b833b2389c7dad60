import { join } from 'node:path';
import { makeNode, startPosition, type Game, type MoveNode } from '../../../engine/chess/game.ts';
import { legalMoves } from '../../../engine/chess/legal-moves.ts';
import { promotionOf } from '../../../engine/chess/move.ts';
import { KING } from '../../../engine/chess/piece.ts';
import { openSource } from '../../../engine/formats/sources.ts';
import { decodeChunk } from '../../../engine/formats/table.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** All that a file gives, without a library or threads. Each chunk is copied, as it is on its way to a thread. */
export async function readAll(path: string, options = {}) {
  const all = { games: [] as Game[], warnings: [], skipped: 0, deleted: 0, guidingTexts: 0, progress: [] };
  const source = await openSource(path);
  for await (const chunk of source.read(options)) {
    const batch = decodeChunk(structuredClone(chunk));
    for (let index = 0; index < batch.count; index++) all.games.push(batch.game(index));
    all.warnings.push(...batch.warnings);
    all.skipped += batch.skipped;
    all.deleted += chunk.leftOut?.deleted ?? 0;
    all.guidingTexts += chunk.leftOut?.guidingTexts ?? 0;
    all.progress.push(chunk.bytesRead / source.bytes);
  }
  return { ...all, messages: all.warnings.map(({ message }) => message) };
}

/** A line for each node. How comments are divided and spaced, and the order of NAGs, do not show. */
export function outline({ root }: Game) {
  const words = (comments: string[] = []) => comments.join('').replace(/\s/g, '');
  const nodes: MoveNode[] = [root];
  for (const node of nodes) nodes.push(...node.children);
  return nodes.map(
    ({ move, children, comments, commentsBefore, nags = [] }) =>
      `${words(commentsBefore)}|${move}|${nags.toSorted()}|${words(comments)}|${children.length}`,
  );
}

/** Reads the first of some files, which lie in one folder. */
export const readFiles = (files: Record<string, Uint8Array>, options = {}) =>
  readAll(join(scratchFolder(files), Object.keys(files)[0]), options);

export const gamesOf = (pgn: string) => parsePgn(pgn).games;

/** A game's moves and result on one line. */
export const movetext = (game: Game) => writeGame(game).split('\n\n')[1].replaceAll('\n', ' ');

export const whites = ({ games }: { games: Game[] }) => games.map(({ tags }) => tags.get('White'));

/** Text as the bytes of a code page, with one character for each. */
export function inCodePage(text: string, page: string) {
  const characters = new TextDecoder(page).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return [...text].map((character) => String.fromCharCode(characters.indexOf(character))).join('');
}

/** Three short games, of Ann, Ben and Cat. */
export const THREE_GAMES = gamesOf(
  ['Ann', 'Ben', 'Cat']
    .map((name) => `[White "${name}"]\n[Black "Rival"]\n[Result "1-0"]\n\n1. e4 {By ${name}} e5 2. Nf3 Nc6 1-0\n\n`)
    .join(''),
);

/** More than three of a kind, and more to come. */
const CROWDED = '1qqqq2k/PPPP1b2/8/2n1nn1n/8/1R1R1R1R/4pppp/K1QQQQ2 w - - 0 1';

/** Games that every format can hold as they are, with all kinds of moves, set-ups and annotations. */
export function variedGames(seed: number, count: number) {
  const random = seededRandom(seed);
  const games: Game[] = [];
  while (games.length < count) {
    const game = randomGame(random, { maxPlies: 120 });
    // Scid has no positions without kings.
    if (startPosition(game).ofType(KING).size() === 2) games.push(game);
  }
  for (const { tags } of games) {
    for (const [name, value] of tags) if (value === '' || value === '?' || name === 'Opening') tags.delete(name);
    for (const name of ['Event', 'Site', 'Round']) tags.set(name, tags.get(name) ?? '?');
    if (tags.has('FEN')) tags.set('FEN', tags.get('FEN').replace(/\d+(?= \d+$)/, '0'));
  }
  const crowded = gamesOf(`[SetUp "1"]\n[FEN "${CROWDED}"]\n\n*`)[0];
  crowded.tags = new Map([...games[0].tags, ...crowded.tags].filter(([name]) => name !== 'Variant'));
  const position = startPosition(crowded);
  for (let ply = 0, node = crowded.root, moves; ply < 80 && (moves = legalMoves(position)).length > 0; ply++) {
    const forcing = moves.filter((move) => position.isCapture(move) || promotionOf(move));
    node.children.push((node = makeNode(random.pick(ply % 3 === 0 && forcing.length > 0 ? forcing : moves))));
    position.play(node.move);
  }
  return [...games, crowded];
}

export const comparable = (game: Game) => ({ tags: Object.fromEntries(game.tags), nodes: outline(game) });
