import type { Box } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp, round } from '../../basics/scalar.ts';
import { checkBoolean, checkFunction, finite, inRange, notNegative, refuse } from '../../checks/values.ts';
import { withAlpha } from '../../color/color.ts';
import { inScreenCoordinates } from '../../surface/screen-coordinates.ts';
import type { Surface } from '../../surface/surface.ts';
import type { Input } from '../input/input.ts';
import { checkLabel, textOf } from './label.ts';
import { Touch } from './touch.ts';
import { Widget, type WidgetOptions } from './widget.ts';

/** A slider's numbers, and what it does. */
export interface SliderOptions extends WidgetOptions {
  /** Its text, above the track, or a function that gives the text of the moment. */
  label?: string | (() => string);
  /** The value at its left end. By default, 0. */
  min?: number;
  /** The value at its right end. By default, 1. */
  max?: number;
  /** The gap between the values that the player can choose. By default, 1, or a twentieth of a range of 1 or less. */
  step?: number;
  /** Its first value. By default, `min`. */
  value?: number;
  /** Writes the value beside the label. By default, a slider from 0 to 1 shows a percentage, and another its number. */
  format?: (value: number) => string;
  /** Called each time that the player changes the value. */
  onChange?: (value: number) => void;
  /** Its size across, in pixels. By default, 112 times its scale. */
  width?: number;
  /** Whether it starts enabled. By default, true. */
  enabled?: boolean;
}

const CALL = 'new Slider';
const OPTIONS = ['label', 'min', 'max', 'step', 'value', 'format', 'onChange', 'width', 'enabled'];
/** The keys cross it in about this many presses, however fine its step. */
const PRESSES = 20;
const KNOB_WIDTH = 6;

/**
 * A knob on a track, to choose a number. The player drags it, or presses `left` and `right` while it has the focus.
 * @example
 * stage.foreground.add(new Slider(input, { label: 'Haze', onChange: (value) => (stage.haze.strength = value) }));
 */
export class Slider extends Widget {
  /** The number that it shows. Setting it does not call `onChange`. */
  value: number;
  /** Its size across, in pixels. */
  width: number;
  /** Its size down, in pixels. */
  height: number;
  readonly #options: SliderOptions & { min: number; max: number; step: number };
  readonly #touch: Touch;
  /** Where the pointer last was, and how far from the knob's middle it took hold. */
  #grip = { x: 0, offset: 0 };

  /** Makes a slider. Add it to a stage. */
  constructor(input: Input, options: SliderOptions = {}) {
    super(CALL, input, options, OPTIONS, true);
    const { unit, lineHeight } = this[hidden.look];
    const { label, min = 0, max = 1, value = min, width = 112 * unit, enabled = true } = options;
    if (finite(CALL, 'min', min) >= finite(CALL, 'max', max))
      refuse(CALL, 'max', `more than min, which is ${min}`, max);
    const { step = max - min > 1 ? 1 : (max - min) / PRESSES } = options;
    if (finite(CALL, 'step', step) <= 0) refuse(CALL, 'step', 'more than 0', step);
    if (label !== undefined) checkLabel(CALL, 'label', label);
    for (const name of ['format', 'onChange'] as const) if (options[name]) checkFunction(CALL, name, options[name]);
    checkBoolean(CALL, 'enabled', enabled);
    this.enabled = enabled;
    this.value = inRange(CALL, 'value', value, min, max);
    this.width = notNegative(CALL, 'width', width);
    this.height = 18 * unit + (label === undefined ? 0 : lineHeight);
    this.#options = { ...options, min, max, step };
    this.#touch = new Touch(this, { press: ({ x }) => this.#takeHold(x), move: ({ x }) => this.#slideTo(x) });
    const stride = step * Math.max(round((max - min) / PRESSES / step), 1);
    this[hidden.placement].onSide = (direction) => {
      if (this.enabled) this.#choose(clamp(this.value, min, max) + direction * stride);
    };
  }

  /** Reads the input. The stage calls this. */
  update(): void {
    this[hidden.beginStep]();
    this.#touch.read();
  }

  /** Draws it. The stage calls this. */
  draw(screen: Surface): void {
    const skin = this[hidden.look];
    const { unit } = skin;
    const { box } = this[hidden.placement];
    const { label, min, max } = this.#options;
    const { format = min === 0 && max === 1 ? (value: number) => `${round(100 * value)}%` : String } = this.#options;
    const track = this.#track();
    const knob = this.#knobX();
    const { isOver, isHeld } = this.#touch;
    const [ink, accent] = this.enabled ? [skin.color, skin.accent] : [skin.faint, skin.faint];
    inScreenCoordinates(screen, () => {
      skin.drawPanel(screen, box, this.enabled && this.focused);
      if (label !== undefined) {
        const [margin, top] = [6 * unit, box.y + 3 * unit];
        screen.text(textOf(label), box.x + margin, top, this.focused ? accent : ink, skin.text);
        screen.text(format(this.value), box.x + box.width - margin, top, ink, { ...skin.text, align: 'right' });
      }
      const half = (KNOB_WIDTH / 2) * unit;
      const [left, ends] = [track.x - half, { radius: unit }];
      screen.fillRect(left, track.y, track.width + 2 * half, track.height, withAlpha(skin.color, 50), ends);
      screen.fillRect(left, track.y, knob - left, track.height, accent, ends);
      const reach = (this.enabled && (isOver || isHeld) ? 4 : 3) * unit;
      const [top, height] = [track.y - reach, track.height + 2 * reach];
      screen.fillRect(knob - half - unit, top, 2 * (half + unit), height, skin.onAccent, { radius: 2 * unit });
      screen.fillRect(knob - half, top, 2 * half, height, isHeld ? accent : ink, { radius: 2 * unit });
    });
  }

  /** Where the knob's middle can go. */
  #track(): Box {
    const { unit } = this[hidden.look];
    const { x, y, width, height } = this[hidden.placement].box;
    return { x: x + 9 * unit, y: y + height - 11 * unit, width: Math.max(width - 18 * unit, 1), height: 4 * unit };
  }

  #knobX(): number {
    const { min, max } = this.#options;
    const { x, width } = this.#track();
    return x + round(width * clamp((finite('slider', 'value', this.value) - min) / (max - min), 0, 1));
  }

  /** A press on the knob keeps its grip. A press elsewhere brings the knob there. */
  #takeHold(x: number): void {
    const offset = x - this.#knobX();
    const isOnKnob = Math.abs(offset + 0.5) < (KNOB_WIDTH / 2) * this[hidden.look].unit;
    this.#grip = isOnKnob ? { x, offset } : { x: Number.NaN, offset: 0 };
  }

  #slideTo(x: number): void {
    if (x === this.#grip.x) return;
    this.#grip.x = x;
    const { min, max } = this.#options;
    const track = this.#track();
    this.#choose(min + ((max - min) * (x - this.#grip.offset - track.x)) / track.width);
  }

  #choose(wanted: number): void {
    const { min, max, step, onChange } = this.#options;
    // Without the cut, three steps of 0.1 would give 0.30000000000000004.
    const nearest = Number((min + step * round((wanted - min) / step)).toFixed(10)) + 0;
    const value = wanted >= max ? max : clamp(nearest, min, max);
    if (value === this.value) return;
    this.value = value;
    onChange?.(value);
  }
}
