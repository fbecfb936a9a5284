import { parseColor } from '../color/parse.ts';
import { finite } from '../math/check.ts';
import { clamp, round } from '../math/scalar.ts';
import { makeGrade } from '../pixels/grade.ts';
import { View } from '../pixels/view.ts';
import { Surface } from '../surface/surface.ts';
import type { Camera } from './camera.ts';
import { Composer } from './compose.ts';
import { Eraser } from './eraser.ts';
import type { Haze } from './haze.ts';
import type { Layer } from './layer.ts';
import { PlacedPicture } from './placed-picture.ts';

/** A layer's part in the frame. */
interface Shot {
  readonly picture: PlacedPicture;
  readonly view: View;
}

/** Turns a stage's layers into frames. */
export class Renderer {
  readonly screen: Surface;
  readonly eraser: Eraser;
  readonly #composer: Composer;
  readonly shots = new WeakMap<Layer, Shot>();
  #shown: Layer[] = [];
  #busy = false;

  constructor(width: number, height: number) {
    this.screen = new Surface(width, height, 'reserved');
    this.#composer = new Composer(this.screen.buffer);
    this.eraser = new Eraser(this.screen.buffer, this.#composer);
  }

  render(layers: readonly Layer[], camera: Camera, haze: Haze, full: boolean): void {
    if (this.#busy) throw new Error("stage.render: an entity's draw cannot render its own stage.");
    finite('stage.camera', 'x', camera.x);
    finite('stage.camera', 'y', camera.y);
    for (const layer of layers) layer.driver?.settle?.();
    const shown = layers.filter((layer) => layer.visible);
    for (const layer of shown) layer.check('layer');
    const { eraser, screen } = this;
    if (full || shown.length !== this.#shown.length || shown.some((layer, index) => layer !== this.#shown[index])) {
      eraser.invalidate();
    }
    this.#shown = shown;

    // Everything is read before anyone draws, so what an entity's draw changes belongs to the next frame.
    const shots = shown.map((layer) => this.#prepare(layer, camera, haze, full));
    this.#composer.pictures = shots.map((shot) => shot.picture);
    const ownView = screen.view;
    this.#busy = true;
    eraser.beginFrame();
    try {
      for (let index = 0; index < shown.length; index++) {
        eraser.beginLayer(index + 1);
        screen.view = shots[index].view;
        shown[index].list.draw(screen, shown[index].order);
      }
      eraser.endFrame();
    } catch (error) {
      eraser.abandonFrame();
      throw error;
    } finally {
      screen.view = ownView;
      this.#busy = false;
    }
  }

  #prepare(layer: Layer, camera: Camera, haze: Haze, full: boolean): Shot {
    const { screen } = this;
    let shot = this.shots.get(layer);
    if (!shot) {
      shot = { picture: new PlacedPicture(screen.buffer), view: new View(screen.width, screen.height) };
      this.shots.set(layer, shot);
    }
    const { parallax } = layer;
    const { view } = shot;
    // The scroll is rounded as a coordinate is, so whatever the camera follows keeps its place on the screen.
    view.setOrigin(
      round(layer.x) - round((camera.x + camera.shakeX) * (typeof parallax === 'number' ? parallax : parallax.x)),
      round(layer.y) - round((camera.y + camera.shakeY) * (typeof parallax === 'number' ? parallax : parallax.y)),
    );
    const tint = parseColor(layer.tint, 'layer', 'tint');
    const grade = makeGrade(tint, clamp(layer.opacity, 0, 1), haze.color, clamp(layer.depth, 0, 1) * haze.strength);
    view.setGrade(grade);

    layer.driver?.paint?.(-view.originX, -view.originY, full);
    const source = layer.picture?.buffer;
    if (full && source?.exposed) source.willWrite();
    shot.picture.place(source, view.originX, view.originY, layer.repeat, grade, this.eraser.invalidate);
    return shot;
  }
}
