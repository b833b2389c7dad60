import Monitor from '@lucide/svelte/icons/monitor';
import Moon from '@lucide/svelte/icons/moon';
import Sun from '@lucide/svelte/icons/sun';
import type { Command } from '../app/commands.svelte.ts';
import { persisted } from '../app/persisted.svelte.ts';

export const APPEARANCES = [
  { id: 'system', title: 'Light or dark as the system', icon: Monitor },
  { id: 'light', title: 'Light', icon: Sun },
  { id: 'dark', title: 'Dark', icon: Moon },
] as const;

export const appearance = persisted<(typeof APPEARANCES)[number]['id']>('view.appearance', 'system');

export const appearanceCommands = APPEARANCES.map(({ id, title }): Command => ({
  id: `view.${id}`,
  title: `Appearance: ${title}`,
  group: 'View',
  run: () => (appearance.current = id),
}));
