<!-- @component One of the window's cards. A fault inside it is shown there and spares the others. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { messageOf } from '../ui/toasts.svelte.ts';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<section aria-label={label} tabindex="-1" data-pane>
  <svelte:boundary onerror={(error) => console.error(error)}>
    {@render children()}
    {#snippet failed(error, reset)}
      <EmptyState error title="This pane ran into a fault" text={messageOf(error)}>
        <Button onclick={reset}>Try again</Button>
      </EmptyState>
    {/snippet}
  </svelte:boundary>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: clip;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    outline: none;
    container: pane / inline-size;
  }

  section:focus-visible {
    border-color: var(--border-strong);
  }
</style>
