<!-- @component What the words were taken to mean, and those that mean nothing. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Chip } from '../../../electron/service/api.ts';
  import { searchInWords } from '../../state/run-query.ts';
  import { words } from '../../state/words.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuEntry } from '../../ui/menu.ts';

  /** A word that ends at `unfinishedAt` is still being typed, so it is no fault yet. */
  const { unfinishedAt, children }: { unfinishedAt?: number; children: Snippet } = $props();

  const chips = $derived(words.understood?.chips ?? []);
  const problems = $derived(
    (words.understood?.problems ?? []).filter(
      ({ span }) =>
        unfinishedAt === undefined || (span.to !== unfinishedAt && span.to !== words.understood?.text.length),
    ),
  );

  function meaningsOf({ text, key, alternatives }: Chip): MenuEntry[] {
    const others = alternatives.map(({ text: label, choice }) => ({
      label,
      checked: false,
      run: () => searchInWords(words.text, { [key]: choice }),
    }));
    return [{ label: text, checked: true, run: () => {} }, ...others];
  }
</script>

<div class="line">
  <ul aria-label="Understood">
    {#each chips as chip, index (index)}
      <li class="chip">
        {#if chip.alternatives.length > 0}
          <Menu label="Other meanings of “{chip.text}”" items={meaningsOf(chip)}>
            <span class="truncate">{chip.text}</span>
          </Menu>
        {:else}
          <span class="text truncate" title={chip.text}>{chip.text}</span>
        {/if}
        <button type="button" class="remove" aria-label="Remove {chip.text}" onclick={() => words.remove(chip.span)}>
          <X size={12} />
        </button>
      </li>
    {/each}
  </ul>
  {@render children()}
</div>
<div class="problems" role="status" aria-label="Not understood">
  {#if words.failure}<p><TriangleAlert size={15} />{words.failure}</p>{/if}
  {#each problems as { message, span }, index (index)}
    <p>
      <TriangleAlert size={15} />
      <span class="spacer">{message} The search goes without it.</span>
      <Button onclick={() => words.remove(span)}>Remove</Button>
    </p>
  {/each}
</div>

<style>
  .line {
    display: flex;
    align-items: start;
    gap: 4px;
    padding-top: 6px;
    font-size: var(--text-small);
  }

  .line > :global(button),
  .chip > :global(button) {
    height: 26px;
  }

  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 4px;
    min-width: 0;
    max-height: 90px;
    margin: 0;
    padding: 0;
    overflow-y: auto;
  }

  .chip {
    display: flex;
    align-items: center;
    max-width: 100%;
    border-radius: 13px;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }

  .chip > :global(button[aria-haspopup]) {
    flex: 0 1 auto;
    gap: 2px;
    min-width: 0;
    padding: 0 2px 0 10px;
    border-radius: 13px 0 0 13px;
    color: inherit;
    outline-offset: -2px;
  }

  .text {
    padding-left: 10px;
  }

  .remove {
    display: grid;
    flex: 0 0 24px;
    place-items: center;
    border-radius: 0 13px 13px 0;
    outline-offset: -2px;
  }

  .remove:hover {
    color: var(--text);
  }

  .problems {
    max-height: 14vh;
    overflow-y: auto;
  }

  p {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-top: 6px;
    padding: 4px 4px 4px 10px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    overflow-wrap: anywhere;
  }

  p > :global(svg) {
    color: var(--warning);
  }
</style>
