<!-- @component The search: chess words or a query's text, and the ways to one for those who would rather not type. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import CodeXml from '@lucide/svelte/icons/code-xml';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import { onMount, tick } from 'svelte';
  import type { Diagnostic } from '../../engine/cql/syntax/diagnostic.ts';
  import { parseQuery } from '../../engine/cql/syntax/parse.ts';
  import CommandButton from '../app/CommandButton.svelte';
  import { commandItem, registerCommands } from '../app/commands.svelte.ts';
  import { persisted } from '../app/persisted.svelte.ts';
  import { notation } from '../state/notation.ts';
  import { rememberQuery, switchNotation } from '../state/run-query.ts';
  import { search } from '../state/search.svelte.ts';
  import { words } from '../state/words.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { queryCommands, type QueryDialog } from './commands.ts';
  import ComposerDialog from './composer/ComposerDialog.svelte';
  import Problems from './editor/Problems.svelte';
  import QueryEditor from './editor/QueryEditor.svelte';
  import ReferenceDialog from './ReferenceDialog.svelte';
  import SavedDialog from './SavedDialog.svelte';
  import ThemeGallery from './ThemeGallery.svelte';
  import WordBox from './words/WordBox.svelte';
  import WordsOffer from './words/WordsOffer.svelte';

  /** Half a word is not a mistake yet. */
  const CHECK_PAUSE_MS = 450;
  /** A query that has stood this long was meant, and goes into the history. */
  const REMEMBER_PAUSE_MS = 3000;

  const wantsCql = persisted('words.showsCql', false);
  const showsEditor = $derived(wantsCql.current || !words.active);

  let box: WordBox;
  let editor: QueryEditor;
  let dialog = $state<QueryDialog>();
  let checked = $state.raw<{ text: string; diagnostics: Diagnostic[] }>();

  const diagnostics = $derived(checked?.text === search.text ? checked.diagnostics : []);
  const onclose = (): void => (dialog = undefined);

  /** Errors that only show on some game come from the search; the parser finds all others. */
  function diagnose(text: string): Diagnostic[] {
    if (text.trim() === '') return [];
    const { query, diagnostics: found } = parseQuery(text);
    const atRunTime = query && !search.running && !words.active ? (search.failure?.diagnostics ?? []) : [];
    return [...atRunTime.filter(({ severity }) => severity === 'error'), ...found];
  }

  $effect(() => {
    const { text } = search;
    void search.failure;
    const timer = setTimeout(() => (checked = { text, diagnostics: diagnose(text) }), CHECK_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (!search.found?.summary || search.found.query.text !== search.text) return;
    const timer = setTimeout(() => void rememberQuery(), REMEMBER_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  async function focus(): Promise<void> {
    if (!showsEditor) wantsCql.current = true;
    await tick();
    editor.focus();
  }

  onMount(() =>
    registerCommands(queryCommands({ focusWords: () => box.focus(), focus, show: (which) => (dialog = which) })),
  );
</script>

<WordBox bind:this={box}>
  <Button
    variant="quiet"
    icon={CodeXml}
    pressed={wantsCql.current}
    onclick={() => (wantsCql.current = !wantsCql.current)}
  >
    Show the CQL
  </Button>
</WordBox>
<div class="toolbar">
  <CommandButton id="query.themes" icon={LayoutGrid}>Themes</CommandButton>
  <CommandButton id="query.compose" icon={PencilRuler}>Draw</CommandButton>
  <CommandButton id="query.saved" icon={Bookmark}>Saved</CommandButton>
  <span class="spacer"></span>
  {#if showsEditor}
    <Button variant="quiet" pressed={notation.current === 'ascii'} onclick={() => switchNotation('ascii')}>
      ASCII
    </Button>
    <Button variant="quiet" pressed={notation.current === 'unicode'} onclick={() => switchNotation('unicode')}>
      Unicode
    </Button>
    <CommandButton id="query.reference" icon={CircleHelp} />
  {/if}
  <Menu
    label="More about the query"
    icon={Ellipsis}
    items={[
      ...['query.keep', 'query.history'].map(commandItem),
      'separator',
      ...['query.open', 'query.save'].map(commandItem),
    ]}
  />
</div>
<!-- Hidden, it keeps its undo, which brings back a query that words have replaced. -->
<div class="editor" class:hidden={!showsEditor}>
  <QueryEditor bind:this={editor} bind:text={search.text} {diagnostics} />
  {#if diagnostics.some(({ severity }) => severity === 'error')}<WordsOffer text={search.text} />{/if}
  <Problems {diagnostics} onselect={(span) => editor.select(span)} onfix={(fix) => editor.applyFix(fix)} />
</div>

{#if dialog === 'themes'}
  <ThemeGallery {onclose} />
{:else if dialog === 'composer'}
  <ComposerDialog {onclose} />
{:else if dialog === 'reference'}
  <ReferenceDialog {onclose} />
{:else if dialog}
  <SavedDialog bind:tab={dialog} {onclose} />
{/if}

<style>
  .editor {
    display: contents;
  }

  .hidden {
    display: none;
  }

  .toolbar {
    gap: 2px;
    padding: 0 6px;
    container-type: inline-size;
  }

  @container (width < 470px) {
    .toolbar > :global(button:not(.square)) {
      padding: 0 5px;
    }
  }
</style>
