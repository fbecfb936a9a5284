import { drawErased, type Surface } from 'calque';
import { type Runner, run } from 'calque/browser';
import { createLandscape, type Landscape } from '../../../examples/landscape/landscape.ts';
import { prefersReducedMotion } from '../shell/motion.ts';
import { bufferSize } from './buffer-size.ts';
import { copySettings, linkTo, readSettings, writeSettings } from './settings.ts';

/** The landscape as the visitor left it, so that a change of language or a visit to another page loses nothing. */
let kept: { landscape: Landscape; seed: string } | undefined;
/** The last link that was followed or made. The page opens again at the same address when the language changes. */
let knownLink: string | undefined;

/** The landscape of a seed at the size of `view`. It is painted anew only if either has changed. */
function landscapeFor(view: HTMLElement, seed: string): Landscape {
  const size = bufferSize(view);
  const previous = kept?.landscape;
  const fits = previous?.game.stage.width === size.width && previous.game.stage.height === size.height;
  if (fits && kept?.seed === seed) return previous;
  const landscape = createLandscape({ ...size, seed });
  if (previous) copySettings(previous, landscape);
  kept = { landscape, seed };
  return landscape;
}

/** Runs a landscape in an element, and replaces it when the seed or the element's size changes. */
export class Player {
  readonly view: HTMLElement;
  readonly runner: Runner;
  landscape: Landscape;
  seed: string;

  constructor(view: HTMLElement, [seed = kept?.seed ?? '1', ...settings]: readonly string[]) {
    this.view = view;
    this.seed = seed;
    this.landscape = landscapeFor(view, seed);
    const link = linkTo(seed, settings);
    if (link !== knownLink) readSettings(this.landscape, settings);
    knownLink = link;
    const paused = prefersReducedMotion();
    this.runner = run(this.landscape.game, view, { fit: 'cover', paused });
  }

  /** The address of this landscape, with its settings. */
  link(): string {
    knownLink = linkTo(this.seed, writeSettings(this.landscape));
    return knownLink;
  }

  /** Follows a new `seed`, or a new size of the view. */
  rebuild(): void {
    const landscape = landscapeFor(this.view, this.seed);
    if (landscape === this.landscape) return;
    this.landscape = landscape;
    this.runner.game = landscape.game;
  }

  /** Moves the camera by a distance in CSS pixels. */
  travel(distance: number): void {
    this.landscape.scrollBy((distance * this.landscape.game.stage.width) / this.view.clientWidth);
  }

  togglePause(): void {
    if (this.runner.paused) this.runner.resume();
    else this.runner.pause();
  }

  step(): void {
    this.runner.pause();
    this.runner.step();
  }

  showErased(shown: boolean): void {
    this.runner.overlay = shown
      ? (screen: Surface): void => drawErased(screen, this.landscape.game.stage.erased)
      : undefined;
  }

  /** How much of the picture the last frame erased, from 0 to 1. */
  erasedShare(): number {
    const { erased, width, height } = this.landscape.game.stage;
    return erased.reduce((area, box) => area + box.width * box.height, 0) / (width * height);
  }
}
