import type { Box } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { surfaceSize } from '../checks/geometry.ts';
import { finite, knownOptions } from '../checks/values.ts';
import type { Placement } from '../pixels/memory.ts';
import type { Surface } from '../surface/surface.ts';
import { Camera } from './camera.ts';
import type { Entity } from './entity.ts';
import { Haze } from './haze.ts';
import { Layer } from './layer.ts';
import { Renderer } from './renderer.ts';

const LAYER_SETTINGS = [
  'depth',
  'parallax',
  'repeat',
  'surface',
  'x',
  'y',
  'tint',
  'opacity',
  'blend',
  'visible',
  'order',
] as const;

/** A new layer's settings. */
export interface LayerOptions extends Partial<Pick<Layer, (typeof LAYER_SETTINGS)[number]>> {
  /** Puts it in front of the main layer, rather than behind. The foreground stays in front of all. */
  inFront?: boolean;
}

/** The options of `stage.render`. */
export interface RenderOptions {
  /** Redraws everything, rather than erasing only what changed. The picture is the same. */
  full?: boolean;
}

/**
 * A stack of layers, seen through a camera and through haze.
 * @example
 * const view = new Stage(320, 180);
 * view.background.surface.clear('skyblue');
 * const frame = view.render();
 */
export class Stage {
  /** The screen's size across, in pixels. */
  readonly width: number;
  /** The screen's size down, in pixels. */
  readonly height: number;
  /** The layer behind all others. It starts fixed to the screen, with no haze. */
  readonly background: Layer = new Layer(this);
  /** The layer that `add` uses. It moves with the world, and has no haze. */
  readonly main: Layer = new Layer(this);
  /** The layer in front of all others. It starts fixed to the screen, with no haze. */
  readonly foreground: Layer = new Layer(this);
  /** Each layer shifts by the camera's position times its own parallax, and grows with its zoom. */
  readonly camera: Camera = new Camera(this);
  /** The colour and strength of the atmospheric perspective. */
  readonly haze: Haze = new Haze();
  /** @internal How many frames it has rendered. */
  [hidden.renders] = 0;
  /** Replaced, never changed, so that a pass over it is safe. */
  #layers: readonly Layer[] = [this.background, this.main, this.foreground];
  /** @internal */
  readonly [hidden.renderer]: Renderer;
  /** @internal Where its layers' own pictures live, if not in the arena's reserve. */
  [hidden.placement]: Placement | undefined;
  /** @internal Its timers, tweens and camera work. */
  [hidden.schedule]: { beginStep(): void; endStep(dt: number): void } | undefined;

  /** A stage whose screen has this size, in pixels. */
  constructor(width: number, height: number);
  /** @internal */
  constructor(width: number, height: number, renderer: Renderer | undefined);
  constructor(width: number, height: number, renderer?: Renderer) {
    [this.width, this.height] = surfaceSize('new Stage', width, height);
    this[hidden.renderer] = renderer ?? new Renderer(this.width, this.height);
    this.background.parallax = 0;
    this.foreground.parallax = 0;
  }

  /** Every layer, from the background to the foreground. */
  get layers(): readonly Layer[] {
    return this.#layers;
  }

  /** The rectangles of the screen that the last `render` restored from the background, in pixels. */
  get erased(): Box[] {
    return this[hidden.renderer].eraser.erased;
  }

  /** @internal The bounds of what the last `render` changed. */
  get [hidden.redrawn](): Box | undefined {
    return this[hidden.renderer].eraser.redrawn;
  }

  /**
   * Adds a layer in front of those added before, and behind the main layer unless `inFront` is set.
   * @example
   * const hills = stage.addLayer({ depth: 0.6, repeat: 'x' });
   * hills.surface.fillCircle(160, 200, 80, 'green');
   */
  addLayer(options: LayerOptions = {}): Layer {
    knownOptions('addLayer', options, [...LAYER_SETTINGS, 'inFront']);
    const layer = new Layer(this);
    for (const name of LAYER_SETTINGS) if (options[name] !== undefined) Object.assign(layer, { [name]: options[name] });
    layer[hidden.check]('addLayer');
    const index = this.#layers.indexOf(options.inFront ? this.foreground : this.main);
    this.#layers = [...this.#layers.slice(0, index), layer, ...this.#layers.slice(index)];
    return layer;
  }

  /** Takes away a layer that `addLayer` made, with its entities. */
  removeLayer(layer: Layer): void {
    if (layer === this.background || layer === this.main || layer === this.foreground) {
      throw new Error('removeLayer: the background, main and foreground layers stay. Set visible to false instead.');
    }
    this.#layers = this.#layers.filter((other) => other !== layer);
  }

  /**
   * Puts an entity on the main layer, and returns it.
   * @example
   * stage.add({
   *   x: 0,
   *   update(dt: number) {
   *     this.x += 30 * dt;
   *   },
   *   draw(screen: Surface) {
   *     screen.fillCircle(this.x, 90, 8, 'gold');
   *   },
   * });
   */
  add<T extends Entity>(entity: T): T {
    return this.main.add(entity);
  }

  /** Takes an entity off whichever layer holds it. That is safe during an update. */
  remove(entity: Entity): void {
    for (const layer of this.#layers) layer.remove(entity);
  }

  /**
   * Updates each entity once by `dt` seconds, from back to front. An entity that is added during this waits for the
   * next update.
   */
  update(dt: number): void {
    finite('stage.update', 'dt', dt);
    const layers = this.#layers;
    this[hidden.schedule]?.beginStep();
    for (const layer of layers) layer[hidden.list].beginUpdate();
    try {
      for (const layer of layers) {
        layer[hidden.driver]?.update?.(dt);
        layer[hidden.list].update(dt);
      }
    } finally {
      for (const layer of layers) layer[hidden.list].endUpdate();
    }
    this[hidden.schedule]?.endStep(dt);
  }

  /** Makes a frame and returns the screen. It is always the same surface, so copy whatever you want to keep. */
  render(options?: RenderOptions): Surface {
    if (options !== undefined) knownOptions('stage.render', options, ['full']);
    this[hidden.renderer].render(this.#layers, this.camera, this.haze, Boolean(options?.full));
    this[hidden.renders]++;
    return this[hidden.renderer].screen;
  }
}
