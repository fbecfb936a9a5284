import { element } from '../../shell/dom.ts';
import { sourceView } from '../../shell/source-view.ts';
import type { Workspace } from '../workspace.ts';
import { loadingLine } from './loading-line.ts';
import { type Snippet, statement } from './snippet.ts';
import { addButton, copyButton } from './take-code.ts';
import { text } from './text.ts';

const CHANGE = 'loading-line';

/** Lets a view give the strip under it another line, as a picture does when it is cut into frames. */
export function offerLine(view: HTMLElement, snippet: Snippet | undefined): void {
  view.dispatchEvent(new CustomEvent(CHANGE, { bubbles: true, detail: snippet }));
}

/** The line that loads a file, with the buttons that take it. It is hidden for a file that has no such line. */
export function loadingStrip(workspace: Workspace, path: string): HTMLElement {
  const usual = loadingLine(workspace.project, path);
  const strip = element('div', { class: 'loading-strip', hidden: !usual });
  if (!usual) return strip;
  const show = (snippet: Snippet): void =>
    strip.replaceChildren(
      sourceView(statement(snippet), text().loadingLine),
      copyButton(workspace, () => statement(snippet)),
      addButton(workspace, () => snippet),
    );
  show(usual);
  const onOffer = (event: Event): void =>
    strip.isConnected ? show((event as CustomEvent).detail ?? usual) : undefined;
  addEventListener(CHANGE, onOffer, { signal: workspace.signal });
  return strip;
}
