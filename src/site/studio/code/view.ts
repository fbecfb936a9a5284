import { Compartment } from '@codemirror/state';
import { decodeText } from '../../../formats/text.ts';
import { createEditor } from '../../editor/editor.ts';
import { element } from '../../shell/dom.ts';
import { extensionOf, isCode } from '../project/paths.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { text } from './text.ts';
import './code.css';

/** The editor of a module, or of any other text. Only an edit writes the file: as UTF-8, with the line ends that it had. */
export default function openCode(workspace: Workspace, path: string): FileView {
  const { project, signal } = workspace;
  const value = decodeText(project.read(path) ?? new Uint8Array());
  const lineEnd = /\r?\n/.exec(value)?.[0] ?? '\n';
  const help = new Compartment();
  const status = element('div', { class: 'code-status' });
  const editor = createEditor({
    value,
    label: path,
    language: isCode(path) || extensionOf(path) === 'json' ? 'typescript' : 'text',
    onChange: (edited) => project.writeSoon(path, () => edited.replaceAll('\n', lineEnd), view),
    onRun: () => workspace.run(),
    extensions: help.of([]),
  });
  if (isCode(path)) {
    import('./help.ts').then(
      ({ codeHelp }) =>
        signal.aborted || editor.view.dispatch({ effects: help.reconfigure(codeHelp(workspace, path, status)) }),
      () => status.append(text().notChecked),
    );
  }
  signal.addEventListener('abort', editor.destroy);
  const view: FileView = {
    element: element('div', { class: 'code-view' }, editor.element, status),
    show: editor.focus,
    goToLine: editor.goToLine,
    markError: editor.markError,
    clearError: editor.clearError,
  };
  return view;
}
