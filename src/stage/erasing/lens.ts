// A zoomed layer is laid out as if there were no zoom, but in a window of another size: a zoom of 2 shows a window half
// as wide as the screen. The lens stretches that window over the screen. Each pixel of the screen takes the window's
// pixel under its centre. Positions are counted in whole units, so every rectangle agrees with its neighbours.
import { clamp } from '../../basics/scalar.ts';
import { BLENDERS, type Blender } from '../../pixels/blend-modes.ts';
import * as kernels from '../../pixels/kernels.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { UNIT } from '../../pixels/plain/sample.ts';
import { SCRATCH_PIXELS, scratch } from '../../pixels/transfer.ts';
import { FARTHEST_ORIGIN, type View } from '../../pixels/view.ts';
import type { Framing } from '../camera.ts';
import type { Report } from './washed-picture.ts';

/** Keeps a layer's edges off the centres of the screen's pixels, where shapes and pictures could round differently. */
const NUDGE = 1 / 4096;

const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();
const sampled = /* @__PURE__ */ new kernels.Cursor();

/** Makes a view draw where a lens with this framing puts the picture. */
export function aimView(view: View, { x, y, scale }: Framing): void {
  view.matrix = scale === 1 ? undefined : [scale, 0, 0, scale, x + NUDGE, y + NUDGE];
  view.setOrigin(view.matrix ? 0 : x, view.matrix ? 0 : y);
}

/** A lens across, or down. */
class LensAxis {
  /** Where the layer's 0 is in the window. */
  readonly origin: number;
  /** The window's size. */
  readonly size: number;
  /** How many units of the window one pixel of the screen is worth. */
  readonly step: number;
  readonly #start: number;

  constructor(position: number, scale: number, screenSize: number) {
    const first = clamp((0.5 - NUDGE - position) / scale, -FARTHEST_ORIGIN, FARTHEST_ORIGIN);
    this.origin = 0 - Math.floor(first);
    this.step = Math.round(UNIT / scale);
    this.#start = Math.floor((first + this.origin) * UNIT);
    this.size = this.toWindow(screenSize - 1) + 1;
  }

  /** Where the centre of a pixel of the screen is in the window, in units. */
  unitsAt(pixel: number): number {
    return this.#start + pixel * this.step;
  }

  toWindow(pixel: number): number {
    return Math.floor(this.unitsAt(pixel) / UNIT) | 0;
  }

  /** The first pixel of the screen, from `least` to `most`, that is past an edge of the window. */
  toScreen(edge: number, least: number, most: number): number {
    return clamp(Math.ceil((edge * UNIT - this.#start) / this.step), least, most) | 0;
  }
}

export class Lens {
  readonly framing: Framing;
  readonly zooms: boolean;
  readonly across: LensAxis;
  readonly down: LensAxis;
  readonly #screen: PixelBuffer;

  constructor(screen: PixelBuffer, framing: Framing) {
    this.framing = framing;
    this.zooms = framing.scale !== 1;
    this.across = new LensAxis(framing.x, framing.scale, screen.width);
    this.down = new LensAxis(framing.y, framing.scale, screen.height);
    this.#screen = screen;
  }

  /** Takes rectangles of the window, and reports the part of the screen, or of an area of it, that shows each. */
  onScreen(report: Report, x0 = 0, y0 = 0, x1 = this.#screen.width, y1 = this.#screen.height): Report {
    if (!this.zooms) return report;
    const { across, down } = this;
    return (left, top, right, bottom, opaque) => {
      left = across.toScreen(left, x0, x1);
      top = down.toScreen(top, y0, y1);
      right = across.toScreen(right, x0, x1);
      bottom = down.toScreen(bottom, y0, y1);
      if (left < right && top < bottom) report(left, top, right, bottom, opaque);
    };
  }

  /** Takes rectangles of the screen, and draws in each a picture whose top left is at (x, y) of the window. */
  painter(picture: PixelBuffer, blender: Blender, x: number, y: number): Report {
    const { across, down } = this;
    const { width, height } = picture;
    const mapping = {
      width,
      height,
      u: 0,
      v: 0,
      uPerColumn: across.step,
      vPerColumn: 0,
      uPerRow: 0,
      vPerRow: down.step,
    };
    return (left, top, right, bottom, opaque) => {
      const columns = right - left;
      for (let rows = 0; top < bottom; top += rows) {
        rows = Math.min(bottom - top, Math.floor(SCRATCH_PIXELS / columns));
        mapping.u = across.unitsAt(left) - x * UNIT;
        mapping.v = down.unitsAt(top) - y * UNIT;
        to.point(this.#screen, top * this.#screen.width + left, this.#screen.width);
        sampled.point(scratch(), 0, columns);
        const replaces = opaque || blender === BLENDERS.replace;
        kernels.sample(replaces ? to : sampled, columns, rows, from.point(picture, 0, width), mapping);
        if (!replaces) kernels.blend(to, sampled, columns, rows, 255);
      }
    };
  }
}
