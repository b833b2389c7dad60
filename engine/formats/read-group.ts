import { UserError } from '../user-error.ts';
import { companionName, formatsIgnoring, groupByName, isDatabaseFile, isSourceName, type Group } from './names.ts';
import type { GameChunk, GameSource, ReadContext, ReadOptions, StoredFile } from './types.ts';
import type { PgnChunk } from '../pgn/types.ts';

const DEEPEST_ARCHIVE = 3;

const sizeOf = (files: Iterable<StoredFile>): number => [...files].reduce((sum, { size }) => sum + size, 0);

/** Without its main file, a database goes by another. */
const mainFile = ({ format, files }: Group<StoredFile>): StoredFile =>
  files.get(format.needed[0]) ?? [...files.values()][0];

async function* readGroup(group: Group<StoredFile>, options: ReadOptions, depth: number): AsyncGenerator<GameChunk> {
  const { format, files } = group;
  const main = mainFile(group);
  if (depth > DEEPEST_ARCHIVE) throw new UserError(`${main.name} is packed too many times over; unpack it first.`);
  const context: ReadContext = {
    ...options,
    isSourceName,
    isDatabaseFile,
    isUnread: (name) => formatsIgnoring(name).length > 0,
    readMembers: (members, after) =>
      readInTurn(
        groupByName(members).map((member) => sourceOf(member, depth + 1)),
        options,
        main.size,
        after,
      ),
  };
  try {
    yield* format.read({ main, byExtension: files, nameOf: (extension) => companionName(group, extension) }, context);
    for (const { name, damage } of files.values()) {
      if (damage) yield warningChunk(name, `${name} ${damage}.`, sizeOf(files.values()));
    }
  } finally {
    for (const file of files.values()) file.close?.();
  }
}

export const sourceOf = (group: Group<StoredFile>, depth = 0): GameSource => ({
  name: mainFile(group).name,
  bytes: sizeOf(group.files.values()),
  read: (options = {}) => readGroup(group, options, depth),
});

/** A chunk without games, which gives a warning. */
function warningChunk(file: string, message: string, bytesRead: number): GameChunk {
  const chunk: PgnChunk = { file, line: 1, bytes: new Uint8Array(0), bytesRead, fault: { line: 0, message } };
  return { ...chunk, format: 'pgn' };
}

/**
 * The games of several sources as those of one, with `bytesRead` running up to `to`, after that of any chunks that
 * came before. A source that cannot be read becomes a warning; but if there has been no chunk at all, an error.
 */
export async function* readInTurn(
  sources: GameSource[],
  options: ReadOptions,
  to: number,
  after?: number,
): AsyncGenerator<GameChunk> {
  const from = after ?? 0;
  const scale = (to - from) / (sources.reduce((sum, { bytes }) => sum + bytes, 0) || 1);
  const refused: { file: string; message: string }[] = [];
  let found = after !== undefined;
  let done = 0;
  for (const { name, bytes, read } of sources) {
    try {
      for await (const chunk of read(options)) {
        found = true;
        yield { ...chunk, bytesRead: from + Math.round((done + Math.min(chunk.bytesRead, bytes)) * scale) };
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refused.push({ file: name, message: error.message });
    }
    done += bytes;
  }
  if (!found && refused.length > 0) throw new UserError(refused.map(({ message }) => message).join('\n'));
  for (const { file, message } of refused) yield warningChunk(file, message, to);
}
