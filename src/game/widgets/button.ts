import * as hidden from '../../basics/hidden.ts';
import { checkBoolean, checkFunction, notNegative } from '../../checks/values.ts';
import { withAlpha } from '../../color/color.ts';
import { inScreenCoordinates } from '../../surface/screen-coordinates.ts';
import type { Surface } from '../../surface/surface.ts';
import { measureText } from '../../surface/text/measure.ts';
import type { Input } from '../input/input.ts';
import { checkLabel, textOf } from './label.ts';
import { Touch } from './touch.ts';
import { Widget, type WidgetOptions } from './widget.ts';

/** What a button says, and what it does. */
export interface ButtonOptions extends WidgetOptions {
  /** Its text, or a function that gives the text of the moment. */
  label: string | (() => string);
  /** Called when the player clicks or taps it, or presses `confirm` while it has the focus. */
  onClick: () => void;
  /** Its size across, in pixels. By default, it fits the label. */
  width?: number;
  /** Its size down, in pixels. By default, it fits the label. */
  height?: number;
  /** Whether it starts enabled. By default, true. */
  enabled?: boolean;
}

const CALL = 'new Button';
/** It looks pressed for this many steps, so that the shortest tap shows. */
const FLASH_STEPS = 6;

/** The step in which `confirm` last pressed a button. That button may pass the focus on, but not the press. */
const confirmed = /* @__PURE__ */ new WeakMap<Input, number>();

/**
 * A button with a label. It is an entity, which stays put when the camera moves.
 * @example
 * stage.foreground.add(new Button(input, { x: 280, y: 16, label: 'Again', onClick: () => scenes.restart() }));
 */
export class Button extends Widget {
  /** Its text, or a function that gives the text of the moment. */
  label: string | (() => string);
  readonly #onClick: () => void;
  readonly #touch: Touch;
  #width: number | undefined;
  #height: number | undefined;
  #clickedAt = -Infinity;

  /** Makes a button. Add it to a stage. */
  constructor(input: Input, options: ButtonOptions) {
    super(CALL, input, options, ['label', 'onClick', 'width', 'height', 'enabled']);
    const { label, onClick, width, height, enabled = true } = options;
    this.label = checkLabel(CALL, 'label', label);
    checkFunction(CALL, 'onClick', onClick);
    checkBoolean(CALL, 'enabled', enabled);
    this.enabled = enabled;
    this.#onClick = onClick;
    this.#width = width === undefined ? width : notNegative(CALL, 'width', width);
    this.#height = height === undefined ? height : notNegative(CALL, 'height', height);
    this.#touch = new Touch(this, { click: () => this.#click() });
  }

  /** Its size across, in pixels. */
  get width(): number {
    const { text, unit } = this[hidden.look];
    return this.#width ?? 2 * Math.ceil(measureText(textOf(this.label), text).width / 2) + 16 * unit;
  }

  set width(width: number) {
    this.#width = width;
  }

  /** Its size down, in pixels. */
  get height(): number {
    const { text, unit } = this[hidden.look];
    return this.#height ?? measureText(textOf(this.label), text).height + 8 * unit;
  }

  set height(height: number) {
    this.#height = height;
  }

  /** Reads the input. The stage calls this. */
  update(): void {
    const input = this[hidden.input];
    const { steps } = input[hidden.game];
    this[hidden.beginStep]();
    this.#touch.read();
    if (!this.enabled || !this.focused || !input.pressed('confirm') || confirmed.get(input) === steps) return;
    confirmed.set(input, steps);
    this.#click();
  }

  /** Draws it. The stage calls this. */
  draw(screen: Surface): void {
    const skin = this[hidden.look];
    const { unit } = skin;
    const { box } = this[hidden.placement];
    const { x, y, width, height } = box;
    const { isOver, isHeld } = this.#touch;
    const isFlashing = this[hidden.input][hidden.game].steps - this.#clickedAt <= FLASH_STEPS;
    const isDown = this.enabled && ((isOver && isHeld) || isFlashing);
    const ink = !this.enabled ? skin.faint : isDown ? skin.onAccent : this.focused ? skin.accent : skin.color;
    inScreenCoordinates(screen, () => {
      skin.drawPanel(screen, box, this.enabled && this.focused);
      if (isDown) screen.fillRect(x, y, width, height, skin.accent, { radius: 4 * unit });
      else if (this.enabled) {
        // A lit face on a darker base makes it stand out, until it is pushed in.
        const face = withAlpha(skin.color, isOver ? 64 : 26);
        screen.fillRect(x + unit, y + unit, width - 2 * unit, height - 4 * unit, face, { radius: 3 * unit });
      }
      const middle = y + height / 2 - (this.enabled && !isDown ? unit : 0);
      screen.text(textOf(this.label), x + width / 2, middle, ink, {
        ...skin.text,
        align: 'center',
        verticalAlign: 'middle',
      });
    });
  }

  #click(): void {
    this.#clickedAt = this[hidden.input][hidden.game].steps;
    this.#onClick();
  }
}
