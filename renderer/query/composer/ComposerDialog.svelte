<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import MoveUpRight from '@lucide/svelte/icons/move-up-right';
  import Swords from '@lucide/svelte/icons/swords';
  import { shortcutOf } from '../../app/keys.ts';
  import { persisted } from '../../app/persisted.svelte.ts';
  import Palette from '../../chess/pattern/Palette.svelte';
  import { EMPTY_PATTERN, type Pattern } from '../../chess/pattern/pattern.ts';
  import PatternBoard from '../../chess/pattern/PatternBoard.svelte';
  import { hintFor, type Tool } from '../../chess/pattern/tools.ts';
  import { parsePlacement } from '../../chess/placement.ts';
  import Code from '../../cql/Code.svelte';
  import { replay } from '../../state/replay.svelte.ts';
  import { inNotation } from '../../state/notation.ts';
  import { runComposed } from '../../state/run-query.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import PatternOptions from './PatternOptions.svelte';
  import { writeCql } from './write-cql.ts';

  const { onclose }: { onclose: () => void } = $props();

  const OTHER_TOOLS = [
    { kind: 'attack', icon: Swords, caption: 'Attack arrow' },
    { kind: 'move', icon: MoveUpRight, caption: 'Move arrow' },
    { kind: 'erase', icon: Eraser, caption: 'Eraser' },
  ] as const;

  const pattern = persisted<Pattern>('composer.pattern', EMPTY_PATTERN);
  let tool = $state.raw<Tool>({ kind: 'place', content: 'N' });
  let arrowStart = $state<string>();

  const query = $derived(writeCql(pattern.current));

  $effect(() => {
    void tool;
    arrowStart = undefined;
  });

  function takeFromBoard(): void {
    const squares = Object.fromEntries(parsePlacement(replay.position.fen));
    pattern.current = { ...pattern.current, squares, arrows: [] };
    tool = { kind: 'erase' };
  }

  function search(): void {
    runComposed(query);
    onclose();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (query && shortcutOf(event) === 'Mod+Enter') search();
  }
</script>

<svelte:window {onkeydown} />

<Dialog title="Draw a query" width={980} {onclose}>
  <div class="composer">
    <div class="drawing">
      <Palette bind:tool />
      <PatternBoard bind:pattern={pattern.current} bind:arrowStart {tool} />
      <div class="tools">
        {#each OTHER_TOOLS as { kind, icon, caption } (kind)}
          <Button {icon} pressed={tool.kind === kind} onclick={() => (tool = { kind })}>{caption}</Button>
        {/each}
      </div>
      <p class="muted" role="status">{hintFor(tool, arrowStart)}</p>
    </div>
    <div class="options">
      <PatternOptions bind:pattern={pattern.current} />
      <!-- It may scroll, so the keyboard has to reach it. -->
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="query" role="group" aria-label="The query that this writes" tabindex="0">
        {#if query}
          <pre><Code text={inNotation(query)} /></pre>
        {:else}
          <span class="muted">The query appears here as you draw.</span>
        {/if}
      </div>
    </div>
  </div>
  {#snippet footer()}
    <Button onclick={takeFromBoard}>Take the board’s position</Button>
    <Button onclick={() => (pattern.current = EMPTY_PATTERN)}>Clear</Button>
    <span class="spacer"></span>
    <Button variant="primary" disabled={!query} onclick={search}>Search</Button>
  {/snippet}
</Dialog>

<style>
  .composer {
    display: flex;
    gap: 24px;
  }

  .drawing {
    display: grid;
    grid-template-columns: auto auto;
    gap: 8px;
  }

  .tools {
    display: grid;
    grid-column: 2;
    grid-template-columns: repeat(3, 1fr);
    gap: 6px;
  }

  p {
    grid-column: span 2;
    font-size: var(--text-small);
    text-align: right;
  }

  .options {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 12px;
    min-width: 0;
  }

  .query {
    flex: 1 1 0;
    min-height: 0;
    padding: 8px 10px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    outline-offset: -2px;
  }

  pre {
    margin: 0;
  }
</style>
