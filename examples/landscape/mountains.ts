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
  lit: Color;
  shade: Color;
  /** The colour of the mist at its foot. */
  mist: Color;
}

/** The side of a cell of the map, in units. */
const CELL = 2;
const SNOW_LIT = toWord('#fffaf0');
const SNOW_SHADE = toWord('#8aa6dc');

/** Values for each cell, row after row from front to back. */
interface Terrain {
  columns: number;
  rows: number;
  altitude: Float32Array;
}

export function paintMountains(view: View, random: Random, range: Range): Surface {
  const picture = new Surface(repeatWidth(view, range.length), Math.ceil(range.height * view.unit));
  const terrain = raiseTerrain(Math.round(picture.width / view.unit / CELL), range, random);
  project(picture, terrain, range);
  wash(picture, range.mist, (y) => 0.85 * fade(0.35, 0.92, y / picture.height));
  return picture;
}

/** Pyramids with an edge toward us, bent by one noise and carved into gullies by another. */
function raiseTerrain(columns: number, range: Range, random: Random): Terrain {
  const length = columns * CELL;
  const rows = Math.round((range.height * 1.1) / CELL);
  const count = Math.round(length / range.spacing);
  const summits = Array.from({ length: count }, (_, index) => ({
    x: ((index + random.between(-0.3, 0.3)) * length) / count,
    z: rows * CELL * random.between(0.7, 0.95),
    // Tall and modest summits take turns, which gives the skyline a rhythm.
    height: index % 3 === 2 ? random.between(0.92, 1) : random.between(0.58, 0.8),
    slope: random.between(0.66, 0.9) / range.height,
  }));
  const noise = (size: number, octaves: number): ReturnType<typeof loopingNoise> =>
    loopingNoise(new Noise(random.integer(0, 1e9)), length, size, octaves);
  const bend = noise(120, 2);
  const creases = [96, 44, 20, 9].map((size) => ({ size, at: noise(size, 1) }));

  const altitude = new Float32Array(columns * rows);
  let highest = 0;
  for (let cell = 0; cell < altitude.length; cell++) {
    const [x, z] = [(cell % columns) * CELL, Math.floor(cell / columns) * CELL];
    const bentX = x + 44 * bend(x, z);
    let height = 0.1;
    for (const summit of summits) {
      const distance = Math.abs(bentX - summit.x);
      const across = Math.min(distance, Math.abs(length - distance));
      height = Math.max(height, summit.height - summit.slope * (across + 0.8 * Math.abs(z - summit.z)));
    }
    // Folding noise at zero turns round bumps into sharp crests.
    for (const { size, at } of creases) height += (size * 0.24 * (0.3 - Math.abs(at(bentX, z * 0.6)))) / range.height;
    altitude[cell] = height;
    highest = Math.max(highest, height);
  }
  return { columns, rows, altitude: altitude.map((height) => height / highest) };
}

/** For each cell, how much it faces the light, which comes from the right: negative in shade. */
function lightTerrain({ columns, rows, altitude }: Terrain, range: Range): Float32Array {
  const facing = new Float32Array(altitude.length);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [left, right] = [wrap(column - 1, columns), wrap(column + 1, columns)];
      facing[row * columns + column] =
        ((altitude[row * columns + left] - altitude[row * columns + right]) * range.height) / (2 * CELL);
    }
  }
  return facing;
}

/** Walks each column of the picture from front to back, painting only what rises above all that came before. */
function project(picture: Surface, terrain: Terrain, range: Range): void {
  const { width, height, words } = picture;
  const { columns, rows, altitude } = terrain;
  const facing = lightTerrain(terrain, range);
  const [lit, shade] = [toWord(range.lit), toWord(range.shade)];
  const colorOf = (slope: number, rise: number, y: number): number => {
    const sun = 0.68 * fade(-0.06, 0.1, slope) + 0.32 * fade(-1.3, 1.3, slope);
    // Snow lies lower on gentle ground, and slides off cliffs.
    const snow = fade(
      -3,
      3,
      (1 - y / height) * range.height - range.snowline - 90 * (rise - 0.6) - 42 * (Math.abs(slope) - 0.7),
    );
    return mixWords(mixWords(shade, lit, sun), mixWords(SNOW_SHADE, SNOW_LIT, sun), snow);
  };

  for (let x = 0; x < width; x++) {
    const exact = (x * columns) / width;
    const left = Math.floor(exact);
    const right = (left + 1) % columns;
    const sample = (values: Float32Array, row: number): number =>
      lerp(values[row * columns + left], values[row * columns + right], exact - left);
    let skyline = height;
    let word = 0;
    for (let row = 1; row < rows; row++) {
      const top = (1 - sample(altitude, row)) * height;
      if (top >= skyline) continue;
      const rise = ((sample(altitude, row) - sample(altitude, row - 1)) * range.height) / CELL;
      const [near, far] = [sample(facing, row - 1), sample(facing, row)];
      for (let y = Math.ceil(skyline) - 1; y >= top; y--) {
        word = colorOf(lerp(near, far, (skyline - y) / (skyline - top)), rise, y);
        words[y * width + x] = covering(word, 1);
      }
      skyline = top;
    }
    if (skyline > 0) words[(Math.ceil(skyline) - 1) * width + x] = covering(word, Math.ceil(skyline) - skyline);
  }
}
