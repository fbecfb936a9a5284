import type { Extension } from '@codemirror/state';
import { EditorView, tooltips } from '@codemirror/view';
import type { Workspace } from '../workspace.ts';
import { askAbout } from './client.ts';
import { completion } from './completion.ts';
import { hover, signatureHelp } from './hints.ts';
import { theme } from './theme.ts';
import { underlines } from './underlines.ts';

/** All that TypeScript adds to the editor of a module. */
export function codeHelp(workspace: Workspace, path: string, status: HTMLElement): Extension {
  const ask = askAbout(workspace.project, path, workspace.signal);
  return [
    completion(ask, workspace.project, path),
    hover(ask, (definition) => workspace.open(definition.path, definition.line)),
    signatureHelp(ask),
    underlines(ask, workspace, path, status),
    // The studio's panes cut off whatever leaves them.
    tooltips({ tooltipSpace: (view) => view.dom.getBoundingClientRect() }),
    EditorView.darkTheme.of(true),
    theme,
  ];
}
