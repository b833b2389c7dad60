// Completion and hover help, both from the catalogue of filters.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import { mount, unmount, type Component } from 'svelte';
import { CATALOGUE, lookUp } from '../../../engine/cql/catalogue/catalogue.ts';
import { parseQuery } from '../../../engine/cql/syntax/parse.ts';
import FilterHelp from '../FilterHelp.svelte';
import Prose from '../Prose.svelte';
import { tokenAt } from './colouring.ts';
import { describeDesignator } from './designator-help.ts';

export function render<Props extends Record<string, unknown>>(
  component: Component<Props>,
  props: Props,
): { dom: HTMLElement; destroy: () => void } {
  const dom = document.createElement('div');
  dom.className = 'cql-help';
  const instance = mount(component, { target: dom, props });
  return { dom, destroy: () => void unmount(instance) };
}

const KEYWORDS = CATALOGUE.flatMap((entry) =>
  [entry.name, ...entry.aliases]
    .filter((word) => /^[a-z][\w-]+$/.test(word))
    .map((word): Completion => ({ label: word, detail: entry.category, info: () => render(FilterHelp, { entry }) })),
);

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z_$][\w$]*/);
  const kind = tokenAt(context.state, context.pos - 1)?.kind;
  if (kind === 'comment' || kind === 'string') return null;
  // `b` and `Ra1` are whole filters, and Enter after one must start a new line.
  if (!context.explicit && (!word || word.text.length < 2 || kind === 'designator')) return null;
  const { names } = parseQuery(context.state.doc.toString());
  const all = [...names.map(({ name, detail }): Completion => ({ label: name, detail, boost: 1 })), ...KEYWORDS];
  const typed = word?.text ?? '';
  if (!context.explicit && all.some(({ label }) => label === typed)) return null;
  const options = all.filter(
    ({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()) || (typed.length > 2 && label.includes(typed)),
  );
  return { from: word?.from ?? context.pos, options };
}

function helpAt({ state }: EditorView, offset: number, side: number): Tooltip | null {
  const token = tokenAt(state, side < 0 ? offset - 1 : offset);
  if (!token || token.kind === 'comment' || token.kind === 'string') return null;
  const word = state.sliceDoc(token.from, token.to);
  const place = { pos: token.from, end: token.to };
  const text = token.kind === 'designator' ? describeDesignator(word) : undefined;
  if (text) return { ...place, create: () => render(Prose, { text }) };
  const entry = lookUp(word);
  return entry ? { ...place, create: () => render(FilterHelp, { entry }) } : null;
}

export const assistance = [autocompletion({ override: [complete], icons: false }), hoverTooltip(helpAt)];
