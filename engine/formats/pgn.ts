import { GAME_FILE_EXTENSIONS } from '../files/file-names.ts';
import { parseBatch } from '../pgn/batch.ts';
import { readChunks } from '../pgn/chunks.ts';
import type { Blocks } from '../pgn/input/byte-reader.ts';
import type { PgnChunk } from '../pgn/types.ts';
import { UserError } from '../user-error.ts';
import { Spool } from './spool.ts';
import { blocksOf } from './stored-files.ts';
import type { Format } from './types.ts';

/** PGN, plain or compressed, and zip archives. The databases in an archive come after its PGN. */
export const pgn: Format = {
  needed: GAME_FILE_EXTENSIONS,
  async *read({ main }, { chunkSize, spares, encoding, throwIfCancelled, isDatabaseFile, isUnread, readMembers }) {
    const spool = new Spool();
    const takeMember = async (name: string, blocks: Blocks): Promise<boolean> => {
      // The second kind is what macOS adds for each file.
      if (isUnread(name) || /\/\._[^/]*$/.test(name)) return true;
      if (isDatabaseFile(name)) await spool.add(name, blocks, throwIfCancelled);
      return isDatabaseFile(name);
    };
    // A path can also be a pipe, which has no size.
    const source = main.path === main.name ? main.path : { name: main.name, blocks: blocksOf(main) };
    let bytesRead: number | undefined;
    try {
      for await (const chunk of readChunks(source, { chunkSize, spares, encoding, takeMember })) {
        // How much is left for the databases is not known until they are all unpacked.
        bytesRead = spool.members.length === 0 ? chunk.bytesRead : (bytesRead ?? 0);
        yield { ...chunk, bytesRead, format: 'pgn' };
      }
      if (bytesRead === undefined && spool.members.length === 0) {
        throw new UserError(`${main.name} is a zip archive without any PGN file or database.`);
      }
      yield* readMembers(spool.members, bytesRead);
    } finally {
      await spool.close();
    }
  },
  decode: (chunk) => parseBatch(chunk as PgnChunk),
};
