<!-- @component One move of the list. In the main line's columns it also has its evaluation and clock. -->
<script lang="ts">
  import { verdictOn } from '../../chess/game/chances.ts';
  import { clockOf, evaluationOf } from '../../chess/game/comments.ts';
  import { glyphOf, isJudged, nagSuffix } from '../../chess/game/nags.ts';
  import { movePrefix } from '../../chess/game/notation.ts';
  import { formatScore } from '../../chess/score.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { view } from '../view.svelte.ts';

  interface Props {
    node: number;
    matched: boolean;
    numbered?: boolean;
    inColumn?: boolean;
  }

  const { node, matched, numbered = false, inColumn = false }: Props = $props();

  const move = $derived(replay.tree.nodes[node]);
  const nags = $derived(move.nags ?? []);
  const score = $derived(inColumn ? evaluationOf(move.comments) : undefined);
  const clock = $derived(inColumn ? clockOf(move.comments) : undefined);
  const judged = $derived(isJudged(nags));
  const { steadyTree } = $derived(replay.game);
  const verdict = $derived(inColumn && node in steadyTree.nodes ? verdictOn(steadyTree, node) : undefined);
  const label = $derived(
    [
      `${movePrefix(move)} ${move.san}`,
      !judged && verdict?.name,
      ...nags.map((nag) => glyphOf(nag).meaning),
      score && formatScore(score),
      clock && `clock ${clock}`,
      matched && 'match',
    ]
      .filter(Boolean)
      .join(', '),
  );

  function onclick(): void {
    view.autoplay = false;
    replay.goTo(node);
  }
</script>

<button
  type="button"
  tabindex="-1"
  class={{ match: matched, tried: replay.isTried(node), inColumn }}
  aria-current={node === replay.node}
  aria-label={label}
  title={verdict?.name}
  data-verdict={verdict?.name}
  {onclick}
>
  <span class="san">
    {numbered ? movePrefix(move) : ''}{move.san}{judged ? '' : verdict?.symbol}{nagSuffix(nags)}
  </span>
  {#if score}<small>{formatScore(score)}</small>{/if}
  {#if clock}<small class="clock">{clock}</small>{/if}
</button>

<style>
  button {
    min-height: 24px;
    padding: 0 3px;
    border-radius: 4px;
    outline: none;
    text-align: left;
  }

  .inColumn {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 5px;
    padding: 0 4px 0 6px;
    font-weight: 500;
  }

  .inColumn .san {
    flex: auto;
  }

  small {
    color: var(--text-muted);
    font-size: 10.5px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }

  .clock {
    min-width: 26px;
    text-align: right;
  }

  small:not(.clock) {
    color: inherit;
  }

  button:hover {
    background: var(--hover);
  }

  [data-verdict] {
    color: var(--verdict);
  }

  .tried {
    color: var(--warning);
    font-style: italic;
  }

  button.match {
    background: var(--good-soft);
    color: var(--good);
    font-weight: 600;
  }

  .match .san::after {
    content: '';
    display: inline-block;
    width: 5px;
    height: 5px;
    margin-left: 4px;
    border-radius: 50%;
    background: currentColor;
    vertical-align: 2px;
  }

  button[aria-current='true'] {
    --text-muted: var(--on-accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
