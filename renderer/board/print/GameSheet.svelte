<!-- @component A game on paper, with its annotations. -->
<script lang="ts">
  import Diagram from '../../chess/Diagram.svelte';
  import { drawingsOf } from '../../chess/game/comments.ts';
  import { describePlace } from '../../chess/game/notation.ts';
  import type { GameTree } from '../../chess/game/tree.ts';
  import { sideToMove, type Side } from '../../chess/placement.ts';
  import { capitalised } from '../../ui/format.ts';
  import { headingOf, type Described } from '../heading.ts';
  import { DEEPEST_INDENT } from '../moves/rows.ts';
  import { paragraphsOf } from './paragraphs.ts';

  const { tree, game, orientation }: { tree: GameTree; game: Described; orientation: Side } = $props();
  const { players, outcome, opening, details } = $derived(headingOf(tree, game));
</script>

<header>
  <h1>{players.map(({ name, rating }) => (rating ? `${name} (${rating})` : name)).join(' – ')}</h1>
  <p>{[outcome, details].filter(Boolean).join(' · ')}</p>
  {#if opening}<p>{opening.eco} {opening.name}</p>{/if}
</header>
<article>
  {#each paragraphsOf(tree) as paragraph, index (index)}
    {#if paragraph.kind === 'diagram'}
      {@const position = tree.nodes[paragraph.node]}
      {@const label = capitalised(position.san ? describePlace(position) : `${sideToMove(position.fen)} to move`)}
      <figure>
        <Diagram fen={position.fen} drawings={drawingsOf(position.comments)} {orientation} {label} forPaper />
        <figcaption>{label}</figcaption>
      </figure>
    {:else if paragraph.kind === 'variation'}
      <p class="variation" class:opens={paragraph.opens} style:--depth={Math.min(paragraph.depth, DEEPEST_INDENT)}>
        {#each paragraph.parts as { text, isComment }, at (at)}<span class:isComment>{`${text} `}</span>{/each}
      </p>
    {:else}
      <p class={paragraph.kind}>{paragraph.text}</p>
    {/if}
  {/each}
  {#if !game.study}<p class="moves">{outcome}</p>{/if}
</article>

<style>
  header {
    margin-bottom: 5mm;
    padding-bottom: 2mm;
    border-bottom: 0.3mm solid;
  }

  h1 {
    font-size: 15pt;
  }

  article {
    columns: 2;
    column-gap: 9mm;
  }

  article p {
    margin-bottom: 1.2mm;
  }

  .moves {
    font-weight: 700;
  }

  .variation {
    padding-left: calc(var(--depth) * 4mm);
    font-size: 9pt;
    font-weight: 550;
  }

  .opens::before {
    content: '–';
    display: inline-block;
    width: 3mm;
    margin-left: -3mm;
  }

  .isComment {
    font-weight: 400;
  }

  figure {
    width: 58mm;
    margin: 0 auto;
    padding: 2mm 0 3mm;
    font-size: 8.5pt;
    text-align: center;
    break-inside: avoid;
  }
</style>
