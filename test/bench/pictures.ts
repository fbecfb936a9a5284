import { encodeGif, encodePng, encodePpm, loadImage, Random, Surface } from 'calque';
import jpeg from 'jpeg-js';
import { reportRatio } from './timing.ts';

/** The same density of detail at any size. */
function scene(side) {
  const surface = new Surface(side, side);
  const random = new Random(1);
  surface.clear('navy');
  for (let count = 0; count < (side * side) / 100; count++) {
    surface.fillCircle(random.integer(0, side), random.integer(0, side), 4, random.integer(0, 99) * 0x020301);
  }
  return surface;
}

/** 32 bits a pixel, under the commonest header. */
function bmpOf(surface) {
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [at, value] of [
    [10, 54],
    [14, 40],
    [18, surface.width],
    [22, surface.height],
    [28, 32],
  ])
    header.writeUInt32LE(value, at);
  return Buffer.concat([header, Buffer.from(surface.copyBytes())]);
}

const ENCODERS = {
  PNG: encodePng,
  GIF: encodeGif,
  JPEG: (surface) => jpeg.encode({ width: surface.width, height: surface.height, data: surface.copyBytes() }, 90).data,
  BMP: bmpOf,
  P6: encodePpm,
  P3: (surface) => encodePpm(surface, { plain: true }),
};

const scenes = [scene(1024), scene(256)];
for (const [name, encode] of Object.entries(ENCODERS)) {
  const files = scenes.map((surface) => encode(surface));
  const best = [Infinity, Infinity];
  for (let round = 0; round < 5; round++) {
    for (const [index, file] of files.entries()) {
      const start = performance.now();
      await loadImage(file);
      best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  reportRatio(`loading a ${name} of 1024 × 1024 / 16 of 256 × 256`, best[0], 16 * best[1], 1.5);
}
