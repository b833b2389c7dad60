import type { InputWarning } from '../../packed/game-batch.ts';
import { UserError } from '../../user-error.ts';
import { countRecords, cutDatabase, fileWarning, loadNames, Part, vitalFile } from '../database/cut.ts';
import { readPart } from '../stored-files.ts';
import type { FileSet, Format, GameChunk, ReadOptions, StoredFile } from '../types.ts';
import { decodeScid, type ScidChunk } from './decode.ts';
import { readNameList, readSortedNames } from './names.ts';
import { gameLength, gameOffset, HEADER_BYTES, isDeleted, RECORD_BYTES, type Version } from './records.ts';

const MARK = 'Scid.si\0';

/** Before version 5, the index says which version it is and how many games it has. */
function readHeader(index: StoredFile): { version: Version; stated: number } {
  const head = readPart(index, 0, HEADER_BYTES[3]);
  if (!MARK.startsWith(head.toString('latin1', 0, MARK.length))) {
    throw new UserError(`${index.name} is damaged, or is not the index of a Scid database.`);
  }
  if (head.length < HEADER_BYTES[3]) throw new UserError(`${index.name} is cut off before its first game.`);
  const number = head.readUInt16BE(8);
  const version = Math.floor(number / 100);
  if (version !== 3 && version !== 4) {
    throw new UserError(
      `${index.name} has a version (${number}) that Motif does not know. Export it from Scid as PGN.`,
    );
  }
  return { version, stated: head.readUIntBE(14, 3) };
}

function* read(digit: Version, files: FileSet, options: ReadOptions): Generator<GameChunk> {
  const warnings: InputWarning[] = [];
  const indexFile = vitalFile(files, `si${digit}`, 'list of games');
  const gamesFile = vitalFile(files, `sg${digit}`, 'moves');
  const { version, stated } = digit === 5 ? { version: digit, stated: undefined } : readHeader(indexFile);
  const [header, recordBytes] = [HEADER_BYTES[version], RECORD_BYTES[version]];
  const records = countRecords(indexFile, { header, record: recordBytes, stated }, warnings);
  const holds = 'players, events, sites and rounds';
  const names = (version === 5 ? readNameList : readSortedNames)(loadNames(files, `sn${digit}`, holds, warnings));
  const namesFile = files.byExtension.get(`sn${digit}`)?.name;
  if (namesFile !== undefined && !names.isWhole) {
    warnings.push(fileWarning(namesFile, `${namesFile} is cut off or damaged, so games may lack their ${holds}.`));
  }
  const parts = [new Part(indexFile), new Part(gamesFile)];
  const [index, games] = parts;

  function take(record: number): 'deleted' | undefined {
    const position = header + record * recordBytes;
    const at = index.peek(position, recordBytes);
    if (at < 0) throw new UserError(`${indexFile.name} was shortened while it was being read.`);
    if (isDeleted(index.window, at, version)) return 'deleted';
    index.add(position, recordBytes);
    games.add(gameOffset(index.window, at, version), gameLength(index.window, at, version));
    return undefined;
  }

  for (const chunk of cutDatabase({ files, records, parts, warnings, take }, options)) {
    const own: ScidChunk = { ...chunk, version, names, gamesFile: gamesFile.name };
    yield { ...own, format: `si${digit}` };
  }
}

/** An index, a file of names and a file of games. The games' bytes are the same in every version. */
export const scid = (version: Version): Format => ({
  needed: [`si${version}`, `sn${version}`, `sg${version}`],
  unread: ['stc'],
  read: (files, options) => read(version, files, options),
  decode: (chunk) => decodeScid(chunk as ScidChunk),
});
