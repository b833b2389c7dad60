import { allCommands, isEnabled, runCommand } from '../app/commands.svelte.ts';
import { desktop } from '../app/service.ts';
import { openFiles } from '../library/import/incoming.ts';
import { library } from '../state/library.svelte.ts';
import { openDialogs } from '../ui/dialog-stack.svelte.ts';
import { attempt } from '../ui/toasts.svelte.ts';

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
        shortcut: command.keys?.[0],
        enabled: openDialogs.length === 0 && isEnabled(command),
      })),
      recentLibraries: library.status?.libraries.map((entry) => entry.path) ?? [],
    }),
  );
  $effect(() => bridge.setMenu(JSON.parse(menu)));

  $effect(() =>
    bridge.listen((event) => {
      if (event.type === 'command') runCommand(event.id);
      else void attempt(() => openFiles(event.paths));
    }),
  );
}
