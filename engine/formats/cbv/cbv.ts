import { decodeValue } from '../database/text.ts';
import { UserError } from '../../user-error.ts';
import { readPart } from '../stored-files.ts';
import type { Format, StoredFile } from '../types.ts';
import { Member } from './member.ts';

const MARK = 8;
const HEAD = 8;
/** An entry of the list: the name, and at these places the sizes, packed and not. Newer ones repeat them in 64 bits. */
const Entry = { nameEnd: 128, packedSize: 132, size: 136, end: 140, widePackedSize: 157, wideSize: 165, wideEnd: 173 };

function sizeAt(entry: Buffer, narrow: number, wide: number): number {
  const low = entry.readUInt32LE(narrow);
  const isWide = entry.length >= Entry.wideEnd && entry.readUInt32LE(wide) === low;
  return low + (isWide ? entry.readUInt16LE(wide + 4) * 2 ** 32 : 0);
}

export function listMembers(archive: StoredFile, isWanted: (name: string) => boolean): Member[] {
  const head = readPart(archive, 0, HEAD);
  if (head.length < HEAD || head.readUInt16LE(0) !== MARK || head[4] < Entry.end) {
    throw new UserError(`${archive.name} is damaged, or is not a ChessBase archive.`);
  }
  const [count, entryBytes] = [head.readUInt16LE(2), head[4]];
  const list = readPart(archive, HEAD, count * entryBytes);
  if (list.length < count * entryBytes) throw new UserError(`${archive.name} is cut off in its list of files.`);
  const members: Member[] = [];
  let start = HEAD + list.length;
  for (let at = 0; at < list.length; at += entryBytes) {
    const entry = list.subarray(at, at + entryBytes);
    const [raw] = entry.toString('latin1', 0, Entry.nameEnd).split('\0');
    const name = `${archive.name}/${decodeValue(raw, undefined).replaceAll('\\', '/')}`;
    const packedSize = sizeAt(entry, Entry.packedSize, Entry.widePackedSize);
    const size = sizeAt(entry, Entry.size, Entry.wideSize);
    if (isWanted(name)) members.push(new Member(archive, name, start, packedSize, size));
    start += packedSize;
  }
  const isChecked = members.some((member) => member.hasChecksum());
  for (const member of members) member.isChecked = isChecked;
  return members;
}

/** ChessBase's archive of a database's files. Nothing is unpacked to disk. */
export const cbv: Format = {
  needed: ['cbv'],
  read({ main }, context) {
    const members = listMembers(main, context.isSourceName);
    if (members.length === 0) throw new UserError(`${main.name} is a ChessBase archive without any database.`);
    return context.readMembers(members);
  },
};
