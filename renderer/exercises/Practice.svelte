<!-- @component The practice, over the whole window, whose lists and moves would give the solutions away. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { practice } from './practice.svelte.ts';
  import Solver from './Solver.svelte';
  import Summary from './Summary.svelte';

  const { session, paused } = $derived(practice);

  onDestroy(practice.end);
</script>

{#if session && !paused}
  <Dialog title="Practice: {session.title}" whole onclose={practice.end}>
    {#if session.attempt}
      {#key session.attempt}<Solver {session} attempt={session.attempt} />{/key}
    {:else}
      <Summary {session} />
    {/if}
  </Dialog>
{/if}
