import type { Box, Edges } from '../../basics/box.ts';
import { include } from '../../basics/edges.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp, round, wrap } from '../../basics/scalar.ts';
import { surfaceSize } from '../../checks/geometry.ts';
import type { Recolor } from '../../pixels/blit.ts';
import { View } from '../../pixels/view.ts';
import { makeWash } from '../../pixels/wash.ts';
import { over255 } from '../../pixels/word.ts';
import { changeWords } from '../../surface/recolor.ts';
import { Surface } from '../../surface/surface.ts';
import type { MapGeometry } from '../grid.ts';
import { appearanceOf, type ImageLayer, offsetOf } from '../map-layer.ts';
import { checkShowable } from '../missing-picture.ts';
import type { MapLayer } from '../tilemap-data.ts';
import { ObjectPainter } from './object-painter.ts';
import { TilePainter } from './tile-painter.ts';

/** The part of a `Tilemap` that is drawn. */
interface DrawableMap extends MapGeometry {
  readonly layers: readonly MapLayer[];
  readonly bounds: Box;
}

/**
 * Draws a part of a map's world; by default, what Tiled's image export covers. Whoever draws many parts keeps the tile
 * layers' `painters` up to date, and gets a picture on the heap, which is freed sooner.
 */
export function mapToSurface(
  map: DrawableMap,
  objects: boolean,
  edges: Edges = exportEdges(map),
  painters?: ReadonlyMap<MapLayer, TilePainter>,
): Surface {
  const size = surfaceSize('toSurface', edges.right - edges.left, edges.bottom - edges.top);
  const surface = new Surface(...size, painters ? 'heap' : 'ordinary');
  const { width, height, [hidden.view]: view } = surface;
  for (const layer of map.layers) {
    const { visible, opacity, tint, blend } = appearanceOf(layer);
    if (!visible || (layer.kind === 'objects' && !objects)) continue;
    const offset = offsetOf(layer);
    const [left, top] = [edges.left - round(offset.x), edges.top - round(offset.y)];
    const area = { left, top, right: left + width, bottom: top + height };
    // As on a stage, a layer that blends is first drawn by itself.
    const target = blend ? new Surface(width, height, 'heap') : surface;
    target[hidden.view] = new View(width, height);
    target[hidden.view].setOrigin(-left, -top);
    target[hidden.view].setWash(makeWash(tint, clamp(opacity, 0, 1)));
    const kept = painters?.get(layer);
    if (kept) kept.paint(target, area);
    else if (layer.kind === 'image') paintImage(target, layer, area);
    else {
      const painter = layer.kind === 'tiles' ? new TilePainter(layer) : new ObjectPainter(map, layer);
      painter.advance(0, area, () => {});
      painter.paint(target, area, roundAsTiled);
    }
    surface[hidden.view] = view;
    if (blend) surface.blit(target, 0, 0, { blend });
  }
  return surface;
}

/**
 * Tiled keeps tiles multiplied by their alpha, in 8 bits, so its export holds coarser colours in faint pixels. Once a
 * pixel is blended, the difference is under half a level.
 */
const roundAsTiled: Recolor = ({ words }, width, height) =>
  changeWords(words, width * height, (word) => {
    const alpha = word >>> 24;
    if (alpha === 0 || alpha === 255) return word;
    const channel = (shift: number): number => round((255 * over255(((word >> shift) & 255) * alpha)) / alpha) << shift;
    return ((alpha << 24) | channel(16) | channel(8) | channel(0)) >>> 0;
  });

function paintImage(target: Surface, { picture, repeatX, repeatY }: ImageLayer, area: Edges): void {
  if (!picture) return;
  checkShowable({ picture });
  const left = repeatX ? area.left - wrap(area.left, picture.width) : 0;
  const top = repeatY ? area.top - wrap(area.top, picture.height) : 0;
  for (let y = top; y < (repeatY ? area.bottom : 1); y += picture.height) {
    for (let x = left; x < (repeatX ? area.right : 1); x += picture.width) target.blit(picture, x, y);
  }
}

/** The cells, with room for the image layers and for the offsets of the tile layers. Objects do not count. */
function exportEdges(map: DrawableMap): Edges {
  const { x, y, width, height } = map.bounds;
  const edges = { left: x, top: y, right: x + width, bottom: y + height };
  const margins = { left: 0, top: 0, right: 0, bottom: 0 };
  for (const layer of map.layers) {
    const { x, y } = offsetOf(layer);
    if (layer.kind === 'tiles') include(margins, { left: x, top: y, right: x, bottom: y });
    if (layer.kind !== 'image' || !layer.picture?.width) continue;
    if (!layer.repeatX) include(edges, { ...edges, left: x, right: x + layer.picture.width });
    if (!layer.repeatY) include(edges, { ...edges, top: y, bottom: y + layer.picture.height });
  }
  return {
    left: Math.floor(edges.left) + Math.floor(margins.left),
    top: Math.floor(edges.top) + Math.floor(margins.top),
    right: Math.ceil(edges.right) + Math.ceil(margins.right),
    bottom: Math.ceil(edges.bottom) + Math.ceil(margins.bottom),
  };
}
