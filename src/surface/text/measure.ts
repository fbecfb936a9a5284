import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { pixel } from '../../checks/geometry.ts';
import { atLeastZero, inRange, knownOptions, oneOf, refuse } from '../../checks/values.ts';
import type { Paint } from '../paint.ts';
import type { ShapeOptions } from '../shape.ts';
import { builtInFont } from './built-in-font.ts';
import type { ColoredText } from './colored-text.ts';
import type { Font } from './font.ts';
import { type Layout, layOut } from './layout.ts';
import { Typeface } from './typeface.ts';

/** The options of `text` and `measureText`. */
export interface TextOptions extends ShapeOptions {
  /** By default, the built-in font, whose lines are 12 pixels high. */
  font?: Font;
  /** Whether each line starts at x, is centred on it or ends just before it. By default, `'left'`. */
  align?: 'left' | 'center' | 'right';
  /** Which part of the whole text is at y. By default `'top'`, or `'bottom'` in a y-up view. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Wraps lines to this many pixels of the surface. By default, only a line break ends a line. */
  width?: number;
  /** From the top of one line to the top of the next, in pixels of the surface. By default, the font's height × scale. */
  lineHeight?: number;
  /** The size of each of the font's pixels. Whole numbers look best. By default, 1. */
  scale?: number;
  /** Paints a border, one of the font's pixels thick, round the letters. It lies outside the measured size. */
  outline?: Paint;
}

/** What `measureText` finds. */
export interface TextSize {
  /** The width of the longest line, in pixels. */
  width: number;
  /** From the top of the first line to the bottom of the last, in pixels. */
  height: number;
  /** The text of each line, once wrapped. */
  lines: string[];
}

/** Text that is laid out and sized, in pixels of the surface, but not yet placed. */
export interface Paragraph {
  readonly layout: Layout;
  readonly scale: number;
  readonly lineHeight: number;
  readonly height: number;
}

const OPTIONS = ['font', 'align', 'verticalAlign', 'width', 'lineHeight', 'scale', 'outline', 'blend', 'opacity'];
const ALIGNS = ['left', 'center', 'right'];
const VERTICAL_ALIGNS = ['top', 'middle', 'bottom'];
const MAX_SCALE = 1e6;

/** Checks text and its options, and lays it out. */
export function paragraphOf(call: string, text: string | number | ColoredText, options: TextOptions = {}): Paragraph {
  if (typeof text !== 'string' && typeof text !== 'number' && !text?.[hidden.shade])
    refuse(call, 'text', 'a string or a number', text);
  knownOptions(call, options, OPTIONS);
  const { font = builtInFont(), width, align, verticalAlign } = options;
  if (!(font instanceof Typeface)) refuse(call, 'font', 'a Font', font);
  if (align !== undefined) oneOf(call, 'align', align, ALIGNS);
  if (verticalAlign !== undefined) oneOf(call, 'verticalAlign', verticalAlign, VERTICAL_ALIGNS);
  const scale =
    options.scale === undefined ? 1 : inRange(call, 'scale', atLeastZero(call, 'scale', options.scale), 0, MAX_SCALE);
  // The most font pixels that, once scaled and rounded, still fit.
  const limit =
    width === undefined ? Infinity : Math.ceil((round(atLeastZero(call, 'width', width)) + 0.5) / scale) - 1;
  const rows = round(font.height * scale);
  const lineHeight =
    options.lineHeight === undefined ? rows : Math.max(pixel(call, 'lineHeight', options.lineHeight), 0);
  const layout = layOut(String(text), font, limit);
  return { layout, scale, lineHeight, height: (layout.lines.length - 1) * lineHeight + rows };
}

/** Returns the size in pixels, and the lines, that `surface.text` would draw with the same options. */
export function measureText(text: string | number | ColoredText, options?: TextOptions): TextSize {
  const { layout, scale, height } = paragraphOf('measureText', text, options);
  const lines = layout.lines.map(({ characters }) => [...characters].join(''));
  return { width: round(layout.width * scale), height, lines };
}
