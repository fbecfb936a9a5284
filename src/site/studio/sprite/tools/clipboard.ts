import { loadImage } from 'calque';
import { isTyping } from '../../ui/keys.ts';
import type { Workspace } from '../../workspace.ts';
import { MAX_SPRITE_SIDE } from '../file/limits.ts';
import type { Cutting } from './selection.ts';
import { text } from './text.ts';

/** All sprites share it. The system's clipboard would alter the colours that are not opaque. */
let kept: Cutting | undefined;

export const keptCutting = (): Cutting | undefined => kept;

export function keepCutting(cutting: Cutting): void {
  kept = cutting;
  // An older picture in the system's clipboard would be pasted in its place. Only this way needs no permission.
  const replace = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', ' ');
    event.preventDefault();
  };
  document.addEventListener('copy', replace);
  document.execCommand('copy');
  document.removeEventListener('copy', replace);
}

/** Calls `paste` with what is pasted while the focus is in `root`: another program's picture, or the last cutting. */
export function watchPastes(root: HTMLElement, workspace: Workspace, paste: (cutting: Cutting) => void): void {
  async function pasteFile(file: File): Promise<void> {
    const piece = await loadImage(new Uint8Array(await file.arrayBuffer())).catch(() => undefined);
    if (!piece) workspace.notify(text().pastedUnreadable);
    else if (Math.max(piece.width, piece.height) > MAX_SPRITE_SIDE) {
      workspace.notify(text().pastedTooLarge(MAX_SPRITE_SIDE));
    } else paste({ x: 0, y: 0, piece });
  }

  function onPaste(event: ClipboardEvent): void {
    if (!root.contains(document.activeElement) || isTyping(event)) return;
    const files = [...(event.clipboardData?.files ?? [])];
    const picture = files.find(({ type }) => type.startsWith('image/'));
    // Any other file is for the project.
    if (!picture && files.length > 0) return;
    event.preventDefault();
    if (picture) pasteFile(picture);
    else if (kept) paste(kept);
  }

  // Browsers disagree on the target of a paste outside a field. Capturing also comes before the project's listener.
  addEventListener('paste', onPaste, { capture: true, signal: workspace.signal });
}
