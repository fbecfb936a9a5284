import type { Point } from '../../basics/box.ts';
import { round } from '../../basics/scalar.ts';
import { finite, knownOptions, oneOf } from '../../checks/values.ts';
import { type Color, toRgba, withAlpha } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import { hypot } from '../../math/trigonometry.ts';
import type { Paint } from '../../surface/paint.ts';
import { BAYER_LEVELS, bayer } from '../../surface/paints/bayer.ts';
import type { Surface } from '../../surface/surface.ts';
import { stepsIn } from '../motion/timers.ts';

/** How the picture changes from one scene to the next. */
export interface TransitionOptions {
  /** The effect to use. The default is `'cut'`, which changes the scene at once. */
  transition?: 'cut' | 'fade' | 'wipe' | 'iris' | 'dissolve';
  /** How long the whole transition takes, in seconds. By default, 0.6. */
  duration?: number;
  /**
   * The colour that shows between the two scenes. The default is black, except that a wipe or a dissolve then goes
   * straight from one scene to the other.
   */
  color?: Color;
  /**
   * The point where an iris closes, in pixels of the screen. By default, the middle. An iris always opens from the
   * middle.
   */
  center?: Point;
}

/** A transition's options, checked. The old scene is covered for `closing` steps, and the new one bared for `opening`. */
export interface Transition {
  readonly kind: Required<TransitionOptions>['transition'];
  readonly closing: number;
  readonly opening: number;
  /** Without one, the old scene itself is the cover. */
  readonly color: number | undefined;
  readonly center: Point | undefined;
}

/** The side of a dissolve's squares, in pixels. */
const GRAIN = 4;

export function transitionOf(call: string, options: TransitionOptions): Transition {
  knownOptions(call, options, ['transition', 'duration', 'color', 'center']);
  const { transition = 'cut', duration = 0.6, center } = options;
  const kind = oneOf(call, 'transition', transition, ['cut', 'fade', 'wipe', 'iris', 'dissolve']);
  const steps = stepsIn(call, 'duration', duration) * (kind === 'cut' ? 0 : 1);
  const direct = options.color === undefined && (kind === 'wipe' || kind === 'dissolve');
  const closing = direct ? 0 : steps >> 1;
  return {
    kind,
    closing,
    opening: steps - closing,
    color: direct ? undefined : parseColor(options.color ?? 0, call, 'color'),
    center: center && { x: finite(call, 'center.x', center.x), y: finite(call, 'center.y', center.y) },
  };
}

/** Hides a share of the screen, from 0 to 1, behind `paint`. */
export function drawCover(
  screen: Surface,
  transition: Transition,
  share: number,
  closing: boolean,
  paint: Paint,
): void {
  const { width, height } = screen;
  const { kind, color = 0, center } = transition;
  // The old scene must hide the new one even where it is transparent.
  const options = { blend: transition.color === undefined ? 'replace' : 'normal' } as const;
  const fill = (x: number, y: number, across: number, down: number): void => {
    if (across > 0) screen.fillRect(x, y, across, down, paint, options);
  };
  if (share >= 1) fill(0, 0, width, height);
  else if (kind === 'fade') screen.fillRect(0, 0, width, height, withAlpha(color, toRgba(color).a * share));
  else if (kind === 'wipe') {
    const covered = round(width * share * share * (3 - 2 * share));
    fill(closing ? 0 : width - covered, 0, covered, height);
  } else if (kind === 'iris') {
    const { x, y } = (closing && center) || { x: width / 2, y: height / 2 };
    const radius = (1 - share) * hypot(Math.max(x, width - x), Math.max(y, height - y));
    for (let row = 0; row < height; row++) {
      const down = row + 0.5 - y;
      const half = Math.sqrt(Math.max(radius * radius - down * down, 0));
      fill(0, row, round(x - half), 1);
      fill(round(x + half), row, width - round(x + half), 1);
    }
  } else {
    for (let y = 0; y < height; y += GRAIN) {
      for (let x = 0; x < width; x += GRAIN) {
        if (bayer(x / GRAIN, y / GRAIN) + 0.5 < share * BAYER_LEVELS) fill(x, y, GRAIN, GRAIN);
      }
    }
  }
}
