<!-- @component For a search that names a theme and finds nothing: a game in which the theme does occur. -->
<script lang="ts">
  import type { Theme } from '../../electron/service/api.ts';
  import { service } from '../app/service.ts';
  import { treeOf } from '../chess/game/tree.ts';
  import { inNotation } from '../state/notation.ts';
  import { replay } from '../state/replay.svelte.ts';
  import { searchInWords } from '../state/run-query.ts';
  import { search } from '../state/search.svelte.ts';
  import { fetchedThemes } from '../state/themes.svelte.ts';
  import { words } from '../state/words.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte.ts';

  const themes = fetchedThemes();
  const theme = $derived(
    themes.all?.find(({ id, query }) =>
      words.active ? id === words.understood?.themes[0] : inNotation(query) === search.text,
    ),
  );

  const boardAndTurn = (fen: string): string => fen.split(' ', 2).join(' ');

  async function show({ id, title, fen }: Theme): Promise<void> {
    const game = await service.call('themes.example', { id });
    const diagram = game.nodes.findIndex((node) => boardAndTurn(node.fen) === boardAndTurn(fen));
    // The example has no players or dates, so other words would keep it from matching.
    if (words.active) searchInWords(title);
    replay.showGame(treeOf(game), diagram);
  }
</script>

{#if theme}
  <Button variant="primary" onclick={() => attempt(() => show(theme))}>Show an example: {theme.title}</Button>
{/if}
