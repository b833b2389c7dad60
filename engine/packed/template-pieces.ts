import { Placeholder } from './layout.ts';

/** A template's texts, with the placeholders between them. */
export type Pieces = readonly (string | number)[];

/** Game after game has the same few short templates, so the last one with each hash is kept. */
const known = new Array<{ bytes: Uint8Array; pieces: Pieces } | undefined>(256).fill(undefined);
const LONGEST_KEPT = 48;

function split(template: Buffer): Pieces {
  const pieces: (string | number)[] = [];
  let start = 0;
  for (let at = 0; at < template.length; at++) {
    if (template[at] < Placeholder.clock) continue;
    pieces.push(template.toString('utf8', start, at), template[at]);
    start = at + 1;
  }
  pieces.push(template.toString('utf8', start));
  return pieces;
}

/** Of the template `bytes[start .. end)`. */
export function piecesOf(bytes: Uint8Array, start: number, end: number): Pieces {
  const view = (): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start);
  if (end - start > LONGEST_KEPT) return split(view());
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + bytes[at]) & (known.length - 1);
  const kept = known[hash];
  if (kept?.bytes.length === end - start) {
    let at = start;
    while (at < end && bytes[at] === kept.bytes[at - start]) at++;
    if (at === end) return kept.pieces;
  }
  return (known[hash] = { bytes: bytes.slice(start, end), pieces: split(view()) }).pieces;
}
