import { pythonLanguage } from '@codemirror/lang-python';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import type { Syntax } from 'calque/classroom';
import type { EditorOptions } from './editor.ts';
import { automaticIndent } from './indent.ts';

/** The editor's options for a language. They are kept apart, so that a page with no Python does not load its parser. */
export function modeFor(syntax: Syntax): Pick<EditorOptions, 'language' | 'extensions'> {
  if (syntax !== 'python') return {};
  const fourSpaces = [indentUnit.of('    '), EditorState.tabSize.of(4)];
  return { language: 'text', extensions: [pythonLanguage, fourSpaces, automaticIndent(), bracketMatching()] };
}
