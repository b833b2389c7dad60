<!-- @component The picture of what a square must hold. Whatever contains it gives it a name. -->
<script lang="ts">
  import { pieceImage } from '../diagram/piece-images.ts';
  import { isWildcard } from './pattern.ts';

  const { content }: { content: string } = $props();
</script>

{#if !isWildcard(content)}
  <img src={pieceImage(content)} alt="" draggable="false" />
{:else}
  <svg viewBox="0 0 45 45" aria-hidden="true" stroke="#000" stroke-width="1.5" stroke-linecap="round">
    {#if content === '_'}
      <rect x="9" y="9" width="27" height="27" rx="4" fill="#fff6" stroke-dasharray="3 4" />
    {:else}
      <circle cx="22.5" cy="22.5" r="13.5" fill={content === 'A' ? '#fff' : '#000'} />
      <path
        d="M18.5 19a4 4 0 1 1 5.6 3.7c-1.1.5-1.6 1.1-1.6 2.3m0 4.5v.1"
        fill="none"
        stroke={content === 'A' ? '#000' : '#fff'}
        stroke-width="2.2"
      />
    {/if}
  </svg>
{/if}

<style>
  img,
  svg {
    display: block;
    width: 100%;
    pointer-events: none;
  }
</style>
