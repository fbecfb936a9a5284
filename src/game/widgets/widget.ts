import type { Box, Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { finite, refuse } from '../../checks/values.ts';
import type { Entity } from '../../stage/entity.ts';
import { Input } from '../input/input.ts';
import { targets } from '../pointing/targets.ts';
import { Focus, type Focusable } from './focus.ts';
import { Skin, type WidgetLook } from './look.ts';

/** Where a widget is, and how it looks. */
export interface WidgetOptions extends WidgetLook {
  /** Its middle, in pixels of the screen. By default, the screen's. */
  x?: number;
  /** Its middle, in pixels of the screen. By default, the screen's. */
  y?: number;
}

/** Each stage has its own focus, so a scene finds it again where it was left. */
const focuses = /* @__PURE__ */ new WeakMap<object, Focus>();

export const isInside = ({ x, y }: Point, box: Box): boolean =>
  x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;

export function checkInput(call: string, input: Input): void {
  if (!(input instanceof Input)) refuse(call, 'input', "the game's Input", input);
}

/** What the widgets that can take the focus share. Each is an entity, which stays put when the camera moves. */
export abstract class Widget {
  /** Its middle, in pixels of the screen. */
  x: number;
  /** Its middle, in pixels of the screen. */
  y: number;
  /** Its size across, in pixels. */
  abstract width: number;
  /** Its size down, in pixels. */
  abstract height: number;
  /** While this is false, it is grey and does nothing, and the focus skips it. */
  enabled = true;
  /** @internal */
  readonly [hidden.input]: Input;
  /** @internal */
  readonly [hidden.look]: Skin;
  /** @internal */
  readonly [hidden.placement]: Focusable;
  #focus: Focus | undefined;
  /** Its stage is not known until it first updates. */
  #wantsFocus = false;

  /** @internal `others` names its own options. */
  constructor(call: string, input: Input, options: WidgetOptions, others: readonly string[], usesSides = false) {
    checkInput(call, input);
    const game = input[hidden.game];
    this[hidden.input] = input;
    this[hidden.look] = new Skin(call, game, options, ['x', 'y', ...others]);
    this.x = finite(call, 'x', options.x ?? game.width / 2);
    this.y = finite(call, 'y', options.y ?? game.height / 2);
    const widget = this;
    this[hidden.placement] = {
      usesSides,
      get box() {
        const { x, y, width, height } = widget;
        return { x: round(x - width / 2), y: round(y - height / 2), width, height };
      },
    };
    const entity = this as Widget as Widget & Entity;
    targets.set(entity, { entity, by: (pixel) => isInside(pixel, this[hidden.placement].box) });
  }

  /** Whether it has the keys and the gamepad. Set it on one widget, and the directions then move the focus to the others. */
  get focused(): boolean {
    return this.#focus ? this.#focus.holder === this[hidden.placement] : this.#wantsFocus;
  }

  set focused(isFocused: boolean) {
    if (!this.#focus) this.#wantsFocus = isFocused;
    else if (isFocused) this.#focus.holder = this[hidden.placement];
    else if (this.focused) this.#focus.holder = undefined;
  }

  /** @internal The focus of its stage, once it has updated. */
  get [hidden.list](): Focus | undefined {
    return this.#focus;
  }

  /** @internal Each `update` starts with this. Returns whether the pointer is over the widget, and it is enabled. */
  [hidden.beginStep](): boolean {
    const input = this[hidden.input];
    const { pointer } = input;
    const { stage } = input[hidden.game];
    const place = this[hidden.placement];
    if (!this.#focus) {
      this.#focus = focuses.get(stage) ?? new Focus(input);
      focuses.set(stage, this.#focus);
      this.focused = this.#wantsFocus;
    }
    if (!this.enabled) return false;
    this.#focus.attend(place);
    const isOver = isInside(pointer, place.box);
    // As in a menu, the focus follows the pointer, but a pointer never starts it.
    const { holder } = this.#focus;
    const isPassing = pointer.moved && !pointer.held && !holder?.keepsFocus;
    if (isOver && holder && (pointer.pressed || isPassing)) this.focused = true;
    return isOver;
  }
}
