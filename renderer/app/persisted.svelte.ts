// What the window gets back after a restart. The service keeps it, since the browser's own
// storage belongs to one port and `motif serve` takes another at each start.
import { SvelteMap } from 'svelte/reactivity';
import { createClient } from '../../electron/service/api.ts';
import { notifyError } from '../ui/toasts.svelte.ts';
import { service } from './service.ts';

export interface Persisted<T> {
  /** Replace the value as a whole: a change inside it is not noticed. */
  current: T;
}

const SAVE_DELAY_MS = 300;

const saved = new SvelteMap<string, unknown>();
let unsaved: Record<string, unknown> = {};
let timer: ReturnType<typeof setTimeout> | undefined;
let warned = false;

export async function loadPersisted(): Promise<void> {
  const values = await service.call('settings.get', {});
  for (const [key, value] of Object.entries(values)) saved.set(key, value);
  const outliving = createClient(location.href, (url, init) => fetch(url, { ...init, keepalive: true }));
  addEventListener('pagehide', () => save(outliving));
}

function save(client = service): void {
  if (Object.keys(unsaved).length === 0) return;
  client.call('settings.set', { values: unsaved }).catch((error: unknown) => {
    if (!warned) notifyError(error);
    warned = true;
  });
  unsaved = {};
}

/** A reactive JSON value that outlives the window. */
export function persisted<T>(key: string, fallback: T): Persisted<T> {
  // Reading an absent key of the map would wake its reader whenever any other key is added.
  const stored = $derived(saved.get(key) as T | undefined);
  return {
    get current(): T {
      return stored ?? fallback;
    },
    set current(value: T) {
      saved.set(key, value);
      unsaved[key] = value ?? null;
      clearTimeout(timer);
      timer = setTimeout(save, SAVE_DELAY_MS);
    },
  };
}
