<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Grid from '@lucide/svelte/icons/grid-2x2-plus';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import SunMoon from '@lucide/svelte/icons/sun-moon';
  import Target from '@lucide/svelte/icons/target';
  import logo from '../../resources/icons/icon.svg';
  import CommandButton from '../app/CommandButton.svelte';
  import { commandItem, runCommand } from '../app/commands.svelte.ts';
  import { practice } from '../exercises/practice.svelte.ts';
  import { openLibrary } from '../library/libraries.ts';
  import { library } from '../state/library.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuEntry } from '../ui/menu.ts';
  import { appearance, APPEARANCES } from './appearance.ts';

  const SECTIONS = [
    ['library.new', 'library.open'],
    ['accounts.show', 'games.names', 'games.duplicates', 'games.deleted'],
    ['library.backup', 'library.restore', 'library.check', 'library.compact'],
  ];

  const libraryItems: MenuEntry[] = $derived([
    ...(library.status?.libraries ?? []).map(({ name, path }) => ({
      label: name,
      checked: path === library.path,
      run: () => openLibrary({ path }),
    })),
    ...SECTIONS.flatMap((ids): MenuEntry[] => ['separator', ...ids.map(commandItem)]),
  ]);

  const appearanceItems = $derived(
    APPEARANCES.map(({ id, title, icon }) => ({
      label: title,
      icon,
      checked: appearance.current === id,
      run: () => runCommand(`view.${id}`),
    })),
  );
</script>

<header class="toolbar">
  <h1><img src={logo} alt="" width="28" height="28" />Motif</h1>
  <Menu label="Library" icon={LibraryBig} items={libraryItems}>
    <span class="visually-hidden">Library:</span>
    <span class="name truncate">{library.info?.name ?? 'No library'}</span>
  </Menu>
  {#if library.info?.readOnly}<span class="read-only">Read-only</span>{/if}
  <Button variant="quiet" icon={FileUp} disabled={!library.writable} onclick={() => runCommand('games.import')}>
    Import
  </Button>
  {#if library.accounts.length > 0}<CommandButton id="accounts.fetch" icon={RefreshCw}>
      Fetch new games
    </CommandButton>{/if}
  <Button variant="quiet" icon={Plus} disabled={!library.writable} onclick={() => runCommand('game.new')}>
    New game
  </Button>
  <CommandButton id="game.newFromFen" icon={Grid}>Set up</CommandButton>
  <span class="spacer"></span>
  {#if practice.paused}
    <Button variant="primary" icon={Target} onclick={() => (practice.paused = false)}>Back to the practice</Button>
  {/if}
  <Button variant="quiet" icon={Keyboard} onclick={() => runCommand('help.commands')}>
    Commands <kbd aria-hidden="true">{commandItem('help.commands').hint}</kbd>
  </Button>
  <Menu label="Appearance" icon={SunMoon} items={appearanceItems} />
</header>

<style>
  header {
    --hover: light-dark(#e2dfd9, #2c2a26);
    gap: 2px;
    min-height: 46px;
  }

  h1 {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-right: 12px;
    font-size: 16px;
    letter-spacing: -0.01em;
  }

  .name {
    max-width: 260px;
    color: var(--text);
  }

  .read-only {
    padding: 1px 8px;
    border-radius: 10px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: var(--text-small);
  }
</style>
