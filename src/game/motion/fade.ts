import { knownOptions, notNegative } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import type { Stage } from '../../stage/stage.ts';
import { inScreenCoordinates } from '../../surface/screen-coordinates.ts';
import type { Surface } from '../../surface/surface.ts';
import { scheduleOf, type Task } from './schedule.ts';
import { tween } from './tween.ts';

/** How the screen fades. */
export interface ScreenFadeOptions {
  /** How long it takes, in seconds. By default, 0.5. */
  duration?: number;
  /** The colour that hides the screen. By default, the one that hides it already, or else black. */
  color?: Color;
}

/** An entity that covers the whole screen. */
class Curtain {
  color = 0;
  opacity = 0;

  draw(screen: Surface): void {
    const { color, opacity } = this;
    if (opacity === 0) return;
    inScreenCoordinates(screen, () => screen.fillRect(0, 0, screen.width, screen.height, color, { opacity }));
  }
}

const curtains = /* @__PURE__ */ new WeakMap<Stage, Curtain>();

function fade(call: string, stage: Stage, opacity: 0 | 1, options: ScreenFadeOptions): Task {
  scheduleOf(call, stage);
  knownOptions(call, options, ['duration', 'color']);
  const duration = notNegative(call, 'duration', options.duration ?? 0.5);
  const curtain = curtains.get(stage) ?? new Curtain();
  curtains.set(stage, curtain);
  curtain.color = parseColor(options.color ?? (curtain.opacity > 0 ? curtain.color : 0), call, 'color');
  if (curtain.opacity === 0) curtain.opacity = 1 - opacity;
  stage.foreground.remove(curtain);
  stage.foreground.add(curtain);
  return tween(stage, curtain, { opacity }, { duration, ease: 'linear' });
}

/**
 * Fades the screen to black, or to another colour. It stays hidden until `fadeIn`.
 * @example
 * fadeOut(stage, { duration: 1, color: 'white' });
 */
export function fadeOut(stage: Stage, options: ScreenFadeOptions = {}): Task {
  return fade('fadeOut', stage, 1, options);
}

/**
 * Brings the picture back after `fadeOut`. If the screen is not hidden, this hides it first, so a scene can start with it.
 * @example
 * fadeIn(stage, { duration: 1 });
 */
export function fadeIn(stage: Stage, options: ScreenFadeOptions = {}): Task {
  return fade('fadeIn', stage, 0, options);
}
