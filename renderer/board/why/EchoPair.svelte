<!-- @component The two positions of an echo, side by side. -->
<script lang="ts">
  import Diagram from '../../chess/Diagram.svelte';
  import { describePlacement } from '../../chess/placement.ts';
  import PlaceLink from '../PlaceLink.svelte';
  import { orientation } from '../view.svelte.ts';
  import type { Explained } from './explain.ts';
  import { overviewOf } from './light.ts';
  import type { Reason } from './reasons.ts';

  const { echo, explained }: { echo: Reason; explained: Explained } = $props();

  const telling = $derived(echo.parts.slice(0, 1));
  const sides = $derived([
    { name: 'Source', elsewhere: echo.elsewhere },
    { name: 'Target', elsewhere: telling.at(0)?.elsewhere },
  ]);
</script>

<div role="group" aria-label="The echo’s two positions">
  {#each sides as { name, elsewhere } (name)}
    {@const id = elsewhere ?? explained.id}
    {@const { fen } = explained.positions[id]}
    <figure>
      <Diagram
        {fen}
        orientation={orientation.current}
        highlights={overviewOf(telling, elsewhere).squares}
        label={describePlacement(fen)}
      />
      <figcaption><span class="muted">{name}</span> <PlaceLink node={explained.order[id]} /></figcaption>
    </figure>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 220px));
    gap: 8px;
    padding: 2px 6px 6px;
  }

  figure {
    margin: 0;
  }

  figcaption {
    padding-top: 3px;
    font-size: var(--text-small);
    text-align: center;
  }
</style>
