import type { Snippet } from './snippet.ts';

export const OFFER = 'loading-line';

/** Lets a view give the strip under it another line, as a picture does when it is cut into frames. */
export function offerLine(view: HTMLElement, snippet: Snippet | undefined): void {
  view.dispatchEvent(new CustomEvent(OFFER, { bubbles: true, detail: snippet }));
}
