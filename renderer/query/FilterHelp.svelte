<script lang="ts">
  import type { CatalogueEntry } from '../../engine/cql/catalogue/catalogue.ts';
  import Code from '../cql/Code.svelte';
  import Prose from './Prose.svelte';

  const { entry }: { entry: CatalogueEntry } = $props();
</script>

<div>
  <pre><Code text={entry.signature} /></pre>
  <p><Prose text={entry.help} /></p>
  <pre class="example"><Code text={entry.example} /></pre>
</div>

<style>
  div {
    display: grid;
    gap: 6px;
  }

  pre {
    margin: 0;
    white-space: pre-wrap;
  }

  .example {
    padding: 5px 8px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
