import type { Game, MoveNode } from '../../../engine/chess/game.ts';
import { openSource } from '../../../engine/formats/sources.ts';
import { decodeChunk } from '../../../engine/formats/table.ts';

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
