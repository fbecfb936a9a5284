// Wooded islands in the lake. One has a cabin, whose window is a second picture: the night must not dim it.
import { clamp, type Random, Surface } from 'calque';
import { type Pen, type Point, sketch } from '../../assets/sketch.ts';
import { fade, fillBelow, mixWords, paintGlow, plant, toWord, wash } from './paint.ts';
import { paintBoulder } from './plants.ts';
import { paintSpruces } from './trees.ts';
import { repeatWidth, type View } from './view.ts';

const FOLIAGE = { lit: '#5c9450', shade: '#143c4c' };
const LARCH = { lit: '#e9b949', shade: '#7d6a2e' };

export function paintIslands(view: View, random: Random): { land: Surface; lights: Surface } {
  const { unit } = view;
  const land = new Surface(repeatWidth(view, 2000), Math.ceil(112 * unit));
  const { width, height } = land;
  // The cabin's island starts in view, even on a phone.
  const home = clamp(view.width * 0.7, 150 * unit, width - 150 * unit);
  const islands = [
    { x: home, radius: 150 * unit },
    { x: home + width * random.between(0.3, 0.38), radius: 70 * unit },
    { x: home + width * random.between(0.66, 0.72), radius: 90 * unit },
  ].map(({ x, radius }) => ({ x: clamp(x % width, radius, width - radius), radius }));
  const rise = (x: number): number =>
    Math.max(...islands.map((island) => fade(1, 0.2, Math.abs(x - island.x) / island.radius)));
  const ground = (x: number): number => height - 11 * unit * rise(x);
  const [grass, bank] = [toWord('#86a850'), toWord('#23463c')];
  fillBelow(land, ground, (_x, y, top) => mixWords(grass, bank, fade(0, 9 * unit, y - top)));

  const cabinX = home - 52 * unit;
  const spruces = paintSpruces(8, 100, unit, FOLIAGE, random);
  const saplings = [...paintSpruces(4, 44, unit, FOLIAGE, random), ...paintSpruces(2, 58, unit, LARCH, random)];
  const boulders = [7, 10, 14].map((size) => paintBoulder(size, unit, random));
  for (const island of islands) {
    const sow = (spacing: number, reach: number, put: (x: number) => void): void => {
      for (let count = 0; count < island.radius / unit / spacing; count++)
        put(island.x + island.radius * random.between(-reach, reach));
    };
    sow(9, 0.5, (x) => plant(land, spruces[Math.floor(rise(x) * random.between(0, 7.9))], x, ground(x) + 5 * unit));
    sow(7, 0.72, (x) => plant(land, random.pick(saplings), x, ground(x) + 4 * unit));
    sow(12, 0.95, (x) => plant(land, random.pick(boulders), x, height + unit));
  }
  plant(land, sketch(48, 34, unit, drawCabin), cabinX, height - 5 * unit);
  wash(land, '#a8cbd6', () => 0.06);

  const lights = new Surface(width, Math.ceil(44 * unit));
  plant(lights, paintGlow(26 * unit, '#ffa53d', 0.8), cabinX, lights.height + 13 * unit);
  plant(
    lights,
    sketch(48, 34, unit, (pen) => drawWindows(pen, '#ffdf8a')),
    cabinX,
    lights.height - 5 * unit,
  );
  return { land, lights };
}

function box(left: number, top: number, right: number, bottom: number): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

function drawCabin(pen: Pen): void {
  pen.shape(box(-10, -32, -6, -20), '#6d6a72');
  pen.shape(box(-19, -16, 4, 0), '#8c2f2a');
  pen.shape(
    [
      [3, 0],
      [3, -16],
      [11, -26],
      [19, -16],
      [19, 0],
    ],
    '#c9492f',
  );
  pen.shape(
    [
      [-22, -14],
      [-14, -27],
      [11, -27],
      [2, -14],
    ],
    '#39404f',
  );
  pen.stroke(
    [
      [2, -14],
      [11, -27],
      [21, -14],
    ],
    1.4,
    1.4,
    '#f4ead8',
  );
  drawWindows(pen, '#e4eef0');
}

function drawWindows(pen: Pen, color: string): void {
  for (const x of [-14, -5, 9]) pen.shape(box(x, -11, x + 4.5, -5), color);
}
