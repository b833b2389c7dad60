<script lang="ts">
  import Content from './Content.svelte';
  import { contentName } from './pattern.ts';
  import { CONTENTS, DRAGGED_CONTENT, type Tool } from './tools.ts';

  let { tool = $bindable(), contents = CONTENTS }: { tool: Tool; contents?: string[] } = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label="What to place" style:--rows={Math.ceil(contents.length / 2)}>
  {#each contents as content (content)}
    <label
      title="{contentName(content)} ({content})"
      class:wide={content === '_'}
      draggable="true"
      ondragstart={({ dataTransfer }) => dataTransfer?.setData(DRAGGED_CONTENT, content)}
    >
      <input
        type="radio"
        {name}
        aria-label={contentName(content)}
        checked={tool.kind === 'place' && tool.content === content}
        onchange={() => (tool = { kind: 'place', content })}
      />
      <span class="picture"><Content {content} /></span>
      {#if content === '_'}Empty{/if}
    </label>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-auto-flow: column;
    grid-template: repeat(var(--rows), minmax(0, 1fr)) / repeat(2, 46px);
    padding: 2px;
    border-radius: 4px;
    background: #d9d3c7;
    color: #26231f;
  }

  label {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    border-radius: 4px;
    font-size: var(--text-small);
  }

  .wide {
    grid-area: 8 / 1 / auto / span 2;
    padding-right: 8px;
  }

  label:hover {
    background: #fff6;
  }

  label:has(:checked) {
    background: #c9def7;
    box-shadow: inset 0 0 0 2px #1c62b4;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }

  .picture {
    width: 40px;
  }
</style>
