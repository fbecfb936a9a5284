import { element } from '../../shell/dom.ts';
import { sourceView } from '../../shell/source-view.ts';
import { icon, icons } from '../ui/icon.ts';
import type { Workspace } from '../workspace.ts';
import { loadingLine } from './loading-line.ts';
import { OFFER, offerLine } from './offer-line.ts';
import { statement } from './snippet.ts';
import { addButton, copyButton } from './take-code.ts';
import { text } from './text.ts';

/** Lays the preview over a file's editor, which keeps its history underneath. */
function previewSwitch(workspace: Workspace, path: string, strip: HTMLElement): HTMLElement {
  let life: AbortController | undefined;
  const attributes = {
    type: 'button',
    class: 'tool labelled preview-switch',
    'aria-pressed': 'false',
    onclick: toggle,
  };
  const button = element('button', attributes, icon(icons.eye), text().preview);
  workspace.signal.addEventListener('abort', () => life?.abort());

  async function toggle(): Promise<void> {
    const { default: openPreview } = await import('./preview/view.ts');
    const editor = strip.parentElement?.firstElementChild as HTMLElement;
    life?.abort();
    life = life ? undefined : new AbortController();
    button.ariaPressed = String(life !== undefined);
    editor.inert = life !== undefined;
    offerLine(strip, undefined);
    if (!life) return editor.focus();
    const preview = openPreview({ ...workspace, signal: life.signal }, path);
    life.signal.addEventListener('abort', () => preview.element.remove());
    strip.before(preview.element);
    preview.show();
  }
  return button;
}

/** The line that loads a file, with the buttons that take it. It is hidden for a file that has no such line. */
export function loadingStrip(workspace: Workspace, path: string): HTMLElement {
  const usual = loadingLine(workspace.project, path);
  const strip = element('div', { class: 'loading-strip', hidden: !usual });
  if (!usual) return strip;
  let snippet = usual;
  const line = (): HTMLElement => sourceView(statement(snippet), text().loadingLine);
  strip.append(
    line(),
    previewSwitch(workspace, path, strip),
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
