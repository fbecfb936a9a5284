// Mountains are modelled as a map of altitudes and then seen from the front, so their light and shade are real.
import { type Color, lerp, Noise, type Random, Surface, wrap } from 'calque';
import { covering, fade, loopingNoise, mixWords, toWord, wash } from './paint.ts';
import { repeatWidth, type View } from './view.ts';

export interface Range {
  /** In units, like the three below. */
  length: number;
  height: number;
  /** The distance between summits. */
  spacing: number;
  snowline: number;
  /** The fall of a spur, for each unit across. */
  steepness: number;
  lit: Color;
  shade: Color;
  /** The colour of the mist at its foot. */
  mist: Color;
}

/** The side of a cell of the map, in units. */
const CELL = 2;

/** A map: one value for each cell, row after row from front to back. */
interface Terrain {
  columns: number;
  rows: number;
  /** From 0 to 1. */
  altitude: Float32Array;
}

interface Summit {
  x: number;
  z: number;
  height: number;
  /** How steeply it falls in each direction, from left to right. Gentle and steep take turns: spurs and gullies. */
  slopes: number[];
}

export function paintMountains(view: View, random: Random, range: Range): Surface {
  const picture = new Surface(repeatWidth(view, range.length), Math.ceil(range.height * view.unit));
  const terrain = raiseTerrain(Math.round(picture.width / view.unit / CELL), range, random);
  project(picture, terrain, range);
  wash(picture, range.mist, (y) => 0.8 * fade(0.4, 0.95, y / picture.height));
  return picture;
}

/** The height of one mountain, at (dx, dz) from its summit. */
function flank({ height, slopes }: Summit, dx: number, dz: number): number {
  const distance = Math.abs(dx) + Math.abs(dz);
  const direction = ((dx / (distance + 8) + 1) / 2) * (slopes.length - 1);
  const index = Math.floor(direction);
  return height - distance * lerp(slopes[index], slopes[index + 1], direction - index);
}

/** Fluted pyramids with an edge toward us, bent by one noise and roughened by another. */
function raiseTerrain(columns: number, range: Range, random: Random): Terrain {
  const length = columns * CELL;
  const rows = Math.round(range.height / CELL);
  const count = Math.round(length / range.spacing);
  const summits = Array.from({ length: count }, (_, index): Summit => {
    const steepness = range.steepness * random.between(0.85, 1.15);
    return {
      x: ((index + random.between(0.2, 0.8)) * length) / count,
      z: range.height * random.between(0.85, 0.98),
      // Tall and modest summits take turns, which gives the skyline a rhythm.
      height: range.height * (index % 3 === 2 ? random.between(0.92, 1) : random.between(0.6, 0.82)),
      slopes: Array.from({ length: 9 }, (_, spur) => steepness * (1 + (spur % 2) * random.between(0.1, 0.4))),
    };
  });
  const noise = new Noise(random.integer(0, 1e9));
  const bend = loopingNoise(noise, length, 70, 1);
  const crags = loopingNoise(noise, length, 42, 1);
  const rubble = loopingNoise(noise, length, 12, 1);

  const altitude = new Float32Array(columns * rows);
  let highest = 0;
  for (let cell = 0; cell < altitude.length; cell++) {
    const z = Math.floor(cell / columns) * CELL;
    const x = (cell % columns) * CELL + 13 * bend((cell % columns) * CELL, z * 1.3);
    let height = 0;
    for (const summit of summits) {
      // The shorter way round, since the range is a loop.
      const dx = x - summit.x - length * Math.round((x - summit.x) / length);
      if (Math.abs(dx) < 2 * range.height)
        height = Math.max(height, flank(summit, dx, (z - summit.z) * (0.9 / range.steepness)));
    }
    // The plain between the mountains is hidden by the hills, so it needs no detail.
    if (height === 0) continue;
    // Folding noise at zero turns round bumps into sharp crests.
    height += 14 - 11 * Math.abs(crags(x, z)) - 3.2 * Math.abs(rubble(x, z));
    altitude[cell] = height;
    highest = Math.max(highest, height);
  }
  return { columns, rows, altitude: altitude.map((height) => height / highest) };
}

/** For each cell: how much it faces the light, which comes from the right, and how far it is above the snowline. */
function survey({ columns, rows, altitude }: Terrain, range: Range): { facing: Float32Array; snow: Float32Array } {
  const facing = new Float32Array(altitude.length);
  const snow = new Float32Array(altitude.length);
  const at = (column: number, row: number): number => altitude[row * columns + wrap(column, columns)] * range.height;
  for (let row = 1; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const across = (at(column - 1, row) - at(column + 1, row)) / (2 * CELL);
      const rise = (at(column, row) - at(column, row - 1)) / CELL;
      facing[row * columns + column] = across - 0.08;
      // Snow lies lower on gentle ground, and slides off cliffs.
      snow[row * columns + column] =
        at(column, row) - range.snowline - 85 * (Math.sqrt(across * across + rise * rise) - 1.42);
    }
  }
  return { facing, snow };
}

/** Walks each column of the picture from front to back, painting only what rises above all that came before. */
function project(picture: Surface, terrain: Terrain, range: Range): void {
  const { width, height } = picture;
  const words = new Uint32Array(width * height);
  const { columns, rows, altitude } = terrain;
  const { facing, snow } = survey(terrain, range);
  const [lit, shade] = [toWord(range.lit), toWord(range.shade)];
  const [snowLit, snowShade] = [toWord('#fffaf0'), toWord('#7c98d6')];

  for (let x = 0; x < width; x++) {
    const exact = (x * columns) / width;
    const left = Math.floor(exact);
    const right = (left + 1) % columns;
    const sample = (map: Float32Array, row: number): number =>
      lerp(map[row * columns + left], map[row * columns + right], exact - left);
    let skyline = height;
    let word = 0;
    for (let row = 1; row < rows; row++) {
      const top = (1 - sample(altitude, row)) * height;
      if (top >= skyline) continue;
      for (let y = Math.ceil(skyline) - 1; y >= top; y--) {
        const t = (skyline - y) / (skyline - top);
        const slope = lerp(sample(facing, row - 1), sample(facing, row), t);
        // Mostly two tones, as on a poster, with some modelling inside each.
        const sun = 0.5 * fade(-0.12, 0.12, slope) + 0.5 * fade(-1.5, 1.6, slope);
        const snowy = fade(-4, 4, lerp(sample(snow, row - 1), sample(snow, row), t));
        word = mixWords(mixWords(shade, lit, sun), mixWords(snowShade, snowLit, sun), snowy);
        words[y * width + x] = covering(word, 1);
      }
      skyline = top;
    }
    if (skyline > 0) words[(Math.ceil(skyline) - 1) * width + x] = covering(word, Math.ceil(skyline) - skyline);
  }
  picture.setBytes(words);
}
