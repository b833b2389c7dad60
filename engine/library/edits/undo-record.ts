// What it takes to undo the changes to some games, and to tell whether they are still as they were left.
import { recordOf } from '../columns.ts';
import { movetextHash, MOVETEXT_PARTS, type Movetext, type StoredGame } from '../records/stored-game.ts';
import { compress, decompress, joinHead, splitHead } from '../storage/compression.ts';

/** A tag that is absent is null. `place` is where it stood. */
type TagChange = [name: string, before: string | null, after: string | null, place: number];

export interface Change {
  id: number;
  tags: TagChange[];
  /** Only if the moves or annotations changed: what they were, and the hash of what they became. */
  movetext?: { before: Movetext; afterHash: number };
}

type StoredChange = [id: number, tags: TagChange[], afterHash?: number, ...lengths: number[]];

const bytesOf = ({ buffer, byteOffset, byteLength }: Uint16Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/** Undefined if there is none. */
export function changeBetween(id: number, before: StoredGame, after: StoredGame): Change | undefined {
  const tags: TagChange[] = [];
  [...new Set([...before.tags.keys(), ...after.tags.keys()])].forEach((name, place) => {
    const [was, is] = [before.tags.get(name) ?? null, after.tags.get(name) ?? null];
    if (was !== is) tags.push([name, was, is, place]);
  });
  const isSame = (part: keyof Movetext): boolean =>
    before[part] === after[part] || Buffer.compare(bytesOf(before[part]), bytesOf(after[part])) === 0;
  if (!MOVETEXT_PARTS.every(isSame)) return { id, tags, movetext: { before, afterHash: movetextHash(after) } };
  return tags.length > 0 ? { id, tags } : undefined;
}

/** Undefined if something that the change touched has been changed again. Later changes to anything else stay. */
export function reverted(game: StoredGame, { tags, movetext }: Change): StoredGame | undefined {
  if (movetext && movetextHash(game) !== movetext.afterHash) return undefined;
  if (tags.some(([name, , after]) => (game.tags.get(name) ?? null) !== after)) return undefined;
  const entries = [...game.tags];
  for (const [name, before, after, place] of tags) {
    const at = after === null ? place : entries.findIndex(([other]) => other === name);
    entries.splice(at, after === null ? 0 : 1, ...(before === null ? [] : [[name, before] as [string, string]]));
  }
  return { ...game, ...movetext?.before, tags: new Map(entries) };
}

export function encodeChanges(changes: Change[]): Uint8Array {
  const words: Uint8Array[] = [];
  const stored = changes.map(({ id, tags, movetext }): StoredChange => {
    if (!movetext) return [id, tags];
    const parts = MOVETEXT_PARTS.map((part) => movetext.before[part]);
    words.push(...parts.map(bytesOf));
    return [id, tags, movetext.afterHash, ...parts.map(({ length }) => length)];
  });
  return compress(joinHead(stored, Buffer.concat(words)));
}

export function decodeChanges(bytes: Uint8Array): Change[] {
  const { head, body } = splitHead<StoredChange[]>(decompress(bytes));
  const words = new Uint16Array(new Uint8Array(body).buffer);
  let at = 0;
  return head.map(([id, tags, afterHash, ...lengths]) => {
    if (afterHash === undefined) return { id, tags };
    const before = recordOf(MOVETEXT_PARTS, (part) =>
      words.subarray(at, (at += lengths[MOVETEXT_PARTS.indexOf(part)])),
    );
    return { id, tags, movetext: { before, afterHash } };
  });
}
