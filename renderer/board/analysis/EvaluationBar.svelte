<script lang="ts">
  import { whiteShare } from '../../chess/score.ts';
  import { orientation } from '../view.svelte.ts';
  import { analysis } from './analysis.svelte.ts';

  const score = $derived(analysis.latest?.lines[0]?.score);
</script>

<div class={['bar', orientation.current]} class:idle={!score}>
  <div style:height="{(score ? whiteShare(score) : 0.5) * 100}%"></div>
</div>

<style>
  .bar {
    position: absolute;
    inset: 0 -9px 0 auto;
    display: flex;
    flex-direction: column-reverse;
    width: 6px;
    overflow: hidden;
    border-radius: 3px;
    outline: 1px solid var(--border-strong);
    background: var(--black-wins);
  }

  .bar.black {
    flex-direction: column;
  }

  .idle {
    opacity: 0.3;
  }

  .bar div {
    background: var(--white-wins);
    transition: height 0.5s;
  }
</style>
