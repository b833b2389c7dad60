import { shortcutOf } from '../app/keys.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import type { GameList } from './game-list.svelte.ts';

/** The mark on a row's or diagram's element that says which game of the list it stands for. */
const INDEX = '[data-index]';

/** One listener for a whole list: a click opens, Ctrl or a tick box ticks, Shift ticks a range. */
export function handleRowClick(list: GameList, event: MouseEvent): void {
  const target = event.target as HTMLElement;
  const index = Number(target.closest<HTMLElement>(INDEX)?.dataset.index);
  if (Number.isNaN(index)) return;
  if (event.shiftKey) list.tickUpTo(index);
  else if (event.ctrlKey || event.metaKey || target.closest('[data-tick]')) list.toggle(index);
  else void attempt(() => list.open(index));
}

/** The keys that mean something else when the list does not have the focus. */
export function handleRowKey(list: GameList, event: KeyboardEvent): void {
  const shortcut = shortcutOf(event);
  if (shortcut !== 'Shift+ArrowUp' && shortcut !== 'Shift+ArrowDown') return;
  event.preventDefault();
  void attempt(() => list.step(shortcut === 'Shift+ArrowUp' ? -1 : 1, { tick: true }));
}
