<!-- @component Exercises on paper: six diagrams a page, then the solutions. A page fits both A4 and Letter. -->
<script lang="ts">
  import type { Exercise } from '../../electron/service/api.ts';
  import Diagram from '../chess/Diagram.svelte';
  import { insteadOf, originOf, solutionsOf, turnOf, writeLine } from './describe.ts';

  const { title, exercises }: { title: string; exercises: Exercise[] } = $props();

  const ON_A_PAGE = 6;
  const MOST_SOLUTIONS = 3;
  /** More solutions than this need smaller type to stay on one page. */
  const FEW = 24;

  const pages = $derived([...Map.groupBy(exercises, (_, index) => Math.floor(index / ON_A_PAGE))]);
</script>

{#each pages as [page, onPage] (page)}
  <section>
    <header>
      <h1 class="spacer truncate">{title}</h1>
      Name<span class="blank"></span>
    </header>
    {#each onPage as exercise, index (index)}
      <figure>
        <figcaption>
          <strong class="spacer">{page * ON_A_PAGE + index + 1}</strong>
          <span class={['turn', exercise.turn]}></span>
          {turnOf(exercise)}
        </figcaption>
        <Diagram fen={exercise.fen} orientation={exercise.turn} label={turnOf(exercise)} forPaper />
      </figure>
    {/each}
  </section>
{/each}
<header><h1 class="truncate">Solutions: {title}</h1></header>
<ol class:many={exercises.length > FEW}>
  {#each exercises as exercise, index (index)}
    <li>
      <strong class="number">{index + 1}</strong>
      <div>
        <strong>{solutionsOf(exercise).slice(0, MOST_SOLUTIONS).map(writeLine).join(' or ')}</strong>
        {insteadOf(exercise)}
        <p class="origin">{originOf(exercise)}</p>
      </div>
    </li>
  {/each}
</ol>

<style>
  section {
    display: grid;
    grid-template: auto repeat(3, 78mm) / 50% 50%;
    break-after: page;
  }

  header {
    display: flex;
    grid-column: span 2;
    align-items: baseline;
    gap: 2mm;
    height: 12mm;
  }

  h1 {
    font-size: 15pt;
  }

  .blank {
    width: 50mm;
    border-bottom: 0.2mm solid;
  }

  figure {
    width: 64mm;
    margin: 0 auto 2mm;
    border-bottom: 0.2mm dotted;
  }

  figcaption {
    display: flex;
    align-items: center;
    gap: 1.5mm;
    height: 5.5mm;
    padding-left: 3mm;
  }

  .turn {
    width: 3.4mm;
    height: 3.4mm;
    border: 0.3mm solid;
    border-radius: 50%;
  }

  .black {
    background: black;
    print-color-adjust: exact;
  }

  ol {
    margin: 0;
    padding: 0;
    columns: 2;
    column-gap: 6mm;
  }

  li {
    display: grid;
    grid-template-columns: 2.2em minmax(0, 1fr);
    padding-bottom: 0.8em;
    break-inside: avoid;
  }

  .many {
    font-size: 8pt;
    line-height: 1.2;
  }

  .many li {
    padding-bottom: 0.25em;
  }

  .number::after {
    content: ')';
  }

  .origin {
    font-size: 0.85em;
  }

  .many .origin {
    display: inline;
    font-style: italic;
  }
</style>
