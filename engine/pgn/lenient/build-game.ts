import { FenError, initialPosition, makeFen, parseFen } from '../../chess/fen.ts';
import type { Game } from '../../chess/game.ts';
import { decoderFor } from '../text.ts';
import { buildBestTree } from './best-reading.ts';
import { buildTags } from './build-tags.ts';
import { addNote, quoted, type Note, type RawGame } from './raw-game.ts';
import { isSupportedVariant } from './tag-values.ts';

/** Without a game, the one note says why it was skipped. */
interface BuiltGame {
  game?: Game;
  notes: Note[];
}

const INITIAL = initialPosition();

const skipped = ({ at, message }: Note): BuiltGame => ({
  notes: [{ at, message: `The game was skipped, because ${message}.` }],
});

export function buildGame(text: string, raw: RawGame): BuiltGame {
  if (raw.refusal) return skipped(raw.refusal);
  const first = Math.min(raw.start, raw.preface[0]?.at ?? Infinity, raw.heading?.at ?? Infinity);
  const decode = decoderFor(text.slice(first, raw.end), (guess) => {
    const doubt = `The text is not UTF-8, and was read as ${guess.page} by a guess. If it looks wrong, name its encoding.`;
    if (guess.isDoubtful) addNote(raw.notes, raw.start, doubt);
  });
  const tags = buildTags(raw, decode);
  const placeOf = (name: string): number => raw.tags.findLast((tag) => tag.name === name)?.at ?? raw.start;

  const variant = tags.get('Variant');
  if (variant !== undefined && !isSupportedVariant(variant)) {
    return skipped({ at: placeOf('Variant'), message: `the variant ${quoted(variant)} is not supported` });
  }
  const fen = tags.get('FEN');
  let start;
  try {
    start = fen === undefined ? INITIAL : parseFen(fen);
  } catch (error) {
    if (!(error instanceof FenError)) throw error;
    return skipped({ at: placeOf('FEN'), message: error.message });
  }

  if (raw.root) return { game: { tags, root: raw.root }, notes: raw.notes };
  const tree = buildBestTree(text, raw, decode, start, tags);
  if (tree.refusal) return skipped(tree.refusal);
  if (tree.reading.start !== start) {
    const mended = makeFen(tree.reading.start);
    const fields = (text = ''): string => quoted(text.split(' ').slice(1, 4).join(' '));
    const message = `The moves need ${fields(mended)} where the FEN has ${fields(fen)}, so the FEN was changed.`;
    addNote(raw.notes, placeOf('FEN'), message);
    tags.set('FEN', mended);
  }
  return { game: { tags, root: tree.root }, notes: [...raw.notes, ...tree.notes] };
}
