<!-- @component Brings back the saved state and the last library, and then shows the window. -->
<script lang="ts">
  import { loadPersisted } from '../app/persisted.svelte.ts';
  import { resumeLibrary } from '../library/libraries.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Progress from '../ui/Progress.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';
  import App from './App.svelte';
  import { appearance } from './appearance.ts';

  const started = loadPersisted().then(resumeLibrary);

  $effect(() => {
    document.documentElement.dataset.theme = appearance.current;
  });
</script>

{#await started}
  <main>
    <div><Progress label="Opening the library" /></div>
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
    width: 160px;
    animation: unseen 0.4s step-end;
  }
</style>
