<script lang="ts">
  import { onMount } from 'svelte';
  import { handleShortcut, registerCommands, runCommand } from '../app/commands.svelte.ts';
  import DropTarget from '../library/import/DropTarget.svelte';
  import { libraryCommands } from '../library/library-commands.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { library } from '../state/library.svelte.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { openDialogs } from '../ui/dialog-stack.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notices from '../ui/Notices.svelte';
  import QuestionDialog from '../ui/QuestionDialog.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { appearanceCommands } from './appearance.ts';
  import { linkDesktop } from './desktop-link.svelte.ts';
  import OpenDialog from './OpenDialog.svelte';
  import TopBar from './TopBar.svelte';
  import Workspace from './Workspace.svelte';

  onMount(() =>
    registerCommands([
      ...libraryCommands,
      {
        id: 'help.commands',
        title: 'Commands and shortcuts',
        group: 'View',
        keys: ['Mod+K', '?'],
        run: () => dialogs.open({ kind: 'commands' }),
      },
      ...appearanceCommands,
    ]),
  );
  linkDesktop();

  const isDamaged = $derived(library.status?.problemCode === 'damaged');
</script>

<svelte:window onkeydown={handleShortcut} onfocus={() => attempt(() => library.catchUp())} />
<svelte:head><title>{library.info ? `${library.info.name} – Motif` : 'Motif'}</title></svelte:head>

<div class="window">
  <div>
    <TopBar />
    {#if library.info && library.damage}
      <div class="damage">
        <Banner tone="danger" text={library.damage}>
          <Button onclick={() => runCommand('library.salvage')}>Salvage the games</Button>
          <Button onclick={() => runCommand('library.restore')}>Restore a backup…</Button>
        </Banner>
      </div>
    {/if}
  </div>
  <main>
    {#if library.info}
      {#key library.visit}<Workspace />{/key}
    {:else}
      <EmptyState error title="The library could not be opened" text={library.status?.problem}>
        {#if isDamaged}<Button variant="primary" onclick={() => runCommand('library.salvage')}>
            Salvage the games
          </Button>{/if}
        <Button variant={isDamaged ? 'plain' : 'primary'} onclick={() => runCommand('library.open')}>
          Open another library…
        </Button>
        <Button onclick={() => runCommand('library.restore')}>Restore a backup…</Button>
        <Button onclick={() => runCommand('library.new')}>New library…</Button>
      </EmptyState>
    {/if}
  </main>
</div>
<OpenDialog />
<QuestionDialog />
<DropTarget />
{#if openDialogs.length === 0}<Notices />{/if}

<style>
  .window {
    display: grid;
    grid-template: auto minmax(0, 1fr) / 100%;
    min-width: 970px;
    height: 100%;
    min-height: 520px;
  }

  .damage {
    padding: 0 10px 10px;
  }

  main {
    display: grid;
    grid-template: 100% / 100%;
    padding: 0 10px 10px;
  }
</style>
