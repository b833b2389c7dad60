import type { Exploration, View } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';

export interface ExplorerQuestion {
  fen: string;
  view: View;
  /** The library's, so that no count outlives a change to its games. */
  revision: number;
}

const MOST_KEPT = 200;

/** A count reads the whole library, and players go back and forth over the same few positions. */
const counted = new Map<string, Exploration>();

export async function explore(question: ExplorerQuestion, signal: AbortSignal): Promise<Exploration> {
  const { fen, view } = question;
  const key = JSON.stringify(question);
  const exploration = counted.get(key) ?? (await service.call('games.explore', { fen, view }, { signal }));
  if (counted.size >= MOST_KEPT) counted.clear();
  counted.set(key, exploration);
  return exploration;
}
