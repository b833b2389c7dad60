import { UserError } from '../../../engine/user-error.ts';
import { API_LIMITS, type HistoryEntry, type RouteName } from '../api.ts';
import type { Handlers, Parts } from '../handlers.ts';
import { loadThemes } from '../themes.ts';

export type UserRoute =
  'themes.list' | Extract<RouteName, `${'settings' | 'queries' | 'history' | 'notices'}.${string}`>;

/** The oldest entries give way, so that the history is never full. */
function withinLimits(entries: HistoryEntry[]): HistoryEntry[] {
  let characters = 0;
  return entries
    .slice(0, API_LIMITS.historyEntries)
    .filter(({ text }) => (characters += text.length) <= API_LIMITS.queryCharacters);
}

/** The routes that need no library. */
export function userHandlers({ userData: { settings, savedQueries, history, notices } }: Parts): Handlers<UserRoute> {
  return {
    'notices.take': () => notices.splice(0),
    'settings.get': () => settings.read(),
    async 'settings.set'({ values }) {
      await settings.update((old) =>
        Object.fromEntries(Object.entries({ ...old, ...values }).filter(([, value]) => value !== null)),
      );
      return null;
    },

    'themes.list': loadThemes,

    'queries.list': () => savedQueries.read(),
    'queries.save'({ name, text }) {
      const saved = { name: name.trim(), text, time: Date.now() };
      if (saved.name === '') throw new UserError('Give the query a name.');
      return savedQueries.update((old) =>
        [...old.filter((query) => query.name !== saved.name), saved].sort((a, b) => a.name.localeCompare(b.name)),
      );
    },
    'queries.delete': ({ name }) => savedQueries.update((old) => old.filter((query) => query.name !== name)),

    'history.list': () => history.read(),
    'history.add': ({ text, games }) =>
      history.update((old) => {
        const others = old.filter((entry) => entry.text.trim() !== text.trim());
        return withinLimits([{ text, games, time: Date.now() }, ...others]);
      }),
    'history.clear': () => history.update(() => []),
  };
}
