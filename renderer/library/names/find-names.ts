import type { NameCount, NameKind } from '../../../electron/service/api.ts';
import { service } from '../../app/service.ts';
import { countOf } from '../../ui/format.ts';

export interface FoundName extends NameCount {
  /** A person may have several; anything else has the one. */
  spellings: NameCount[];
  years?: [number, number] | null;
}

export async function findNames(kind: NameKind, text: string, signal?: AbortSignal): Promise<FoundName[]> {
  if (kind === 'player') return text === '' ? [] : service.call('people.find', { text }, { signal });
  const names = await service.call('games.suggest', { kind, text }, { signal });
  return names.map((each) => ({ ...each, spellings: [each] }));
}

/** "3,529 games, 1961–2014". The years tell namesakes apart. */
export function describeGames({ games, years }: FoundName): string {
  return [countOf(games, 'game'), [...new Set(years)].join('–')].filter(Boolean).join(', ');
}
