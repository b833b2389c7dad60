<script lang="ts">
  import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
  import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
  import { bracketMatching } from '@codemirror/language';
  import { setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
  import { EditorState } from '@codemirror/state';
  import { EditorView, keymap, lineNumbers, placeholder, tooltips } from '@codemirror/view';
  import { onMount } from 'svelte';
  import type { Diagnostic, Fix } from '../../../engine/cql/syntax/diagnostic.ts';
  import type { Span } from '../../../engine/cql/syntax/tree.ts';
  import { pointedFilter } from '../../state/pointed-filter.svelte.ts';
  import Prose from '../Prose.svelte';
  import { assistance, render } from './assistance.ts';
  import { colouring, pointAt } from './colouring.ts';
  import { theme } from './theme.ts';

  interface Props {
    text: string;
    /** Of exactly this text. */
    diagnostics: readonly Diagnostic[];
  }

  let { text = $bindable(), diagnostics }: Props = $props();

  /** The window has a use for these. */
  const LEFT_TO_WINDOW = ['Mod-Enter', 'Alt-ArrowUp', 'Alt-ArrowDown', 'Escape'];
  const LANGUAGE = { commentTokens: { line: '//' }, closeBrackets: { brackets: ['(', '{', '"'] } };

  let element: HTMLElement;
  let editor: EditorView;

  export function focus(): void {
    editor.focus();
  }

  export function select({ from, to }: Span): void {
    editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    editor.focus();
  }

  export function applyFix({ edits }: Fix): void {
    editor.dispatch({ changes: edits, annotations: isolateHistory.of('full') });
    editor.focus();
  }

  function markOf({ span, severity, message, fix }: Diagnostic): Mark {
    const { length } = editor.state.doc;
    return {
      from: Math.min(span.from, length),
      to: Math.min(span.to, length),
      severity: severity === 'notice' ? 'info' : severity,
      message,
      renderMessage: () => render(Prose, { text: message }).dom,
      actions: fix && [{ name: fix.label.replaceAll('`', ''), apply: () => applyFix(fix) }],
    };
  }

  onMount(() => {
    editor = new EditorView({
      parent: element,
      doc: text,
      extensions: [
        theme,
        colouring,
        assistance,
        lineNumbers(),
        history(),
        bracketMatching(),
        closeBrackets(),
        tooltips({ parent: element.closest<HTMLElement>('main') ?? document.body }),
        placeholder('Or write CQL, such as  Nf5 kg8'),
        EditorView.lineWrapping,
        EditorState.languageData.of(() => [LANGUAGE]),
        EditorView.contentAttributes.of({ 'aria-label': 'Query', tabindex: '0' }),
        keymap.of([
          { key: 'Tab', run: acceptCompletion },
          // Out of the text, the plain keys belong to the board again.
          { key: 'Escape', run: ({ contentDOM }) => (contentDOM.blur(), true) },
          ...closeBracketsKeymap,
          ...defaultKeymap.filter(({ key = '' }) => !LEFT_TO_WINDOW.includes(key)),
          ...historyKeymap,
        ]),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) text = state.doc.toString();
        }),
      ],
    });
    return () => editor.destroy();
  });

  $effect(() => {
    const { doc } = editor.state;
    if (text === doc.toString()) return;
    editor.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      effects: EditorView.scrollIntoView(0, { y: 'start', yMargin: 8 }),
      annotations: isolateHistory.of('full'),
    });
  });

  $effect(() => {
    // The list of problems takes its room from the text, and must not hide the line that is being typed.
    const scrollIntoView = editor.hasFocus && diagnostics.length > 0;
    editor.dispatch({ ...setDiagnostics(editor.state, diagnostics.map(markOf)), scrollIntoView });
  });
  $effect(() => editor.dispatch({ effects: pointAt.of(pointedFilter.span) }));
</script>

<div bind:this={element}></div>

<style>
  div {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    min-height: 38px;
    border-top: 1px solid var(--border);
  }
</style>
