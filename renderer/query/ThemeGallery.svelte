<script lang="ts">
  import type { Theme } from '../../electron/service/api.ts';
  import Diagram from '../chess/Diagram.svelte';
  import { runComposed, searchInWords } from '../state/run-query.ts';
  import { fetchedThemes } from '../state/themes.svelte.ts';
  import { words } from '../state/words.svelte.ts';
  import Browser from './Browser.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const themes = fetchedThemes();

  function choose({ title, query }: Theme): void {
    if (words.active) searchInWords(words.replacing('idea', title));
    else runComposed(query);
    onclose();
  }
</script>

<Browser
  title="Themes"
  searchLabel="Search the themes"
  width={1080}
  items={themes.all}
  error={themes.failure}
  textOf={({ title, sentence }) => `${title} ${sentence}`}
  {onclose}
>
  {#snippet group(members)}
    <ul>
      {#each members as theme (theme.id)}
        <li>
          <button type="button" onclick={() => choose(theme)}>
            <Diagram
              fen={theme.fen}
              drawings={theme.arrows.map(({ from, to }) => ({ orig: from, dest: to }))}
              label=""
            />
            <strong>{theme.title}</strong>
            <span class="muted">{theme.sentence}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/snippet}
</Browser>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
    gap: 4px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  /* Cards out of sight are not drawn, which makes the gallery quick to open. */
  li {
    content-visibility: auto;
    contain-intrinsic-size: auto 280px;
  }

  button {
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    padding: 8px;
    border-radius: var(--radius-large);
    outline-offset: -2px;
    text-align: left;
  }

  button:hover {
    background: var(--hover);
  }

  strong {
    margin: 8px 0 2px;
    font-weight: 600;
  }

  span {
    font-size: var(--text-small);
  }
</style>
