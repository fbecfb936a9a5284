// A frame has three steps. First each layer's picture is placed, which marks the parts of the screen where it has moved
// or changed. Then the entities draw, layer by layer, straight onto the screen, and the eraser prepares each place just
// before they touch it. Last, the eraser finishes every place that was marked or touched. See `erasing/eraser.ts`.
//
// A layer that blends is first made into a picture, entities and all, by a renderer of its own. That one erases too, so
// only the parts that changed are blended again.

import * as hidden from '../basics/hidden.ts';
import { clamp } from '../basics/scalar.ts';
import { finite } from '../checks/values.ts';
import { parseColor } from '../color/parse.ts';
import { BLENDERS, type Blender } from '../pixels/blend-modes.ts';
import { View } from '../pixels/view.ts';
import { makeWash, type Wash } from '../pixels/wash.ts';
import { Surface } from '../surface/surface.ts';
import type { Camera, Framing } from './camera.ts';
import { Eraser } from './erasing/eraser.ts';
import { aimView, Lens } from './erasing/lens.ts';
import { PlacedPicture } from './erasing/placed-picture.ts';
import type { Haze } from './haze.ts';
import type { Layer } from './layer.ts';

/** A layer's part in the frame. */
interface Shot {
  readonly picture: PlacedPicture;
  readonly view: View;
  /** It is kept for as long as the layer stays still. */
  lens: Lens;
  /** What composes the layer by itself, if it blends. */
  apart?: Renderer;
  /** Whether its entities have drawn there, and so must not draw on the screen. */
  isApart: boolean;
}

const WHOLE_SCREEN: Framing = { x: 0, y: 0, scale: 1 };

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
    const visible = layers.filter((layer) => layer.visible);
    for (const layer of visible) layer[hidden.check]('layer');
    const shown = visible.filter((layer) => camera[hidden.locate](layer).scale > 0);
    this.#busy = true;
    try {
      // Everything is read before anyone draws here, so what an entity's draw changes belongs to the next frame.
      const shots = shown.map((layer) => this.#prepare(layer, camera[hidden.locate](layer), haze, full));
      this.#draw(shown, shots, full);
    } finally {
      this.#busy = false;
    }
  }

  #draw(shown: Layer[], shots: Shot[], full: boolean): void {
    const { eraser, screen } = this;
    if (full || shown.length !== this.#shown.length || shown.some((layer, index) => layer !== this.#shown[index])) {
      eraser.invalidate();
    }
    this.#shown = shown;
    const ownView = screen[hidden.view];
    eraser.beginFrame(shots.map((shot) => shot.picture));
    try {
      for (let index = 0; index < shown.length; index++) {
        if (shots[index].isApart) continue;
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
    }
  }

  #prepare(layer: Layer, framing: Framing, haze: Haze, full: boolean): Shot {
    const tint = parseColor(layer.tint, 'layer', 'tint');
    const opacity = clamp(layer.opacity, 0, 1);
    const distance = clamp(layer.depth, 0, 1) * haze.strength;
    const blender = BLENDERS[layer.blend ?? 'normal'];
    // Haze would light up the black round a glow, so distance fades light and shade instead.
    const wash = blender.modulates
      ? makeWash(tint, opacity * (1 - distance))
      : makeWash(tint, opacity, haze.color, distance);
    if (!layer.blend) return this.#place(layer, framing, wash, blender, full);

    const shot = this.#aim(layer, WHOLE_SCREEN);
    shot.apart ??= new Renderer(this.screen.width, this.screen.height);
    shot.isApart = true;
    const { apart } = shot;
    // Nothing is behind the picture there, so it can simply be copied.
    apart.#draw([layer], [apart.#place(layer, framing, undefined, BLENDERS.replace, full)], full);
    shot.picture.place(apart.screen[hidden.buffer], shot.lens, 'none', wash, blender, this.eraser.invalidate);
    return shot;
  }

  /** Places a layer's own picture, and gets its view ready for its entities. */
  #place(layer: Layer, framing: Framing, wash: Wash | undefined, blender: Blender, full: boolean): Shot {
    const shot = this.#aim(layer, framing);
    const { across, down } = shot.lens;
    shot.isApart = false;
    shot.view.setWash(wash);
    layer[hidden.driver]?.paint?.(-across.origin, -down.origin, across.size, down.size, full);
    const source = layer[hidden.picture]?.[hidden.buffer];
    if (full && source?.exposed) source.willWrite();
    shot.picture.place(source, shot.lens, layer.repeat, wash, blender, this.eraser.invalidate);
    return shot;
  }

  /** A layer's shot, with its lens and its view set to a framing. */
  #aim(layer: Layer, framing: Framing): Shot {
    const { width, height, [hidden.buffer]: buffer } = this.screen;
    let shot = this.shots.get(layer);
    if (!shot) {
      shot = {
        picture: new PlacedPicture(buffer),
        view: new View(width, height),
        lens: new Lens(buffer, framing),
        isApart: false,
      };
      this.shots.set(layer, shot);
    }
    const { x, y, scale } = shot.lens.framing;
    if (x !== framing.x || y !== framing.y || scale !== framing.scale) shot.lens = new Lens(buffer, framing);
    aimView(shot.view, framing);
    return shot;
  }
}
