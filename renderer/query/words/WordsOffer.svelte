<!-- @component Offers to search for what is no CQL, if it is all chess words. -->
<script lang="ts">
  import { fetched } from '../../app/fetched.svelte.ts';
  import { service } from '../../app/service.ts';
  import { searchInWords } from '../../state/run-query.ts';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';

  const { text }: { text: string } = $props();
  const LONGEST = 500;

  const read = fetched(
    () => (text.length <= LONGEST ? text.trim().replace(/\s+/g, ' ') : undefined),
    (words, signal) => service.call('words.understand', { text: words }, { signal }),
  );
</script>

{#if read.latest && read.latest.answer.chips.length > 0 && read.latest.answer.problems.length === 0}
  {@const { question, answer } = read.latest}
  <div>
    <Banner text="This is not CQL, but it reads as chess words: {answer.chips.map((chip) => chip.text).join(' · ')}">
      <Button variant="primary" onclick={() => searchInWords(question)}>Search in words</Button>
    </Banner>
  </div>
{/if}

<style>
  div {
    flex: none;
    padding: 0 8px 6px;
  }
</style>
