import * as hidden from '../../basics/hidden.ts';
import { MAX_SIDE } from '../../basics/limits.ts';
import { clamp, round, wrap } from '../../basics/scalar.ts';
import { readAseprite } from '../../formats/aseprite/read.ts';
import { blaming } from '../../formats/file-error.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { checkPictureSize } from '../../formats/limits.ts';
import { decodePicture } from '../../formats/picture.ts';
import { sniff } from '../../formats/sniff.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { Frame } from '../../sprites/frame.ts';
import type { Picture } from '../../surface/picture.ts';
import { ImageLayer } from '../map-layer.ts';
import type { Budget } from '../tiled/budget.ts';
import type { Fields } from '../tiled/fields.ts';
import { type TileData, Tileset } from '../tileset.ts';
import { numbersOf, openNamed } from './levels.ts';

export async function openPicture(project: InputFile, path: string, budget: Budget): Promise<Picture> {
  const file = await openNamed(project, path);
  const { [hidden.buffer]: buffer } = await blaming(file, () =>
    sniff(file.bytes) === 'aseprite' ? readAseprite(file.bytes).frames[0].toSurface() : decodePicture(file.bytes),
  );
  budget.spend('pixels', buffer.width * buffer.height);
  return new Frame(buffer);
}

/** A tile set. A tile's tags become properties that are true, and its custom data becomes `data`. */
export function readTileset(definition: Fields, image: Picture, firstId: number): Tileset {
  const side = definition.whole('tileGridSize', 1, MAX_SIDE);
  const [margin, spacing] = ['padding', 'spacing'].map((key) => definition.whole(key, 0, MAX_SIDE, 0));
  const tiles = new Map<number, TileData>();
  const name = definition.text('identifier', '');
  const tileset = new Tileset({ firstId, name, image, tileWidth: side, tileHeight: side, margin, spacing, tiles });
  // LDtk's numbers also count a last column that the picture cuts short.
  const across = definition.number('__cWid', tileset.columns);
  const mark = (id: number, key: string, value: string | boolean): void => {
    if (id % across >= tileset.columns) return;
    const index = Math.floor(id / across) * tileset.columns + (id % across);
    tiles.set(index, { properties: { ...tiles.get(index)?.properties, [key]: value } });
  };
  for (const tag of definition.children('enumTags', 'tag')) {
    for (const id of [tag.values.tileIds].flat()) if (typeof id === 'number') mark(id, tag.text('enumValueId'), true);
  }
  for (const note of definition.children('customData', 'tile')) mark(note.number('tileId'), 'data', note.text('data'));
  return tileset;
}

/** A level's background picture, cropped and scaled, or repeated, as the editor shows it. */
export function backgroundLayer(level: Fields, image: Picture, budget: Budget): ImageLayer {
  const placing = level.child('__bgPos', 'background');
  const [levelWidth, levelHeight] = [level.number('pxWid'), level.number('pxHei')];
  const repeats = level.values.bgPos === 'Repeat';
  const [x, y] = repeats ? [0, 0] : numbersOf(placing, 'topLeftPx', 2, [0, 0]);
  const [scaleX, scaleY] = repeats ? [1, 1] : numbersOf(placing, 'scale', 2, [1, 1]);
  const [left, top, across, down] = repeats
    ? [
        round(level.number('bgPivotX', 0) * (image.width - levelWidth)),
        round(level.number('bgPivotY', 0) * (image.height - levelHeight)),
        levelWidth,
        levelHeight,
      ]
    : numbersOf(placing, 'cropRect', 4, [0, 0, image.width, image.height]);
  const [width, height] = [round(across * scaleX), round(down * scaleY)];
  checkPictureSize(width, height);
  budget.spend('pixels', width * height);
  const within = (at: number, size: number): number => Math.floor(repeats ? wrap(at, size) : clamp(at, 0, size - 1));
  const columns = Array.from({ length: width }, (_, at) => within(left + (at + 0.5) / scaleX, image.width));
  const [source, target] = [image[hidden.buffer], new PixelBuffer(width, height)];
  source.willRead();
  target.willWrite();
  for (let row = 0; row < height; row++) {
    const start = within(top + (row + 0.5) / scaleY, image.height) * image.width;
    for (let at = 0; at < width; at++) target.words[row * width + at] = source.words[start + columns[at]];
  }
  return new ImageLayer({ name: 'Background', x, y, picture: new Frame(target) });
}
