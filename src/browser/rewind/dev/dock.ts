import { part } from '../parts.ts';

// Thumbs have the bottom of a touch screen, so there the bar is at the top.
// A pixel's history has a fixed room, or each click would resize the game under the pointer.
const DOCK_STYLES = `
.calque-dock { position: fixed; z-index: 999; inset: auto 0 0; box-sizing: border-box; max-height: 60%; overflow: auto; padding: 4px 8px;
  background: #12141c; color: #fff; color-scheme: dark; font-family: system-ui, sans-serif; text-align: left; }
.calque-dock.calque-folded { inset: auto auto 6px 6px; max-width: min(520px, 100% - 12px); padding: 0; border-radius: 6px; opacity: .7; }
.calque-folded:is(:hover, :focus-within, :has(:is(.calque-rewind-progress, .calque-rewind-astray):not([hidden]))) { opacity: 1; }
.calque-folded .calque-rewind .calque-rewind-keep, .calque-folded .calque-rewind .calque-rewind-keep ~ button { display: none; }
.calque-folded .calque-rewind-progress progress { flex: none; width: 100px; }
.calque-docked { box-sizing: border-box; border: solid transparent; border-width: 0 0 var(--calque-dock); }
.calque-dock .calque-rewind .calque-pixel ol { height: max(90px, 16vh); }
@media (min-width: 860px) and (pointer: fine) {
  .calque-docked:has(.calque-pixel:not([hidden])) { border-left-width: 380px; }
  .calque-docked .calque-dock .calque-pixel { position: fixed; inset: 0 auto var(--calque-dock) 0; box-sizing: border-box; width: 380px; padding: 12px;
    align-content: start; overflow: auto; background: #12141c; }
  .calque-docked .calque-dock .calque-rewind .calque-pixel ol { height: auto; max-height: none; }
}
@media (pointer: coarse) {
  .calque-dock { inset: 0 0 auto; }
  .calque-dock.calque-folded { inset: 6px auto auto 6px; }
  .calque-folded .calque-rewind .calque-rewind-button[aria-expanded] { gap: 0; padding: 0; font-size: 0; }
  .calque-docked { border-width: var(--calque-dock) 0 0; }
}`;

/** Holds the bar at the window's edge. It is in the game's frame, and so follows the game into full screen. */
export class BarDock {
  readonly #frame: HTMLElement;
  readonly #element: HTMLElement;
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#makeRoom()));
  #isOpen = false;

  constructor(frame: HTMLElement, bar: HTMLElement, isPaused: () => boolean) {
    this.#frame = frame;
    this.#element = part('div', 'calque-dock calque-folded', part('style', '', DOCK_STYLES), bar);
    // A button that kept the focus would take Space from the game. A click made with keys has no `detail`.
    this.#element.addEventListener('click', ({ detail }) => detail > 0 && !isPaused() && this.giveKeysBack());
    frame.append(this.#element);
    this.#observer.observe(this.#element);
  }

  show(isOpen: boolean): void {
    if (isOpen === this.#isOpen) return;
    this.#isOpen = isOpen;
    this.#element.classList.toggle('calque-folded', !isOpen);
  }

  giveKeysBack(): void {
    if (this.#element.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
    this.#frame.focus({ preventScroll: true });
  }

  destroy(): void {
    this.show(false);
    this.#makeRoom();
    this.#observer.disconnect();
    this.#element.remove();
  }

  /** A game that fills the window shrinks, so that the open bar hides none of it. */
  #makeRoom(): void {
    const frame = this.#frame;
    const fillsWindow = frame.style.position === 'fixed' || frame.matches(':fullscreen');
    frame.classList.toggle('calque-docked', this.#isOpen && fillsWindow);
    frame.style.setProperty('--calque-dock', `${this.#element.offsetHeight}px`);
  }
}
