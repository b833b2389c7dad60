<!-- @component Part of a long list, which exists only while it is near the view of its scrolling parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Its height in pixels until it has been drawn once. */
    estimate: number;
    /** Draws it wherever it is. */
    needed: boolean;
    children: Snippet;
  }

  const { estimate, needed, children }: Props = $props();

  let near = $state(false);
  let height = $state<number>();

  function watch(element: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => {
        near = entries[entries.length - 1].isIntersecting;
        height = element.offsetHeight;
      },
      { root: element.parentElement, rootMargin: '100% 0px' },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

<div style:height={near || needed ? undefined : `${height ?? estimate}px`} {@attach watch}>
  {#if near || needed}{@render children()}{/if}
</div>
