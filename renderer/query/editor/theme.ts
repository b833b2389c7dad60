import { EditorView } from '@codemirror/view';

const underline = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy ${colour}`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

/** In the window's own colours, so one theme serves for light and dark. */
export const theme = EditorView.theme({
  '&': { minHeight: '0', fontSize: '13px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-code)', fontVariantLigatures: 'none', lineHeight: '1.6' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-placeholder': { color: 'var(--text-muted)' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--text-muted)', fontSize: '11px' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '30px', padding: '0 6px', lineHeight: '20.8px' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-soft)' },
  '.cql-pointed': { background: 'var(--accent-soft)', boxShadow: '0 0 0 1px var(--accent-soft)' },
  '.cm-lintRange-error': underline('var(--danger)'),
  '.cm-lintRange-warning': underline('var(--warning)'),
  '.cm-lintRange-info': underline('var(--border-strong)'),
  '.cm-tooltip': {
    maxWidth: '420px',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow)',
    color: 'var(--text)',
    fontFamily: 'var(--font)',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--border)' },
  '.cql-help': { padding: '8px 10px', whiteSpace: 'normal' },
  '.cm-tooltip.cm-completionInfo': { width: '320px', padding: '0' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { padding: '3px', fontFamily: 'var(--font-code)', maxHeight: '16em' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    gap: '16px',
    padding: '4px 8px',
    borderRadius: '4px',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-soft)', color: 'var(--text)' },
  '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: '600', textDecoration: 'none' },
  '.cm-completionDetail': {
    marginLeft: 'auto',
    color: 'var(--text-muted)',
    font: '11px var(--font)',
    alignSelf: 'center',
  },
  '.cm-diagnostic': { margin: '0', padding: '0', border: 'none' },
  '.cm-diagnosticAction': {
    margin: '0 10px 8px',
    padding: '3px 10px',
    borderRadius: 'var(--radius)',
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
});
