import type { Box } from '../../basics/box.ts';
import { clamp } from '../../basics/scalar.ts';
import { knownOptions, wholeInRange } from '../../checks/values.ts';
import { type Color, withAlpha } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import { drawNineSlice } from '../../surface/nine-slice.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import type { Surface } from '../../surface/surface.ts';
import type { Font } from '../../surface/text/font.ts';
import { measureText, type TextOptions } from '../../surface/text/measure.ts';

/** How a widget looks. Keep one such object, and spread it into the options of each widget. */
export interface WidgetLook {
  /** By default, the built-in font. */
  font?: Font;
  /** A whole number that enlarges it. By default, 1 for each 180 pixels of the screen's shorter side. */
  scale?: number;
  /** The text's colour. */
  color?: Color;
  /** The colour of what is selected or filled. */
  accent?: Color;
  /** The panel's colour, and that of text on the accent. */
  background?: Color;
  /** A small picture that grows into the panel, as in `drawNineSlice`. By default, the panel is a rounded box. */
  panel?: Picture;
}

const OPTIONS = ['font', 'scale', 'color', 'accent', 'background', 'panel'];

/** A widget's look, checked and with its defaults, which are those of a `Menu`. */
export class Skin {
  /** The size of one of the widget's own pixels. */
  readonly unit: number;
  readonly color: number;
  readonly accent: number;
  readonly background: number;
  /** The font and the scale, for `surface.text`. */
  readonly text: TextOptions;
  readonly lineHeight: number;
  /** From one line of a speech to the next. Small pixel fonts leave no room between their lines, so this adds some. */
  readonly linePitch: number;
  readonly #panel: Picture | undefined;

  /** `others` names the options that the widget has besides its look. */
  constructor(call: string, screen: Pick<Box, 'width' | 'height'>, options: WidgetLook, others: readonly string[]) {
    knownOptions(call, options, [...others, ...OPTIONS]);
    const { font, panel, color = '#e9ecf8', accent = '#ffd166', background = '#151a30f0' } = options;
    const scale = options.scale ?? Math.max(Math.floor(Math.min(screen.width, screen.height) / 180), 1);
    if (panel !== undefined) checkPicture(call, 'panel', panel);
    this.unit = wholeInRange(call, 'scale', scale, 1, 64);
    this.color = parseColor(color, call, 'color');
    this.accent = parseColor(accent, call, 'accent');
    this.background = parseColor(background, call, 'background');
    this.text = { font, scale };
    this.lineHeight = measureText('', this.text).height;
    this.linePitch = clamp(12 * scale, this.lineHeight, this.lineHeight + 3 * scale);
    this.#panel = panel;
  }

  /** The colour of a hint, or of what is not enabled. */
  get faint(): number {
    return withAlpha(this.color, 90);
  }

  /** The colour of text on the accent. */
  get onAccent(): number {
    return withAlpha(this.background, 255);
  }

  /** Draws a panel. That of the widget which has the focus has an edge in the accent. */
  drawPanel(screen: Surface, { x, y, width, height }: Box, isFocused = false): void {
    const { unit } = this;
    const panel = this.#panel;
    const radius = 4 * unit;
    if (panel) {
      screen.withTransform({ x, y, scale: unit }, () =>
        drawNineSlice(screen, panel, 0, 0, width / unit, height / unit),
      );
      if (isFocused) {
        screen.rect(x - unit, y - unit, width + 2 * unit, height + 2 * unit, this.accent, { radius, width: unit });
      }
      return;
    }
    screen.fillRect(x, y, width, height, this.background, { radius });
    screen.rect(x, y, width, height, isFocused ? this.accent : withAlpha(this.color, 70), { radius, width: unit });
  }
}
