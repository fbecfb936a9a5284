import type { InputPort } from '../../game/input/host.ts';
import { layOut, type TouchZone } from './touch-layout.ts';
import { box, showPushed } from './touch-look.ts';

/** The pad and buttons of a touch screen. They sit in the window's corners, which the picture seldom reaches. */
export class TouchControls {
  readonly #port: InputPort;
  readonly #frame: HTMLElement;
  readonly #root = box('-webkit-user-select:none;user-select:none;-webkit-touch-callout:none');
  /** The actions under each finger. */
  readonly #fingers = new Map<number, string[]>();
  /** The control that was sent for each action that is down. */
  readonly #held = new Map<string, string>();
  #shown: readonly string[] | undefined;
  #wasUpright = false;

  constructor(port: InputPort, frame: HTMLElement) {
    this.#port = port;
    this.#frame = frame;
    this.#root.setAttribute('aria-hidden', 'true');
  }

  /** Shows the actions that the game now wants, or nothing. */
  update(isWanted: boolean): void {
    const actions = isWanted ? this.#port.touchControls() : undefined;
    const isUpright = isWanted && innerHeight > innerWidth;
    if (actions === this.#shown && isUpright === this.#wasUpright) return;
    this.#shown = actions;
    this.#wasUpright = isUpright;
    this.releaseAll();
    const zones = layOut(actions ?? []);
    for (const zone of zones) this.#listen(zone);
    this.#root.replaceChildren(...zones.map((zone) => zone.element));
    if (zones.length > 0) this.#frame.append(this.#root);
    else this.#root.remove();
  }

  releaseAll(): void {
    this.#fingers.clear();
    this.#sendChanges();
  }

  #listen({ element, actionsAt }: TouchZone): void {
    // A finger's events keep coming to where it landed, so a thumb that strays off the pad still steers.
    const follow = (event: PointerEvent): void => {
      if (event.type !== 'pointerdown' && !this.#fingers.has(event.pointerId)) return;
      this.#fingers.set(event.pointerId, actionsAt(event.clientX, event.clientY));
      this.#sendChanges();
    };
    const lift = (event: PointerEvent): void => {
      this.#fingers.delete(event.pointerId);
      this.#sendChanges();
    };
    element.addEventListener('pointerdown', follow);
    element.addEventListener('pointermove', follow);
    // A pointer that is not captured, such as a pen, may leave first and come up elsewhere.
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const) element.addEventListener(type, lift);
  }

  #sendChanges(): void {
    const wanted = new Set([...this.#fingers.values()].flat());
    for (const [action, control] of this.#held) {
      if (wanted.has(action)) continue;
      this.#held.delete(action);
      this.#port.send(['up', control]);
    }
    for (const action of wanted) {
      if (this.#held.has(action)) continue;
      const control = this.#port.controlOf(action);
      this.#held.set(action, control);
      this.#port.send(['down', control]);
    }
    for (const key of this.#root.querySelectorAll<HTMLElement>('[data-action]')) {
      showPushed(key, wanted.has(key.dataset.action ?? ''));
    }
  }
}
