import { StateEffect, StateField, type EditorState } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { highlight } from '../../../engine/cql/syntax/highlight.ts';
import type { Span } from '../../../engine/cql/syntax/tree.ts';
import { tokenClass } from '../../cql/token-class.ts';

export type Token = ReturnType<typeof highlight>[number];

/** The engine's own lexer reads the whole text at each change, so that the editor never disagrees with it. */
const tokens = StateField.define<Token[]>({
  create: (state) => highlight(state.doc.toString()),
  update: (value, { docChanged, newDoc }) => (docChanged ? highlight(newDoc.toString()) : value),
  provide: (field) =>
    EditorView.decorations.compute([field], (state) =>
      Decoration.set(
        state
          .field(field)
          .filter(({ from, to }) => to > from)
          .map(({ kind, from, to }) =>
            Decoration.mark({ class: tokenClass(kind, state.sliceDoc(from, to)) }).range(from, to),
          ),
      ),
    ),
});

/** The token that holds the character at the offset. */
export function tokenAt(state: EditorState, offset: number): Token | undefined {
  return state.field(tokens).find(({ from, to }) => from <= offset && offset < to);
}

export const pointAt = StateEffect.define<Span | undefined>();

const pointed = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(pointAt));
    if (!effect) return docChanged ? Decoration.none : value;
    const span = effect.value;
    if (!span || span.from >= span.to || span.to > newDoc.length) return Decoration.none;
    return Decoration.set(Decoration.mark({ class: 'cql-pointed' }).range(span.from, span.to));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const colouring = [tokens, pointed];
