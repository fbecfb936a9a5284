import { indentLess, indentMore, insertNewlineAndIndent } from '@codemirror/commands';
import { getIndentation, indentString } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** Enter indents the new line. That is only an offer: spaces typed at once replace it, and a closing bracket undoes it. */
export function automaticIndent(): Extension {
  let offered: EditorState['doc'] | undefined;

  function newLine(view: EditorView): boolean {
    insertNewlineAndIndent(view);
    offered = view.state.doc;
    return true;
  }

  function typeOver(view: EditorView, from: number, to: number, typed: string): boolean {
    const line = view.state.doc.lineAt(from);
    if (view.state.doc !== offered || from !== to || to !== line.to || !/^\s+$/.test(line.text)) return false;
    if (!/^[ \t)\]}]/.test(typed)) return false;
    const bare = { from: line.from, to, insert: typed };
    const columns = /^\s/.test(typed) ? 0 : getIndentation(view.state.update({ changes: bare }).state, line.from);
    const insert = indentString(view.state, columns ?? 0) + typed;
    view.dispatch({
      changes: { ...bare, insert },
      selection: { anchor: line.from + insert.length },
      userEvent: 'input.type',
    });
    return true;
  }

  return [keymap.of([{ key: 'Enter', run: newLine }]), EditorView.inputHandler.of(typeOver)];
}

/** Tab indents once someone has clicked or typed in the editor. Before that, and after Escape, it moves the focus on. */
export function tabIndents(): Extension {
  let isEditing = false;
  return [
    EditorView.domEventObservers({
      pointerdown: () => {
        isEditing = true;
      },
      blur: () => {
        isEditing = false;
      },
      keydown: ({ key }) => {
        if (key !== 'Tab' && key !== 'Shift') isEditing = key !== 'Escape';
      },
    }),
    keymap.of([
      { key: 'Tab', run: (view) => isEditing && indentMore(view), shift: (view) => isEditing && indentLess(view) },
    ]),
  ];
}
