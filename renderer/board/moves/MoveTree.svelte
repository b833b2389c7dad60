<script lang="ts">
  import { proseOf } from '../../chess/game/comments.ts';
  import { glyphOf, nagSuffix } from '../../chess/game/nags.ts';
  import { isWhiteMove, movePrefix } from '../../chess/game/notation.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import type { Matches } from '../matches.ts';
  import { view } from '../view.svelte.ts';
  import { layOutMoves } from './rows.ts';

  const DEEPEST_INDENT = 6;

  const { matches }: { matches: Matches } = $props();

  let list: HTMLElement;
  const nodes = $derived(replay.tree.nodes);
  const matched = $derived(new Set(matches.nodes));
  const commented = {
    before: (node: number): boolean => proseOf(nodes[node].commentsBefore) !== '',
    after: (node: number): boolean => proseOf(nodes[node].comments) !== '' || matches.comments.has(node),
  };
  const rows = $derived(layOutMoves(replay.tree, commented));

  function labelOf(node: number): string {
    const move = nodes[node];
    const remarks = (move.nags ?? []).map((nag) => glyphOf(nag).meaning);
    return [`${movePrefix(move)} ${move.san}`, ...remarks, ...(matched.has(node) ? ['match'] : [])].join(', ');
  }

  function choose(node: number): void {
    view.autoplay = false;
    replay.goTo(node);
  }

  function middleOf(element: HTMLElement): number {
    const { top, height } = element.getBoundingClientRect();
    return top + height / 2;
  }

  $effect(() => {
    void [replay.node, rows];
    const current = list.querySelector<HTMLElement>('[aria-current="true"]');
    list.scrollTop = current ? list.scrollTop + middleOf(current) - middleOf(list) : 0;
    if (list.contains(document.activeElement)) (current ?? list).focus({ preventScroll: true });
  });
</script>

{#snippet move(node: number, numbered = false)}
  <button
    type="button"
    tabindex="-1"
    class={{ match: matched.has(node), tried: replay.isTried(node) }}
    aria-current={node === replay.node}
    aria-label={labelOf(node)}
    onclick={() => choose(node)}
  >
    {numbered ? movePrefix(nodes[node]) : ''}{nodes[node].san}{nagSuffix(nodes[node].nags)}
  </button>
{/snippet}

{#snippet commentsAfter(node: number)}
  {proseOf(nodes[node].comments)}
  {#if matches.comments.has(node)}<span class="from-query">{matches.comments.get(node)}</span>{/if}
{/snippet}

<!-- One tab stop for the whole list, in which the arrow keys move; it scrolls, so it has to take the focus. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div bind:this={list} class="moves" role="group" aria-label="Moves" tabindex="0">
  {#key replay.game}
    {#each rows as row, index (index)}
      {#if row.kind === 'pair'}
        <div class="pair">
          <span class="number muted">{row.number}</span>
          {#if row.white}{@render move(row.white)}{:else}<span class="gap muted">…</span>{/if}
          {#if row.black}{@render move(row.black)}{/if}
        </div>
      {:else if row.kind === 'comment'}
        <p class="aside comment">
          {#if row.before}{proseOf(nodes[row.node].commentsBefore)}{:else}{@render commentsAfter(row.node)}{/if}
        </p>
      {:else}
        <p class="aside variation" class:opens={row.opens} style:--depth={Math.min(row.depth, DEEPEST_INDENT)}>
          {#each row.nodes as node, at (node)}
            {#if commented.before(node)}<span class="comment">{proseOf(nodes[node].commentsBefore)}</span>{/if}
            {@render move(node, at === 0 || isWhiteMove(nodes[node]) || commented.after(row.nodes[at - 1]))}
            {#if commented.after(node)}<span class="comment">{@render commentsAfter(node)}</span>{/if}
          {/each}
        </p>
      {/if}
    {:else}
      <p class="none muted">{replay.editing ? 'Play the first move on the board.' : 'No moves'}</p>
    {/each}
  {/key}
</div>

<style>
  .moves {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }

  .pair {
    display: grid;
    grid-template-columns: 30px minmax(0, 1fr) minmax(0, 1fr);
    align-items: center;
    padding: 1px 3px 1px 0;
  }

  .number {
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  button {
    min-height: 24px;
    padding: 0 3px;
    border-radius: 4px;
    outline: none;
    text-align: left;
  }

  .pair button,
  .gap {
    padding: 0 6px;
    font-weight: 500;
  }

  button:hover {
    background: var(--hover);
  }

  .tried {
    color: var(--warning);
    font-style: italic;
  }

  button.match {
    background: var(--good-soft);
    color: var(--good);
    font-weight: 600;
  }

  .match::after {
    content: '';
    display: inline-block;
    width: 5px;
    height: 5px;
    margin-left: 4px;
    border-radius: 50%;
    background: currentColor;
    vertical-align: 2px;
  }

  button[aria-current='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }

  .aside {
    padding: 3px 8px;
    background: var(--surface-sunken);
    font-size: var(--text-small);
  }

  .comment {
    color: var(--text-muted);
  }

  .from-query {
    color: var(--good);
  }

  .variation {
    position: relative;
    padding: 0 4px 0 calc(4px + var(--depth) * 10px);
  }

  .opens::before {
    content: '';
    position: absolute;
    top: 4px;
    left: calc(var(--depth) * 10px - 3px);
    width: 6px;
    height: 9px;
    border: solid var(--border-strong);
    border-width: 0 0 1.5px 1.5px;
    border-bottom-left-radius: 3px;
  }

  .none {
    padding: 16px;
    text-align: center;
  }
</style>
