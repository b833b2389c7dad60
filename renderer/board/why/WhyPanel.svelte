<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { describePlace } from '../../chess/game/notation.ts';
  import { pointedFilter } from '../../state/pointed-filter.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { search } from '../../state/search.svelte.ts';
  import { fetchedThemes } from '../../state/themes.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { view } from '../view.svelte.ts';
  import EchoPair from './EchoPair.svelte';
  import { explain, subjectOnBoard } from './explain.ts';
  import { findMatched, imaginedArrows, overviewOf, squaresOf, type Light } from './light.ts';
  import { matchedTheme } from './named-blocks.ts';
  import ReasonList from './ReasonList.svelte';
  import type { Reason } from './reasons.ts';

  const explanation = fetched(() => search.query && subjectOnBoard(search.query), explain);
  /** The last answer stays while the next is on its way, but not when it is about another game. */
  const explained = $derived(explanation.latest?.question.open === replay.game ? explanation.latest.answer : undefined);

  /** The user's own choices of what is unfolded, which last from move to move. */
  const unfolded = new SvelteMap<string, boolean>();
  const pointer = $state<{ hovered?: string; focused?: string }>({});

  function find(reasons: Reason[], key: string): Reason | undefined {
    const next = reasons.find((reason) => `${key}.`.startsWith(`${reason.key}.`));
    return !next || next.key === key ? next : find(next.parts, key);
  }

  const pointedKey = $derived(pointer.hovered ?? pointer.focused);
  const pointed = $derived(explained && pointedKey ? find(explained.reasons, pointedKey) : undefined);

  const ROUTES = ['line', 'path'];
  const matchedReasons = $derived(explained?.matched ? explained.reasons : []);
  const echo = $derived(findMatched(matchedReasons, ['echo']));

  const themes = fetchedThemes();
  const theme = $derived(
    explained?.matched ? matchedTheme(explained.reasons, explained.query.text, themes.all ?? []) : undefined,
  );

  const light = $derived.by((): Light | undefined => {
    if (explained?.position.fen !== replay.position.fen) return undefined;
    const route = pointed ? (ROUTES.includes(pointed.kind) ? pointed : undefined) : findMatched(matchedReasons, ROUTES);
    const speculation = pointed ?? findMatched(matchedReasons, ['speculation']);
    // Unless it is pointed at, a move imagined in another position would start from the wrong board.
    const imagined = pointed || speculation?.elsewhere === undefined ? imaginedArrows(speculation) : undefined;
    const arrows = route ? explained.arrowsOf(route) : imagined;
    if (!pointed) return { ...overviewOf(explained.reasons), arrows };
    const elsewhere = pointed.elsewhere === undefined ? undefined : explained.positions[pointed.elsewhere];
    return { squares: squaresOf(pointed), outside: pointed.outside, elsewhere, arrows };
  });

  $effect(() => {
    view.light = light;
    pointedFilter.span = explained?.query.text === search.text ? pointed?.span : undefined;
    return () => (view.light = pointedFilter.span = undefined);
  });

  $effect(() => {
    void search.query;
    unfolded.clear();
    pointer.hovered = pointer.focused = undefined;
  });
</script>

{#if explanation.failure}
  <EmptyState error title="This position cannot be explained" text={explanation.failure} />
{:else if explained}
  <p class="verdict" role="status">
    {#if explained.skipped}
      <span class="muted">{explained.skipped}</span>
    {:else}
      <strong class:matched={explained.matched}>{explained.matched ? (theme?.title ?? 'Matches') : 'No match'}</strong>
      <span class="muted">{describePlace(explained.position)}</span>
    {/if}
  </p>
  <div class="reasons">
    {#if theme}<p class="sentence">{theme.sentence}</p>{/if}
    {#if echo}<EchoPair {echo} {explained} />{/if}
    <ReasonList
      reasons={explained.reasons}
      positions={explained.positions}
      {unfolded}
      onpoint={(by, key) => (pointer[by] = key)}
    />
  </div>
{/if}

<style>
  .verdict {
    padding: 6px 10px 4px;
  }

  strong {
    color: var(--danger);
    font-weight: 600;
  }

  .matched {
    color: var(--good);
  }

  .sentence {
    padding: 0 6px 6px;
    font-size: var(--text-small);
  }

  .reasons {
    padding: 0 4px 8px;
    overflow: hidden auto;
  }
</style>
