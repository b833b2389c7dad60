<!-- @component CQL text in the editor's colours. -->
<script lang="ts">
  import { highlight } from '../../engine/cql/syntax/highlight.ts';
  import { tokenClass } from './token-class.ts';

  const { text }: { text: string } = $props();

  const pieces = $derived(
    highlight(text).map(({ kind, from, to }, index, tokens) => ({
      kind,
      gap: text.slice(index === 0 ? 0 : tokens[index - 1].to, from),
      token: text.slice(from, to),
    })),
  );
</script>

<code>
  {#each pieces as { kind, gap, token }, index (index)}{gap}<span class={tokenClass(kind, token)}>{token}</span>{/each}
</code>
