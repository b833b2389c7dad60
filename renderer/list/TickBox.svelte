<!-- @component The look of a check box, for a row that tells assistive technology itself that it is selected. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  const { ticked }: { ticked: boolean } = $props();
</script>

<span class:ticked>
  {#if ticked}<Check size={11} strokeWidth={3.5} />{/if}
</span>

<style>
  span {
    display: grid;
    flex: none;
    place-content: center;
    width: 14px;
    height: 14px;
    border: 1px solid var(--border-strong);
    border-radius: 3px;
    background: var(--surface);
  }

  .ticked {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
