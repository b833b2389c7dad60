<script lang="ts">
  import { library } from '../../state/library.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { describeGames, type FoundName } from './find-names.ts';
  import { partSpelling } from './name-actions.ts';

  interface Props {
    found: FoundName;
    isPerson: boolean;
    ticked: boolean;
    ontick: () => void;
  }

  const { found, isPerson, ticked, ontick }: Props = $props();
  const ownSpellings = $derived(found.spellings.filter(({ name }) => library.isOwn(name)));

  async function toggleOwn(): Promise<void> {
    if (ownSpellings.length === 0) await library.setOwn(found.name, true);
    else for (const { name } of ownSpellings) await library.setOwn(name, false);
  }
</script>

<li>
  <div>
    <label class="spacer truncate">
      <input type="checkbox" checked={ticked} onchange={ontick} />
      <strong class="truncate">{found.name}</strong>
    </label>
    <span class="muted">{describeGames(found)}</span>
    {#if isPerson}
      <Button
        variant="quiet"
        label="{found.name} is me"
        pressed={ownSpellings.length > 0}
        disabled={!library.writable}
        onclick={() => attempt(toggleOwn)}
      >
        {ownSpellings.length > 0 ? 'Me' : 'Mark as me'}
      </Button>
    {/if}
  </div>
  {#each found.spellings.length > 1 ? found.spellings : [] as { name, games } (name)}
    <div class="spelling muted">
      <span class="spacer truncate">{name}</span>
      {formatNumber(games)}
      <Button
        variant="quiet"
        label="Part {name}, who is someone else"
        disabled={!library.writable}
        onclick={() => attempt(() => partSpelling(name))}
      >
        Part
      </Button>
    </div>
  {/each}
</li>

<style>
  li {
    --control-height: 26px;
    padding: 4px 0;
    border-bottom: 1px solid var(--border);
  }

  div,
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 26px;
  }

  strong {
    font-weight: 600;
  }

  .spelling {
    padding-left: 28px;
    font-size: var(--text-small);
  }
</style>
