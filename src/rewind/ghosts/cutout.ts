import type { Edges } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import type { Camera } from '../../stage/camera.ts';
import type { Entity } from '../../stage/entity.ts';
import { aimView } from '../../stage/erasing/lens.ts';
import type { Stage } from '../../stage/stage.ts';
import { Surface } from '../../surface/surface.ts';

/** What one entity draws when it is alone: a rectangle of the screen, and its pixels. */
export interface Cutout extends Edges {
  words: Uint32Array;
}

/** A cutout's pixel at a place of the screen. It is 0 where nothing was drawn. */
export function wordAt(cutout: Cutout | undefined, x: number, y: number): number {
  if (!cutout || x < cutout.left || x >= cutout.right || y < cutout.top || y >= cutout.bottom) return 0;
  return cutout.words[(y - cutout.top) * (cutout.right - cutout.left) + x - cutout.left];
}

/** Draws each entity of the world by itself, as `camera` would see it. That may be the camera of another moment. */
export function cutOut(stage: Stage, camera: Camera): Map<Entity, Cutout> {
  const sheet = new Surface(stage.width, stage.height);
  const buffer = sheet[hidden.buffer];
  const cutouts = new Map<Entity, Cutout>();
  // A score may be drawn anywhere, even by the entity that draws the hero.
  Object.assign(sheet, { text() {} });
  for (const layer of stage.layers) {
    const framing = camera[hidden.locate](layer);
    const isFixed = layer === stage.background || layer === stage.foreground || layer.parallax === 0;
    if (isFixed || !layer.visible || layer.blend || framing.scale === 0) continue;
    aimView(sheet[hidden.view], framing);
    for (const entity of layer.entities) {
      let [left, top, right, bottom] = [stage.width, stage.height, 0, 0];
      buffer.guard = {
        beforeAccess(x0, y0, x1, y1) {
          [left, top, right, bottom] = [
            Math.min(left, x0),
            Math.min(top, y0),
            Math.max(right, x1),
            Math.max(bottom, y1),
          ];
        },
      };
      entity.draw(sheet);
      if (left >= right || top >= bottom) continue;
      const words = new Uint32Array((right - left) * (bottom - top));
      for (let y = top; y < bottom; y++) {
        const row = buffer.words.subarray(y * stage.width + left, y * stage.width + right);
        words.set(row, (y - top) * row.length);
        row.fill(0);
      }
      cutouts.set(entity, { left, top, right, bottom, words });
    }
  }
  return cutouts;
}
