import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { element } from '../shell/dom.ts';
import { errorMark, setError } from './error-mark.ts';
import { automaticIndent, tabIndents } from './indent.ts';
import { text } from './text.ts';
import { colors, theme } from './theme.ts';
import './editor.css';

export interface EditorOptions {
  /** The text to start with. */
  value: string;
  /** The editor's name for screen readers. */
  label: string;
  /** TypeScript by default, which covers JavaScript. */
  language?: 'typescript' | 'text';
  /** Called after every edit, undo included, but not after `setValue`. */
  onChange?: (value: string) => void;
  /** Called on Ctrl+Enter, or ⌘+Enter. */
  onRun?: () => void;
  /** More CodeMirror extensions, such as completion. */
  extensions?: Extension;
}

export interface Editor {
  /** Give it a height, or let it grow with its text. */
  element: HTMLElement;
  view: EditorView;
  getValue(): string;
  /** Replaces the text, as one step that Ctrl+Z undoes. It does not call `onChange`. */
  setValue(value: string): void;
  /** Shows a message under a line, counted from 1, until the next edit. A line that does not exist is ignored. */
  markError(line: number, message: string): void;
  clearError(): void;
  /** Puts the cursor on a line, counted from 1, and takes the focus. */
  goToLine(line: number): void;
  focus(): void;
  destroy(): void;
}

function runKeys(onRun: () => void): Extension {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return Prec.highest(keymap.of(['Ctrl-Enter', 'Mod-Enter'].map((key) => ({ key, run }))));
}

let editorCount = 0;

/** A code editor. Brackets and quotes never close by themselves: whoever copies code from the board gets that code. */
export function createEditor(options: EditorOptions): Editor {
  const { value, label, language = 'typescript', onChange, onRun, extensions = [] } = options;
  const help = element('p', { class: 'editor-help', id: `editor-help-${++editorCount}` }, text().keys);
  let isSetting = false;
  const view = new EditorView({
    doc: value,
    extensions: [
      extensions,
      onRun ? runKeys(onRun) : [],
      language === 'typescript' ? [javascript({ typescript: true }), automaticIndent(), bracketMatching()] : [],
      tabIndents(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      history(),
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      syntaxHighlighting(colors),
      theme,
      errorMark,
      EditorView.lineWrapping,
      EditorState.tabSize.of(2),
      EditorState.phrases.of(text().phrases),
      EditorView.contentAttributes.of({ 'aria-label': label, 'aria-describedby': help.id }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !isSetting) onChange?.(update.state.doc.toString());
      }),
    ],
  });
  const hasLine = (line: number): boolean => Number.isInteger(line) && line >= 1 && line <= view.state.doc.lines;

  return {
    element: element('div', { class: 'editor' }, view.dom, help),
    view,
    getValue: () => view.state.doc.toString(),
    setValue(insert) {
      if (insert === view.state.doc.toString()) return;
      isSetting = true;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of('full'),
      });
      isSetting = false;
    },
    markError(line, message) {
      if (!hasLine(line)) return;
      const reveal = EditorView.scrollIntoView(view.state.doc.line(line).from, { yMargin: 48 });
      view.dispatch({ effects: [setError.of({ line, message }), reveal] });
    },
    clearError: () => view.dispatch({ effects: setError.of(undefined) }),
    goToLine(line) {
      if (hasLine(line)) view.dispatch({ selection: { anchor: view.state.doc.line(line).to }, scrollIntoView: true });
      view.focus();
    },
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
