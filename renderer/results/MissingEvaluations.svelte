<!-- @component For a search that reads evaluations: how many of its games lack them, and the review that adds them. -->
<script lang="ts">
  import { fetched } from '../app/fetched.svelte.ts';
  import { service } from '../app/service.ts';
  import { canReview, reviewGames } from '../list/review.svelte.ts';
  import { library } from '../state/library.svelte.ts';
  import { search } from '../state/search.svelte.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { countOf, formatNumber } from '../ui/format.ts';
  import { attempt } from '../ui/toasts.svelte.ts';
  import { readsEvaluations } from './reads-evaluations.ts';

  const isNeeded = $derived(search.query !== undefined && readsEvaluations(search.query.text));
  const counted = fetched(
    () => (isNeeded ? { view: search.view, revision: library.revision } : undefined),
    ({ view }, signal) => service.call('games.unreviewed', { view }, { signal }),
  );
</script>

{#if counted.latest && counted.latest.answer.lacking > 0}
  {@const { question, answer } = counted.latest}
  <Banner
    text="This search needs evaluations, which {formatNumber(answer.lacking)} of {countOf(
      answer.games,
      'game',
    )} {answer.lacking === 1 ? 'lacks' : 'lack'}."
  >
    <Button disabled={!canReview()} onclick={() => attempt(() => reviewGames({ view: question.view }))}>Review</Button>
  </Banner>
{/if}
