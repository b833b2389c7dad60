import type { InputWarning } from '../../packed/game-batch.ts';
import { LIMITS } from '../../pgn/limits.ts';
import { asBuffer } from '../../pgn/text.ts';
import { UserError } from '../../user-error.ts';
import { countRecords, cutDatabase, fileWarning, loadNames, missingFile, Part, vitalFile } from '../database/cut.ts';
import { readPart } from '../stored-files.ts';
import type { FileSet, Format, GameChunk, LeftOut, ReadOptions, StoredFile } from '../types.ts';
import { decodeChessBase } from './decode.ts';
import {
  ANNOTATIONS_HEAD,
  Extension,
  Flag,
  Header,
  HEADER_BYTES,
  MOVES_HEAD,
  TEAMS_BYTES,
  type ChessBaseChunk,
  type NameTable,
} from './layout.ts';

const NAMES_MARK = 1234567890;
const NAMES_HEAD = 28;
/** Each name is also a node of a search tree. */
const NODE_BYTES = 9;
const EXTENSIONS_HEAD = 32;
const NO_NAMES: NameTable = { bytes: new Uint8Array(0), first: 0, stride: 0, count: 0 };

function nameTable(files: FileSet, extension: string, holds: string, warnings: InputWarning[]): NameTable {
  const bytes = asBuffer(loadNames(files, extension, holds, warnings));
  const name = files.byExtension.get(extension)?.name;
  if (name === undefined) return NO_NAMES;
  if (bytes.length < NAMES_HEAD || bytes.readUInt32LE(8) !== NAMES_MARK) {
    warnings.push(fileWarning(name, `${name} is damaged, so the games were read without their ${holds}.`));
    return NO_NAMES;
  }
  const start = NAMES_HEAD + bytes.readUInt32LE(24);
  const stride = NODE_BYTES + bytes.readUInt32LE(12);
  const count = Math.max(0, Math.floor((bytes.length - start) / stride));
  if (count < bytes.readUInt32LE(0)) {
    warnings.push(fileWarning(name, `${name} is cut off, so some games were read without their ${holds}.`));
  }
  return { bytes, first: start + NODE_BYTES, stride, count };
}

function countGames(headers: StoredFile, warnings: InputWarning[]): number {
  const head = readPart(headers, 0, HEADER_BYTES);
  if (head.length < HEADER_BYTES) throw new UserError(`${headers.name} is cut off before its first game.`);
  if (head.readUInt16BE(3) !== HEADER_BYTES) {
    throw new UserError(`${headers.name} is damaged, or is not the header file of a ChessBase database.`);
  }
  const stated = Math.max(0, head.readUInt32BE(6) - 1);
  return countRecords(headers, { header: HEADER_BYTES, record: HEADER_BYTES, stated }, warnings);
}

/** The size of a record in the .cbj file, or 0 if there are none to read. */
function extensionSize(file: StoredFile | undefined, warnings: InputWarning[]): number {
  if (!file) return 0;
  const head = readPart(file, 0, EXTENSIONS_HEAD);
  const size = head.length === EXTENSIONS_HEAD ? head.readUInt32LE(4) : 0;
  if (size < TEAMS_BYTES || file.size < EXTENSIONS_HEAD + size * head.readUInt32LE(8)) {
    warnings.push(fileWarning(file.name, `${file.name} is cut off or damaged, so games may lack their teams.`));
  }
  return size < TEAMS_BYTES ? 0 : size;
}

function* read(files: FileSet, options: ReadOptions): Generator<GameChunk> {
  const warnings: InputWarning[] = [];
  const headersFile = vitalFile(files, 'cbh', 'list of games');
  const movesFile = vitalFile(files, 'cbg', 'moves');
  const records = countGames(headersFile, warnings);
  const annotationsFile = files.byExtension.get('cba');
  if (!annotationsFile) warnings.push(missingFile(files, 'cba', 'comments, symbols and arrows'));
  const names = {
    players: nameTable(files, 'cbp', "players' names", warnings),
    events: nameTable(files, 'cbt', 'events and sites', warnings),
    annotators: nameTable(files, 'cbc', 'annotators', warnings),
    sources: nameTable(files, 'cbs', 'sources', warnings),
    teams: files.byExtension.has('cbe') ? nameTable(files, 'cbe', 'teams', warnings) : NO_NAMES,
  };
  const extensionsFile = files.byExtension.get('cbj');
  const extensionBytes = extensionSize(extensionsFile, warnings);
  const hasTeams = names.teams.count > 0;
  if (hasTeams && !extensionsFile) warnings.push(missingFile(files, 'cbj', 'teams'));
  const parts = [headersFile, movesFile, annotationsFile, extensionsFile].map((file) => new Part(file));
  const [headers, moves, annotations, extensions] = parts;

  /** In a file of over 4 GB, the header has only the low half of an offset. */
  function offsetIn(file: StoredFile | undefined, low: number, extension: number, field: number): number {
    const at = file && file.size > 2 ** 32 && extensionBytes >= field + 8 ? extensions.peek(extension + field, 8) : -1;
    return at < 0 ? low : extensions.window.readUInt32BE(at) * 2 ** 32 + low;
  }

  function take(record: number): keyof LeftOut | undefined {
    const position = (record + 1) * HEADER_BYTES;
    const at = headers.peek(position, HEADER_BYTES);
    if (at < 0) throw new UserError(`${headersFile.name} was shortened while it was being read.`);
    const header = headers.window;
    if (header[at] & Flag.guidingText) return 'guidingTexts';
    if (header[at] & Flag.deleted) return 'deleted';
    const extension = EXTENSIONS_HEAD + record * extensionBytes;
    const movesAt = offsetIn(movesFile, header.readUInt32BE(at + Header.moves), extension, Extension.moves);
    const notesAt = offsetIn(
      annotationsFile,
      header.readUInt32BE(at + Header.annotations),
      extension,
      Extension.annotations,
    );
    const movesHead = movesAt > 0 ? moves.peek(movesAt, MOVES_HEAD) : -1;
    const notesHead = notesAt > 0 ? annotations.peek(notesAt, ANNOTATIONS_HEAD) : -1;
    const movesSize = movesHead < 0 ? 0 : Math.max(MOVES_HEAD, moves.window.readUIntBE(movesHead + 1, 3));
    const notesSize = notesHead < 0 ? 0 : Math.max(ANNOTATIONS_HEAD, annotations.window.readUInt32BE(notesHead + 10));
    headers.add(position, HEADER_BYTES);
    moves.add(movesAt, movesSize);
    annotations.add(notesAt, Math.min(notesSize, LIMITS.gameBytes));
    extensions.add(extension, hasTeams && extensionBytes > 0 ? TEAMS_BYTES : 0);
    return undefined;
  }

  for (const chunk of cutDatabase({ files, records, parts, warnings, take }, options)) {
    const own: ChessBaseChunk = { ...chunk, names, movesFile: movesFile.name, annotationsFile: annotationsFile?.name };
    yield { ...own, format: 'cbh' };
  }
}

/** The database of ChessBase 6 to 16, which later versions still read and write. */
export const chessBase: Format = {
  needed: ['cbh', 'cbg', 'cba', 'cbp', 'cbt', 'cbc', 'cbs'],
  optional: ['cbj', 'cbe'],
  unread: 'cbl cbm cbtt cbb cbgi cib cib2 cit cit2 flags ini ico pgi cko cpo ckn cpn ck1 ck2 ck3 cp1 cp2 cp3'.split(
    ' ',
  ),
  read,
  decode: (chunk) => decodeChessBase(chunk as ChessBaseChunk),
};
