<!-- @component A message or help text, in which backticks enclose CQL. -->
<script lang="ts">
  import Code from '../cql/Code.svelte';

  const { text }: { text: string } = $props();
</script>

{#each text.split('`') as part, index (index)}{#if index % 2}<Code text={part} />{:else}{part}{/if}{/each}
