import type { Box, Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { round, wrap } from '../../basics/scalar.ts';
import { checkFunction, finite, refuse, wholeInRange } from '../../checks/values.ts';
import { withAlpha } from '../../color/color.ts';
import { inScreenCoordinates } from '../../surface/screen-coordinates.ts';
import type { Surface } from '../../surface/surface.ts';
import { measureText, type TextOptions } from '../../surface/text/measure.ts';
import { Input } from '../input/input.ts';
import { targets } from '../pointing/targets.ts';
import { HeldDirection } from '../widgets/held-direction.ts';
import { checkLabel, textOf } from '../widgets/label.ts';
import { Skin, type WidgetLook } from '../widgets/look.ts';
import { isInside } from '../widgets/widget.ts';

/** One line of a menu. */
export interface MenuItem {
  /** Its text, or a function that gives the text of the moment. */
  label: string | (() => string);
  /** Called when the player picks it. */
  choose: () => void;
  /** While this is false, the item is grey and the menu skips it. */
  enabled?: boolean | (() => boolean);
}

/** What the player did in a menu. */
export type MenuEvent = 'move' | 'choose' | 'back';

/** Where a menu is, how it looks, and which functions it calls. */
export interface MenuOptions extends WidgetLook {
  /** Its middle, in pixels of the screen. By default, the screen's. */
  x?: number;
  /** Its middle, in pixels of the screen. By default, the screen's. */
  y?: number;
  /** A heading above the items. */
  title?: string;
  /** Called for the action `back`. */
  onBack?: () => void;
  /** Called first, each time that the player does something in the menu. It is a good place to play sounds. */
  onEvent?: (event: MenuEvent) => void;
}

const CALL = 'new Menu';
const OPTIONS = ['x', 'y', 'title', 'onBack', 'onEvent'];

const isEnabled = ({ enabled = true }: MenuItem): boolean => (typeof enabled === 'function' ? enabled() : enabled);

/** A list to choose from by keyboard, gamepad, mouse or touch. It is an entity, which stays put when the camera moves. */
export class Menu {
  /** Its middle, in pixels of the screen. */
  x: number;
  /** Its middle, in pixels of the screen. */
  y: number;
  /** The index of the highlighted item. */
  selected = 0;
  readonly #input: Input;
  readonly #items: readonly MenuItem[];
  readonly #options: MenuOptions;
  readonly #skin: Skin;
  readonly #text: TextOptions;
  /** The item on which the pointer went down, or −1. */
  #pressed = -1;
  readonly #direction = new HeldDirection('up', 'down');

  /** A menu of these items, from the top. Add it to a stage. */
  constructor(input: Input, items: readonly MenuItem[], options: MenuOptions = {}) {
    if (!(input instanceof Input)) refuse(CALL, 'input', "the game's Input", input);
    if (!Array.isArray(items) || items.length === 0) refuse(CALL, 'items', 'an array of { label, choose }', items);
    items.forEach((item, index) => {
      checkLabel(CALL, `items[${index}].label`, item?.label);
      checkFunction(CALL, `items[${index}].choose`, item.choose);
    });
    const { width, height } = input[hidden.game];
    this.#skin = new Skin(CALL, { width, height }, options, OPTIONS);
    for (const name of ['onBack', 'onEvent'] as const) if (options[name]) checkFunction(CALL, name, options[name]);
    this.x = finite(CALL, 'x', options.x ?? width / 2);
    this.y = finite(CALL, 'y', options.y ?? height / 2);
    this.#input = input;
    this.#items = [...items];
    this.#options = options;
    this.#text = { ...this.#skin.text, align: 'center', verticalAlign: 'middle' };
    targets.set(this, { entity: this, by: (pixel) => isInside(pixel, this.#layOut().panel) });
    this.selected = Math.max(items.findIndex(isEnabled), 0);
  }

  /** Reads the input. The stage calls this. */
  update(): void {
    const input = this.#input;
    const { pointer } = input;
    const { onBack, onEvent } = this.#options;
    const last = this.#items.length - 1;
    wholeInRange('menu', 'selected', this.selected, 0, last);
    this.#moveBy(this.#direction.read(input));
    const pointed = pointer.moved || pointer.pressed || pointer.released ? this.#itemAt(pointer) : -1;
    if (pointed >= 0) this.#select(pointed);
    if (pointer.pressed) this.#pressed = pointed;
    // A click must begin and end on one item, so the end of a click from the scene before picks nothing.
    const clicked = pointer.released && pointed >= 0 && pointed === this.#pressed;
    if (!pointer.held) this.#pressed = -1;
    const item = this.#items[this.selected];
    if ((clicked || input.pressed('confirm')) && isEnabled(item)) {
      onEvent?.('choose');
      item.choose();
    } else if (onBack && input.pressed('back')) {
      onEvent?.('back');
      onBack();
    }
  }

  /** Draws it. The stage calls this. */
  draw(screen: Surface): void {
    const { color, accent, faint, onAccent, unit } = this.#skin;
    const { panel, rows, heading } = this.#layOut();
    const middle = panel.x + panel.width / 2;
    inScreenCoordinates(screen, () => {
      this.#skin.drawPanel(screen, panel);
      if (this.#options.title) {
        screen.text(this.#options.title, middle, panel.y + heading / 2 + 2 * unit, accent, this.#text);
        screen.fillRect(rows[0].x, panel.y + heading, rows[0].width, unit, withAlpha(color, 50));
      }
      this.#items.forEach((item, index) => {
        const { x, y, width, height } = rows[index];
        let ink = isEnabled(item) ? color : faint;
        if (index === this.selected) {
          screen.fillRect(x, y, width, height, isEnabled(item) ? accent : ink, { radius: 2 * unit });
          ink = onAccent;
        }
        screen.text(textOf(item.label), middle, y + height / 2, ink, this.#text);
      });
    });
  }

  #moveBy(direction: number): void {
    const items = this.#items;
    for (let distance = 1; direction !== 0 && distance < items.length; distance++) {
      const index = wrap(this.selected + direction * distance, items.length);
      if (!isEnabled(items[index])) continue;
      this.#select(index);
      return;
    }
  }

  #select(index: number): void {
    if (index === this.selected) return;
    this.selected = index;
    this.#options.onEvent?.('move');
  }

  #itemAt(point: Point): number {
    const index = this.#layOut().rows.findIndex((row) => isInside(point, row));
    return index >= 0 && isEnabled(this.#items[index]) ? index : -1;
  }

  /** Worked out afresh each time: labels change, and a click must not depend on what was drawn. */
  #layOut(): { panel: Box; rows: Box[]; heading: number } {
    const { unit } = this.#skin;
    const margin = 4 * unit;
    const { title } = this.#options;
    const sizes = this.#items.map((item) => measureText(textOf(item.label), this.#text));
    const titleSize = measureText(title ?? '', this.#text);
    const heading = title ? titleSize.height + 10 * unit : 0;
    const widest = Math.max(titleSize.width, ...sizes.map((size) => size.width));
    const width = 2 * Math.ceil(Math.max(widest + 24 * unit, 104 * unit) / 2);
    const rowHeight = Math.max(...sizes.map((size) => size.height)) + 6 * unit;
    const height = heading + rowHeight * sizes.length + 2 * margin;
    const x = round(this.x - width / 2);
    const y = round(this.y - height / 2);
    return {
      heading,
      panel: { x: x - margin, y, width: width + 2 * margin, height },
      rows: sizes.map((_, index) => ({ x, y: y + margin + heading + index * rowHeight, width, height: rowHeight })),
    };
  }
}
