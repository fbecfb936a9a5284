import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

/** Marks a line, counted from 1, or removes the mark. */
export const setError = StateEffect.define<{ line: number; message: string } | undefined>();

/** The style sheet shows the message, so it is never selected, copied or taken for part of the code. */
export const errorMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    for (const effect of effects) {
      if (!effect.is(setError)) continue;
      if (!effect.value) return Decoration.none;
      const mark = Decoration.line({ class: 'cm-errorLine', attributes: { 'data-error': effect.value.message } });
      return Decoration.set(mark.range(newDoc.line(effect.value.line).from));
    }
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
