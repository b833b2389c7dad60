<!-- @component The moves of one game. Mount it anew for another. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { tick, untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { proseOf } from '../../chess/game/comments.ts';
  import { isWhiteMove, writeMove } from '../../chess/game/notation.ts';
  import { ROOT, variationStart } from '../../chess/game/tree.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { countOf } from '../../ui/format.ts';
  import NearView from '../../ui/NearView.svelte';
  import type { Matches } from '../matches.ts';
  import PlaceLink from '../PlaceLink.svelte';
  import { foldsVariations } from '../view.svelte.ts';
  import Move from './Move.svelte';
  import { DEEPEST_INDENT, layOutMoves, showsNode, type Row } from './rows.ts';

  const ROWS_IN_BLOCK = 50;
  const ROW_HEIGHT = 26;

  const { matches }: { matches: Matches } = $props();

  let list = $state<HTMLElement>();
  const nodes = $derived(replay.tree.nodes);
  const matched = $derived(new Set(matches.nodes));
  const commented = {
    before: (node: number): boolean => proseOf(nodes[node].commentsBefore) !== '',
    after: (node: number): boolean => proseOf(nodes[node].comments) !== '' || matches.comments.has(node),
  };

  /** The first moves of the variations that are not as `foldsVariations` says. */
  const exceptions = new SvelteSet<number>();
  const isFolded = (start: number): boolean => exceptions.has(start) !== foldsVariations.current;

  function toggle(start: number): void {
    if (!exceptions.delete(start)) exceptions.add(start);
  }

  /** A keystroke changes the rows only when it gives a move its first comment, or takes its last. */
  const shape = $derived(replay.hasTriedMoves ? replay.tree : replay.game.steadyTree);
  const typedIn = $derived(replay.editing && `${commented.before(replay.node)} ${commented.after(replay.node)}`);

  const allRows = $derived.by(() => {
    void [shape, typedIn, matches.comments, foldsVariations.current, [...exceptions]];
    return untrack(() => layOutMoves(replay.tree, commented, isFolded));
  });
  const blockOf = (row: number): number => Math.floor(row / ROWS_IN_BLOCK);
  const blocks = $derived([...Map.groupBy(allRows, (_, row) => blockOf(row)).values()]);
  const currentRow = $derived(allRows.findIndex((row) => showsNode(row, replay.node)));
  /** An edit may move the current row, and the list follows it; folding by hand leaves the list where it is. */
  const rowWhileEditing = $derived(replay.editing && currentRow);
  const remarkCount = $derived(matches.comments.size);

  $effect.pre(() => {
    void foldsVariations.current;
    untrack(() => exceptions.clear());
  });

  // The variations round the position on the board open as it comes into them.
  $effect.pre(() => {
    void foldsVariations.current;
    const { node } = replay;
    untrack(() => {
      const above = (at: number): number | undefined =>
        at === ROOT ? undefined : variationStart(replay.tree, nodes[at].parent);
      for (let start = above(node); start !== undefined; start = above(start)) if (isFolded(start)) toggle(start);
    });
  });

  function middleOf(element: HTMLElement): number {
    const { top, height } = element.getBoundingClientRect();
    return top + height / 2;
  }

  function showCurrent(): void {
    if (!list) return;
    const current = list.querySelector<HTMLElement>('[aria-current="true"]');
    list.scrollTop = current ? list.scrollTop + middleOf(current) - middleOf(list) : 0;
    if (list.contains(document.activeElement)) (current ?? list).focus({ preventScroll: true });
  }

  $effect(() => {
    void [replay.node, remarkCount, foldsVariations.current, rowWhileEditing];
    void tick().then(showCurrent);
  });
</script>

{#snippet commentsAfter(node: number)}
  {proseOf(nodes[node].comments)}
  {#if matches.comments.has(node)}
    <span class="from-query">
      {#each matches.comments.get(node) ?? [] as phrase, index (index)}
        {#if typeof phrase === 'number'}<PlaceLink node={phrase} />{:else}{phrase}{/if}
      {/each}
    </span>
  {/if}
{/snippet}

{#snippet variation({ depth, opens, nodes: line, hidden }: Row & { kind: 'variation' })}
  {@const [start] = line}
  <p class="aside variation" style:--depth={Math.min(depth, DEEPEST_INDENT)}>
    {#if opens && nodes[start].children.length > 0}
      <button
        type="button"
        tabindex="-1"
        class="fold muted"
        aria-label="The variation from {writeMove(nodes[start])}"
        aria-expanded={!hidden}
        onclick={() => toggle(start)}
      >
        <ChevronRight size={12} />
      </button>
    {:else if opens}
      <span class="fold muted" aria-hidden="true">·</span>
    {/if}
    {#each line as node, at (node)}
      {#if commented.before(node)}<span class="comment">{proseOf(nodes[node].commentsBefore)}</span>{/if}
      <Move
        {node}
        matched={matched.has(node)}
        numbered={at === 0 || isWhiteMove(nodes[node]) || commented.after(line[at - 1])}
      />
      {#if !hidden && commented.after(node)}<span class="comment">{@render commentsAfter(node)}</span>{/if}
    {/each}
    {#if hidden}
      {@const found = hidden.filter((node) => matched.has(node)).length}
      <button
        type="button"
        tabindex="-1"
        class="rest muted"
        aria-current={hidden.includes(replay.node)}
        onclick={() => toggle(start)}
      >
        … {hidden.length} more{#if found > 0}<span class="from-query">, {countOf(found, 'match', 'matches')}</span>{/if}
      </button>
    {/if}
  </p>
{/snippet}

<!-- One tab stop for the whole list, in which the arrow keys move; it scrolls, so it has to take the focus. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div bind:this={list} class="moves" role="group" aria-label="Moves" tabindex="0">
  {#each blocks as rows, block (block)}
    <NearView estimate={rows.length * ROW_HEIGHT} needed={Math.abs(block - blockOf(currentRow)) <= 1}>
      {#each rows as row, index (index)}
        {#if row.kind === 'pair'}
          <div class="pair">
            <span class="number muted">{row.number}</span>
            {#if row.white}<Move node={row.white} matched={matched.has(row.white)} inColumn />{:else}<span
                class="gap muted"
              >
                …
              </span>{/if}
            {#if row.black}<Move node={row.black} matched={matched.has(row.black)} inColumn />{/if}
          </div>
        {:else if row.kind === 'comment'}
          <p class="aside comment">
            {#if row.before}{proseOf(nodes[row.node].commentsBefore)}{:else}{@render commentsAfter(row.node)}{/if}
          </p>
        {:else}
          {@render variation(row)}
        {/if}
      {/each}
    </NearView>
  {:else}
    <p class="none muted">{replay.editing ? 'Play the first move on the board.' : 'No moves'}</p>
  {/each}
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

  .gap {
    padding: 0 6px;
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
    padding: 0 4px 0 calc(8px + var(--depth) * 10px);
  }

  .fold {
    position: absolute;
    top: 0;
    left: calc(var(--depth) * 10px - 10px);
    display: grid;
    place-content: center;
    width: 18px;
    height: 24px;
  }

  .fold[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }

  .rest {
    min-height: 24px;
    padding: 0 3px;
    border-radius: 4px;
    outline: none;
  }

  button:hover {
    color: var(--text);
  }

  .rest[aria-current='true'] {
    background: var(--accent-soft);
  }

  .none {
    padding: 16px;
    text-align: center;
  }
</style>
