import type { InputTarget } from './view.ts';

const FIELDS = 'input, textarea, select, [role=textbox], [role=slider], [role=listbox], dialog *, audio, video';
const BUTTONS = 'button, a[href], summary, [role=button], input:is([type=button], [type=submit], [type=checkbox])';
const SEEN = 'canvas, img, svg, video, iframe, input, textarea, select, button';

/** Whether nothing else shows in the page, however deeply the game is wrapped. */
function isAlone(frame: HTMLElement): boolean {
  const shows = (node: Node): boolean => {
    if (node instanceof Text) return node.data.trim() !== '';
    if (node === frame || !(node instanceof Element) || node.matches('script, style, noscript')) return false;
    if (getComputedStyle(node).display === 'none') return false;
    return node.matches(SEEN) || Array.from(node.childNodes).some(shows);
  };
  return !shows(document.body);
}

/** Decides whether the keyboard is the game's or the page's. */
export class KeyOwner {
  readonly #view: InputTarget;
  #wasAlone = false;

  constructor(view: InputTarget) {
    this.#view = view;
  }

  /** Looks at the page again. It is too slow for every frame, and most pages never change. */
  refresh(): void {
    this.#wasAlone = this.#view.keys === 'auto' && isAlone(this.#view.frame);
  }

  /** Whether the game is the one being played. */
  get isActive(): boolean {
    const { frame, keys } = this.#view;
    if (frame.matches(':focus-within, :fullscreen')) return true;
    const isAnotherPlayed = document.activeElement?.matches('[data-calque-input]');
    return frame.isConnected && !isAnotherPlayed && (keys === 'page' || this.#wasAlone);
  }

  owns(event: KeyboardEvent): boolean {
    if (!event.repeat) this.refresh();
    const [target] = event.composedPath();
    if (!this.isActive || event.isComposing || event.defaultPrevented) return false;
    if (!(target instanceof HTMLElement) || target.matches('[data-calque-input]')) return true;
    if (target.matches(BUTTONS)) return event.key !== 'Enter' && (event.key !== ' ' || target.matches('a'));
    return !target.isContentEditable && !target.matches(FIELDS);
  }
}
