import { clamp, round } from '../../basics/scalar.ts';
import { finite, notNegative, refuse } from '../../checks/values.ts';
import { withAlpha } from '../../color/color.ts';
import { Stage } from '../../stage/stage.ts';
import type { Surface } from '../../surface/surface.ts';
import { checkLabel, textOf } from './label.ts';
import { Skin } from './look.ts';
import type { WidgetOptions } from './widget.ts';

/** What a bar shows, and its size. */
export interface BarOptions extends WidgetOptions {
  /** How much there is, or a function that gives the amount of the moment. By default, `max`. */
  value?: number | (() => number);
  /** The value that fills it. By default, 1. */
  max?: number;
  /** Text to write on it, or a function that gives the text of the moment. */
  label?: string | (() => string);
  /** Its size across, in pixels. By default, 80 times its scale. */
  width?: number;
  /** Its size down, in pixels. By default, 10 times its scale, or enough for its label. */
  height?: number;
}

const CALL = 'new Bar';
/** How much of the bar the pale trace of a loss gives up in a second. */
const TRACE_SPEED = 0.5;

/**
 * A bar that shows an amount, such as health or time. It takes no input. Unlike the other widgets, it moves with its
 * layer or its group, so it can also float above an enemy.
 * @example
 * stage.foreground.add(new Bar(stage, { x: 48, y: 12, max: 100, value: () => score, accent: 'tomato' }));
 */
export class Bar {
  /** Its middle, in pixels. */
  x: number;
  /** Its middle, in pixels. */
  y: number;
  /** Its size across, in pixels. */
  width: number;
  /** Its size down, in pixels. */
  height: number;
  /** The value that fills it. */
  max: number;
  readonly #skin: Skin;
  readonly #label: BarOptions['label'];
  #value: number | (() => number);
  /** The share that was filled a moment ago. */
  #trace = 0;

  /** Makes a bar for a stage of this size. Add it to that stage. */
  constructor(stage: Stage, options: BarOptions = {}) {
    if (!(stage instanceof Stage)) refuse(CALL, 'stage', 'a Stage, such as game.stage', stage);
    this.#skin = new Skin(CALL, stage, options, ['x', 'y', 'value', 'max', 'label', 'width', 'height']);
    const { unit, lineHeight } = this.#skin;
    const { max = 1, value = max, label } = options;
    this.x = finite(CALL, 'x', options.x ?? stage.width / 2);
    this.y = finite(CALL, 'y', options.y ?? stage.height / 2);
    this.width = notNegative(CALL, 'width', options.width ?? 80 * unit);
    this.height = notNegative(
      CALL,
      'height',
      options.height ?? (label === undefined ? 10 * unit : lineHeight + 4 * unit),
    );
    this.max = notNegative(CALL, 'max', max);
    this.#value = typeof value === 'function' ? value : finite(CALL, 'value', value);
    this.#label = label === undefined ? label : checkLabel(CALL, 'label', label);
  }

  /** How much there is. Setting it replaces a function that was given. */
  get value(): number {
    return typeof this.#value === 'function' ? this.#value() : this.#value;
  }

  set value(value: number) {
    this.#value = value;
  }

  /** Shrinks the pale trace that a loss leaves. The stage calls this. */
  update(dt: number): void {
    this.#trace = Math.max(this.#trace - TRACE_SPEED * dt, this.#share());
  }

  /** Draws it. The stage calls this. */
  draw(screen: Surface): void {
    const skin = this.#skin;
    const { unit } = skin;
    const [width, height] = [round(this.width), round(this.height)];
    const box = { x: round(this.x - width / 2), y: round(this.y - height / 2), width, height };
    const isThin = height < 8 * unit;
    if (isThin) screen.fillRect(box.x, box.y, width, height, skin.background);
    else skin.drawPanel(screen, box);
    const edge = height < 3 * unit ? 0 : isThin ? unit : 2 * unit;
    const [x, y, room, tall] = [box.x + edge, box.y + edge, Math.max(width - 2 * edge, 0), height - 2 * edge];
    // Only an empty bar looks empty, and only a full one looks full.
    const lengthOf = (share: number): number =>
      share > 0 && share < 1 ? clamp(round(room * share), 1, room - 1) : room * share;
    const [filled, traced] = [lengthOf(this.#share()), lengthOf(this.#trace)];
    const shape = { radius: isThin ? 0 : 2 * unit };
    const write = (color: number): void => {
      if (this.#label === undefined) return;
      const options = { ...skin.text, align: 'center', verticalAlign: 'middle' } as const;
      screen.text(textOf(this.#label), box.x + width / 2, box.y + height / 2, color, options);
    };
    screen.withClip(x, y, traced, tall, () => screen.fillRect(x, y, room, tall, withAlpha(skin.color, 110), shape));
    write(skin.color);
    screen.withClip(x, y, filled, tall, () => {
      screen.fillRect(x, y, room, tall, skin.accent, shape);
      if (!isThin) screen.fillRect(x + unit, y + unit, room - 2 * unit, unit, '#fff6');
      write(skin.onAccent);
    });
  }

  #share(): number {
    const value = finite('bar', 'value', this.value);
    return finite('bar', 'max', this.max) > 0 ? clamp(value / this.max, 0, 1) : 0;
  }
}
