import { UserError } from '../../../engine/user-error.ts';
import type { RouteName } from '../api.ts';
import type { Handlers, Parts } from '../handlers.ts';
import { loadThemes } from '../themes.ts';

type Names = Extract<RouteName, `${'settings' | 'queries' | 'history' | 'themes'}.${string}`>;

const MAX_HISTORY = 200;

/** The routes that need no library. */
export function userHandlers({ userData: { settings, savedQueries, history } }: Parts): Handlers<Names> {
  return {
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
        return [{ text, games, time: Date.now() }, ...others].slice(0, MAX_HISTORY);
      }),
    'history.clear': () => history.update(() => []),
  };
}
