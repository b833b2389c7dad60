<!-- @component Brings back the saved state and the last library, and then shows the window. -->
<script lang="ts">
  import { loadFormats } from '../app/host-files.ts';
  import { loadPersisted } from '../app/persisted.svelte.ts';
  import { showNotices } from '../app/service.ts';
  import { MIGRATING, resumeLibrary } from '../library/libraries.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Progress from '../ui/Progress.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';
  import App from './App.svelte';
  import { appearance } from './appearance.ts';

  /** How far a migration has come. */
  let fraction = $state<number>();

  const started = Promise.all([loadPersisted(), loadFormats()])
    .then(() => resumeLibrary((progress) => (fraction = progress.fraction)))
    .then(showNotices);

  $effect(() => {
    document.documentElement.dataset.theme = appearance.current;
  });
</script>

{#await started}
  <main>
    <div>
      <Progress label="Opening the library" {fraction} />
      {#if fraction !== undefined}<p class="muted" role="status">{MIGRATING}</p>{/if}
    </div>
  </main>
{:then}
  <App />
{:catch error}
  <main>
    <EmptyState error title="Motif could not start" text={messageOf(error)}>
      <Button variant="primary" onclick={() => location.reload()}>Try again</Button>
    </EmptyState>
  </main>
{/await}

<style>
  main {
    display: grid;
    place-content: center;
    height: 100%;
  }

  div {
    display: grid;
    gap: 12px;
    min-width: 160px;
    animation: unseen 0.4s step-end;
  }
</style>
