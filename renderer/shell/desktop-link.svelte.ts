import { allCommands, isEnabled, runCommand, type Command } from '../app/commands.svelte.ts';
import { isEditingShortcut } from '../app/keys.ts';
import { desktop } from '../app/service.ts';
import { openFiles } from '../library/import/incoming.ts';
import { library } from '../state/library.svelte.ts';
import { openDialogs } from '../ui/dialog-stack.svelte.ts';
import { attempt } from '../ui/toasts.svelte.ts';

/** A native menu must not take Select All or Undo away from the text fields. */
function menuShortcut({ keys }: Command): string | undefined {
  const shortcut = keys?.[0];
  return shortcut?.startsWith('Mod+') && isEditingShortcut(shortcut) ? undefined : shortcut;
}

/** Feeds the native menus, and takes their commands and the files to open. Call it as a component starts. */
export function linkDesktop(): void {
  const bridge = desktop;
  if (!bridge) return;

  // As text, so that the menus are built again only when something in them has changed.
  const menu = $derived(
    JSON.stringify({
      commands: allCommands().map((command) => ({
        id: command.id,
        title: command.title,
        group: command.group,
        shortcut: menuShortcut(command),
        enabled: openDialogs.length === 0 && isEnabled(command),
      })),
      recentLibraries: library.status?.libraries.map((entry) => entry.path) ?? [],
    }),
  );
  $effect(() => bridge.setMenu(JSON.parse(menu)));

  $effect(() =>
    bridge.listen((event) => {
      if (event.type === 'command') runCommand(event.id);
      else void attempt(() => openFiles(event.paths, { askFirst: true }));
    }),
  );
}
