// A frame has three steps. First each layer's picture is placed, which marks the parts of the screen where it has moved
// or changed. Then the entities draw, layer by layer, straight onto the screen, and the eraser prepares each place just
// before they touch it. Last, the eraser finishes every place that was marked or touched. See `erasing/eraser.ts`.

import * as hidden from '../basics/hidden.ts';
import { clamp } from '../basics/scalar.ts';
import { finite } from '../checks/values.ts';
import { parseColor } from '../color/parse.ts';
import { View } from '../pixels/view.ts';
import { makeWash } from '../pixels/wash.ts';
import { Surface } from '../surface/surface.ts';
import { type Camera, originOf } from './camera.ts';
import { Eraser } from './erasing/eraser.ts';
import { PlacedPicture } from './erasing/placed-picture.ts';
import type { Haze } from './haze.ts';
import type { Layer } from './layer.ts';

/** A layer's part in the frame. */
interface Shot {
  readonly picture: PlacedPicture;
  readonly view: View;
}

/** Turns a stage's layers into frames. */
export class Renderer {
  readonly screen: Surface;
  readonly eraser: Eraser;
  readonly shots = new WeakMap<Layer, Shot>();
  #shown: Layer[] = [];
  #busy = false;

  constructor(width: number, height: number) {
    this.screen = new Surface(width, height, 'reserved');
    this.eraser = new Eraser(this.screen[hidden.buffer]);
  }

  render(layers: readonly Layer[], camera: Camera, haze: Haze, full: boolean): void {
    if (this.#busy) throw new Error("stage.render: an entity's draw cannot render its own stage.");
    finite('stage.camera', 'x', camera.x);
    finite('stage.camera', 'y', camera.y);
    for (const layer of layers) layer[hidden.driver]?.settle?.();
    const shown = layers.filter((layer) => layer.visible);
    for (const layer of shown) layer[hidden.check]('layer');
    const { eraser, screen } = this;
    if (full || shown.length !== this.#shown.length || shown.some((layer, index) => layer !== this.#shown[index])) {
      eraser.invalidate();
    }
    this.#shown = shown;

    // Everything is read before anyone draws, so what an entity's draw changes belongs to the next frame.
    const shots = shown.map((layer) => this.#prepare(layer, camera, haze, full));
    const ownView = screen[hidden.view];
    this.#busy = true;
    eraser.beginFrame(shots.map((shot) => shot.picture));
    try {
      for (let index = 0; index < shown.length; index++) {
        eraser.beginLayer(index + 1);
        screen[hidden.view] = shots[index].view;
        shown[index][hidden.list].draw(screen, shown[index].order);
      }
      eraser.endFrame();
    } catch (error) {
      eraser.abandonFrame();
      throw error;
    } finally {
      screen[hidden.view] = ownView;
      this.#busy = false;
    }
  }

  #prepare(layer: Layer, camera: Camera, haze: Haze, full: boolean): Shot {
    const { screen } = this;
    let shot = this.shots.get(layer);
    if (!shot) {
      shot = { picture: new PlacedPicture(screen[hidden.buffer]), view: new View(screen.width, screen.height) };
      this.shots.set(layer, shot);
    }
    const { view } = shot;
    const origin = originOf(camera, layer);
    view.setOrigin(origin.x, origin.y);
    const tint = parseColor(layer.tint, 'layer', 'tint');
    const wash = makeWash(tint, clamp(layer.opacity, 0, 1), haze.color, clamp(layer.depth, 0, 1) * haze.strength);
    view.setWash(wash);

    layer[hidden.driver]?.paint?.(-view.originX, -view.originY, full);
    const source = layer[hidden.picture]?.[hidden.buffer];
    if (full && source?.exposed) source.willWrite();
    shot.picture.place(source, view.originX, view.originY, layer.repeat, wash, this.eraser.invalidate);
    return shot;
  }
}
