import { element } from '../../shell/dom.ts';
import { sourceView } from '../../shell/source-view.ts';
import type { Workspace } from '../workspace.ts';
import { loadingLine } from './loading-line.ts';
import { OFFER } from './offer-line.ts';
import { statement } from './snippet.ts';
import { addButton, copyButton } from './take-code.ts';
import { text } from './text.ts';

/** The line that loads a file, with the buttons that take it. With nothing to show, it is hidden. */
export function loadingStrip(workspace: Workspace, path: string, previewSwitch?: HTMLElement): HTMLElement {
  const usual = loadingLine(workspace.project, path);
  const strip = element('div', { class: 'loading-strip', hidden: !usual && !previewSwitch }, previewSwitch);
  if (!usual) return strip;
  let snippet = usual;
  const line = (): HTMLElement => sourceView(statement(snippet), text().loadingLine);
  strip.prepend(line());
  strip.append(
    copyButton(workspace, () => statement(snippet)),
    addButton(workspace, () => snippet),
  );
  const onOffer = (event: Event): void => {
    if (!strip.parentElement?.contains(event.target as Node)) return;
    snippet = (event as CustomEvent).detail ?? usual;
    strip.firstChild?.replaceWith(line());
  };
  addEventListener(OFFER, onOffer, { signal: workspace.signal });
  return strip;
}
