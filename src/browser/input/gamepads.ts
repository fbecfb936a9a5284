import { PAD_BUTTONS, PAD_STICKS } from '../../game/input/controls.ts';
import type { InputPort } from '../../game/input/host.ts';
import { clamp } from '../../math/scalar.ts';

/** A stick at rest is seldom at 0, and one pushed right over seldom reaches 1. */
const [DEAD_ZONE, FULL_TILT] = [0.2, 0.95];
/** Smaller changes, in percent, are tremor: they would swell a recording and make a menu stutter. */
const LEAST_CHANGE = 5;

const percent = (tilt: number): number =>
  Math.round(100 * clamp((tilt - DEAD_ZONE) / (FULL_TILT - DEAD_ZONE) || 0, 0, 1));

function connectedPads(): Gamepad[] {
  try {
    return Array.from(navigator.getGamepads()).filter((pad) => pad !== null);
  } catch {
    // An insecure page or a frame may be denied gamepads.
    return [];
  }
}

/** Reads all gamepads as one, and sends what changed. */
export class Gamepads {
  readonly #port: InputPort;
  readonly #sent = new Map<string, number>();

  constructor(port: InputPort) {
    this.#port = port;
  }

  /** Returns whether a control was pushed further. A game that is not being played sees them all at rest. */
  poll(isActive: boolean): boolean {
    const pads = isActive ? connectedPads() : [];
    if (pads.length === 0 && this.#sent.size === 0) return false;
    let isUsed = false;
    const update = (control: string, read: (pad: Gamepad) => number): void => {
      const level = Math.max(0, ...pads.map((pad) => percent(read(pad))));
      const change = level - (this.#sent.get(control) ?? 0);
      if (change === 0 || (Math.abs(change) < LEAST_CHANGE && level % 100 !== 0)) return;
      if (level === 0) this.#sent.delete(control);
      else this.#sent.set(control, level);
      this.#port.send(['tilt', control, level]);
      isUsed ||= change > 0;
    };
    for (const [index, control] of PAD_BUTTONS.entries()) {
      update(control, ({ buttons }) => buttons[index]?.value || Number(buttons[index]?.pressed));
    }
    for (const [index, control] of PAD_STICKS.entries()) {
      // On a pad of unknown layout, the third axis is often a trigger that rests at −1.
      update(control, ({ axes, mapping }) => (index < 4 || mapping ? axes[index >> 1] * (index & 1 ? 1 : -1) : 0));
    }
    return isUsed;
  }
}
