import { clamp } from '../../basics/scalar.ts';
import { HELD_FROM, PAD_BUTTONS, PAD_STICKS } from '../../game/input/controls.ts';
import type { InputPort } from '../../game/input/host.ts';
import { UnknownPad } from './unknown-pad.ts';

/** A stick at rest is seldom at 0, and one pushed right over seldom reaches 1. */
const [DEAD_ZONE, FULL_TILT] = [0.2, 0.95];
/** Smaller changes, in percent, are tremor: they would swell a recording and make a menu stutter. */
const LEAST_CHANGE = 5;
/** What is held stays so down to here, in percent, or a thumb that trembles on the threshold would press many times. */
const HELD_DOWN_TO = 15;

/** How far a pad's controls are pushed, by name: 0 or less at rest, and 1 right over. */
type Reading = Record<string, number>;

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
  readonly #unknown = new Map<string, UnknownPad>();

  constructor(port: InputPort) {
    this.#port = port;
  }

  /** Returns whether a control was pushed further. A game that is not being played sees them all at rest. */
  poll(isActive: boolean): boolean {
    const readings = isActive ? this.#readAll() : [];
    if (readings.length === 0 && this.#sent.size === 0) return false;
    let isUsed = false;
    for (const control of [...PAD_BUTTONS, ...PAD_STICKS]) {
      const before = this.#sent.get(control) ?? 0;
      const pushed = Math.max(0, ...readings.map((reading) => percent(reading[control])));
      const level = before >= HELD_FROM && pushed >= HELD_DOWN_TO ? Math.max(pushed, HELD_FROM) : pushed;
      const change = level - before;
      if (change === 0 || (Math.abs(change) < LEAST_CHANGE && level % 100 !== 0)) continue;
      if (level === 0) this.#sent.delete(control);
      else this.#sent.set(control, level);
      this.#port.send(['tilt', control, level]);
      isUsed ||= change > 0;
    }
    return isUsed;
  }

  #readAll(): Reading[] {
    const pads = connectedPads();
    const names = pads.map(({ index, id, axes }) => `${index} ${id} ${axes.length}`);
    for (const name of this.#unknown.keys()) if (!names.includes(name)) this.#unknown.delete(name);
    return pads.map((pad, index) => this.#read(pad, names[index]));
  }

  #read({ buttons, axes, mapping }: Gamepad, name: string): Reading {
    const reading: Reading = {};
    for (const [index, control] of PAD_BUTTONS.entries()) {
      reading[control] = buttons[index]?.value || Number(buttons[index]?.pressed ?? 0);
    }
    let sticks = axes;
    if (!mapping) {
      const pad = this.#unknown.get(name) ?? new UnknownPad(axes);
      this.#unknown.set(name, pad);
      const { stick, cross } = pad.read(axes);
      sticks = stick;
      reading.PadLeft ||= -cross[0];
      reading.PadRight ||= cross[0];
      reading.PadUp ||= -cross[1];
      reading.PadDown ||= cross[1];
    }
    for (const [index, control] of PAD_STICKS.entries()) reading[control] = sticks[index >> 1] * (index & 1 ? 1 : -1);
    return reading;
  }
}
