// Everything the user can ask for by name. One list feeds the shortcuts, the desktop's menus, the
// window's own menus and the command palette.
import { SvelteMap } from 'svelte/reactivity';
import { openDialogs } from '../ui/dialog-stack.svelte.ts';
import type { Icon } from '../ui/icon.ts';
import type { MenuItem } from '../ui/menu.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { describeShortcut, isEditingShortcut, isTextField, shortcutOf } from './keys.ts';

const COMMAND_GROUPS = ['Library', 'List', 'Query', 'Game', 'Board', 'View'] as const;

export interface Command {
  id: string;
  title: string;
  group: (typeof COMMAND_GROUPS)[number];
  /** Shortcuts in the notation of keys.ts; menus show the first. */
  keys?: readonly string[];
  icon?: Icon;
  enabled?: () => boolean;
  run: () => unknown;
}

const registry = new SvelteMap<string, Command>();

/** Returns the function that takes the commands away again, so that it suits `onMount`. */
export function registerCommands(commands: readonly Command[]): () => void {
  for (const command of commands) registry.set(command.id, command);
  return () => {
    for (const command of commands) registry.delete(command.id);
  };
}

export function allCommands(): Command[] {
  return COMMAND_GROUPS.flatMap((group) => [...registry.values()].filter((command) => command.group === group));
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function runCommand(id: string): void {
  const command = registry.get(id);
  if (command && isEnabled(command)) void attempt(command.run);
}

export function commandItem(id: string): MenuItem {
  const command = registry.get(id);
  return {
    label: command?.title ?? id,
    icon: command?.icon,
    hint: command?.keys && describeShortcut(command.keys[0]),
    disabled: !command || !isEnabled(command),
    run: () => runCommand(id),
  };
}

/** Runs the command for a key press, unless a dialog or the focused control has a use for it. */
export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || openDialogs.length > 0) return;
  const shortcut = shortcutOf(event);
  if (isTextField(event.target) && isEditingShortcut(shortcut)) return;
  const onControl = event.target instanceof Element && event.target.matches('button, a, input');
  if (onControl && (shortcut === 'Space' || shortcut === 'Enter')) return;
  const command = allCommands().find((each) => each.keys?.includes(shortcut) && isEnabled(each));
  if (!command) return;
  event.preventDefault();
  void attempt(command.run);
}
