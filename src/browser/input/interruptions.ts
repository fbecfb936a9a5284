import { isFirefox } from './platform.ts';

/** While a drag or one of these changes lasts, the browser keeps the keys and the buttons to itself. */
const TAKEOVERS = ['dragstart', 'beforeprint', 'pagehide', 'visibilitychange', 'fullscreenchange'];
/** These open a list or a window of the browser's own. */
const PICKERS = 'select, input:is([list], [type=color], [type^=date], [type=time], [type=month], [type=week])';

/** Notices when the browser takes over with no `blur`. What comes up meanwhile is never reported. */
export class Interruptions {
  #events: Event[] = [];

  constructor(signal: AbortSignal) {
    const options = { signal, capture: true };
    // A page that gets no frames asks nothing, so the list must not grow.
    const note = (event: Event): void => {
      this.#events = [...this.#events.filter(isAllowed).slice(0, 1), event];
    };
    for (const type of [...TAKEOVERS, 'contextmenu']) addEventListener(type, note, options);
    const onPress = (event: PointerEvent): void => {
      const [target] = event.composedPath();
      // With Shift, Firefox opens its menu and does not ask the page.
      const isForcedMenu = event.button === 2 && event.shiftKey && isFirefox();
      if (isForcedMenu || (target instanceof Element && target.matches(PICKERS))) note(event);
    };
    addEventListener('pointerdown', onPress, options);
  }

  /** Whether there was one since the last call. Only afterwards is it known that no listener prevented it. */
  take(): boolean {
    return this.#events.splice(0).some(isAllowed);
  }
}

const isAllowed = (event: Event): boolean => !event.defaultPrevented;
