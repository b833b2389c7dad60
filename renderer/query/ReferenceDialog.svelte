<script lang="ts">
  import { CATALOGUE } from '../../engine/cql/catalogue/catalogue.ts';
  import { runComposed } from '../state/run-query.ts';
  import Button from '../ui/Button.svelte';
  import Browser from './Browser.svelte';
  import FilterHelp from './FilterHelp.svelte';

  const { onclose }: { onclose: () => void } = $props();

  function tryExample(example: string): void {
    runComposed(example);
    onclose();
  }
</script>

<Browser
  title="CQL filters"
  searchLabel="Search the filters"
  width={860}
  items={CATALOGUE}
  textOf={({ name, aliases, help }) => [name, ...aliases, help].join(' ')}
  {onclose}
>
  {#snippet group(entries)}
    {#each entries as entry (entry)}
      <div>
        <FilterHelp {entry} />
        <Button variant="quiet" label="Try the example of {entry.name}" onclick={() => tryExample(entry.example)}>
          Try
        </Button>
      </div>
    {/each}
  {/snippet}
</Browser>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 8px;
    padding: 12px 8px;
    border-top: 1px solid var(--border);
  }
</style>
