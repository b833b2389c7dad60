import { makeFen } from '../../chess/fen.ts';
import type { GameBatch } from '../../packed/game-batch.ts';
import { asBuffer } from '../../pgn/text.ts';
import { BatchWriter, Unreadable } from '../database/batch-writer.ts';
import { Replay } from '../database/replay.ts';
import { readAnnotations } from './annotations.ts';
import { ANNOTATIONS_HEAD, Flag, Header, MOVES_HEAD, TEAMS_BYTES, type ChessBaseChunk } from './layout.ts';
import { isChess960, readMoves, variantOf } from './moves.ts';
import { readSetup, setupBytes } from './setup.ts';
import { tagReader } from './tags.ts';

const HAS_SETUP = 0x40;
const ENCODING = 0x3f;

const replay = new Replay();

export function decodeChessBase(chunk: ChessBaseChunk): GameBatch {
  const { movesFile, annotationsFile, encoding } = chunk;
  const [headers, moves, annotations, teams] = chunk.spans;
  const bytes = asBuffer(chunk.bytes);
  const writer = new BatchWriter(chunk);
  const readTags = tagReader(writer, chunk);

  /** Returns whether all the moves could be read. */
  function readGame(start: number, end: number): boolean {
    if (start === end) throw new Unreadable(`${movesFile} is cut off before its moves`);
    const size = bytes.readUIntBE(start + 1, 3);
    const moveEncoding = bytes[start] & ENCODING;
    const hasSetup = (bytes[start] & HAS_SETUP) !== 0;
    const is960 = isChess960(moveEncoding);
    const first = start + MOVES_HEAD + (hasSetup ? setupBytes(is960) : 0);
    const isCut = start + size > end;
    const state = isCut ? 'is cut off' : 'is damaged';
    const variant = variantOf(moveEncoding);
    if (variant) throw new Unreadable(`${movesFile} has it as ${variant}`);
    if (size < MOVES_HEAD || first > end) throw new Unreadable(`${movesFile} ${state} where its moves start`);

    const position = hasSetup ? readSetup(bytes.subarray(start + MOVES_HEAD, first), movesFile) : undefined;
    if (is960) writer.add(writer.tag('Variant', 'Chess960'));
    if (position) {
      writer.add(writer.tag('SetUp', '1'));
      writer.add(writer.tag('FEN', makeFen(position)));
    }
    const fault = readMoves(replay, position, moveEncoding, bytes, first, end);
    if (fault === undefined) return true;
    if (replay.moves === 0 && isCut) throw new Unreadable(`${movesFile} ${state} where its moves start`);
    writer.warn(`${state} in ${movesFile}: ${fault}. What could be read is kept`);
    return false;
  }

  return writer.readAll(replay.draft, (index) => {
    const [start, end] = [index * 2, index * 2 + 1];
    const header = headers[start];
    const hasMoves = bytes.readUInt32BE(header + Header.moves) > 0;
    if (!hasMoves && !(bytes[header] & Flag.inUse)) throw new Unreadable(`its record in ${chunk.file} is damaged`);
    readTags(bytes, header, teams[end] - teams[start] === TEAMS_BYTES ? teams[start] : -1);
    if (!hasMoves) replay.begin();
    const isWhole = !hasMoves || readGame(moves[start], moves[end]);

    if (annotationsFile === undefined || bytes.readUInt32BE(header + Header.annotations) === 0) return;
    const record = bytes.subarray(annotations[start], annotations[end]);
    const isThere = record.length >= ANNOTATIONS_HEAD;
    if (isThere && readAnnotations(record, { replay, writer, encoding, isWhole })) return;
    writer.warn(
      `lacks ${isThere ? 'some or all of ' : ''}its annotations, as ${annotationsFile} is cut off or damaged`,
    );
  });
}
