<!-- @component Turns the pages of a list in a dialog's footer. It is absent while one page holds all. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from './Button.svelte';
  import { formatNumber } from './format.ts';

  let { offset = $bindable(), size, total }: { offset: number; size: number; total: number } = $props();
  const end = $derived(Math.min(total, offset + size));

  // Deleting may empty the last page.
  $effect(() => {
    if (offset > 0 && offset >= total) offset -= size;
  });
</script>

{#if total > size}
  <Button icon={ChevronLeft} label="Previous page" disabled={offset === 0} onclick={() => (offset -= size)} />
  <Button icon={ChevronRight} label="Next page" disabled={end === total} onclick={() => (offset += size)} />
  <span class="spacer muted">{formatNumber(offset + 1)} to {formatNumber(end)} of {formatNumber(total)}</span>
{/if}
