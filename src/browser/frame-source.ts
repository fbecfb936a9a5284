import type { Box } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import type { Stage } from '../stage/stage.ts';
import { Surface } from '../surface/surface.ts';

/** A picture to show, and where it differs from the one before. */
export interface ScreenUpdate {
  readonly screen: Surface;
  readonly changed: Box | undefined;
}

function areEqual(first: Uint32Array, second: Uint32Array): boolean {
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return first.length === second.length;
}

/** Renders a stage for the page, and works out how little of it has to be sent there. */
export class FrameSource {
  overlay: ((screen: Surface) => void) | undefined;
  #copy: Surface | undefined;
  #lastScreen: Surface | undefined;
  #lastRenders = 0;
  #stillPixels: Uint32Array | undefined;

  /** The next frame of a running game. */
  moving(stage: Stage): ScreenUpdate {
    this.#stillPixels = undefined;
    return this.#render(stage);
  }

  /** The next frame of a paused game. Its entities are redrawn, so only the pixels can tell whether it changed. */
  still(stage: Stage): ScreenUpdate {
    const frame = this.#render(stage);
    if (!frame.changed) return frame;
    const pixels = frame.screen[hidden.buffer].words;
    if (this.#stillPixels && areEqual(pixels, this.#stillPixels)) return { screen: frame.screen, changed: undefined };
    this.#stillPixels = pixels.slice();
    return frame;
  }

  #render(stage: Stage): ScreenUpdate {
    // `redrawn` tells of the last render only, and a screenshot or a test may have made others.
    const missedNone = stage[hidden.renders] === this.#lastRenders;
    const rendered = stage.render();
    this.#lastRenders = stage[hidden.renders];
    const screen = this.overlay ? this.#overlaid(rendered, this.overlay) : rendered;
    const followsOn = missedNone && screen === rendered && screen === this.#lastScreen;
    this.#lastScreen = screen;
    return {
      screen,
      changed: followsOn ? stage[hidden.redrawn] : { x: 0, y: 0, width: screen.width, height: screen.height },
    };
  }

  /** An overlay draws on a copy: the stage would never erase it, and a saved frame should not hold it. */
  #overlaid(screen: Surface, overlay: (screen: Surface) => void): Surface {
    const { width, height } = screen;
    if (this.#copy?.width !== width || this.#copy.height !== height) this.#copy = new Surface(width, height);
    this.#copy.clear();
    this.#copy.blit(screen, 0, 0);
    overlay(this.#copy);
    return this.#copy;
  }
}
