// The pictures and the numbers that every side starts from.
import { hazed, hsv, linearGradient, measureText, Random, rgba, Surface, sin, Tilemap } from 'calque';

export const [WIDTH, HEIGHT] = [1280, 720];
const COLORS = ['#e6194b', '#3cb44b', '#ffe119', '#4363d8', '#f58231', '#b14ed4', '#46f0f0', '#f0f0f0'];
const SHAPES = 5000;
const SAMPLE = 'The quick brown fox 100 jumps over dog';

const list = (length, make) => Array.from({ length }, (_, index) => make(index));

function painted(width, height, paint) {
  const surface = new Surface(width, height);
  surface.clear(paint);
  return surface;
}

/** In four colours, so that a wrong turn shows. */
function disc() {
  const surface = new Surface(32, 32);
  surface.fillCircle(16, 16, 15, (x, y) => COLORS[(x >> 4) + 2 * (y >> 4)]);
  return surface;
}

function glow(x, y) {
  const distance = Math.sqrt((x - 15.5) * (x - 15.5) + (y - 15.5) * (y - 15.5));
  return rgba(255, 8 * x, 8 * y, Math.max(0, Math.round(255 - 16 * distance)));
}

function ridge(index) {
  const surface = new Surface(WIDTH, HEIGHT);
  const paint = linearGradient(0, 100, 0, HEIGHT, [hsv(0.25 + index / 40, 0.6, 0.6), hsv(0.4, 0.8, 0.2)]);
  for (let x = 0; x < WIDTH; x++) {
    const turn = (2 * Math.PI * x) / WIDTH;
    const top = 200 + 80 * index + 55 * sin((2 + (index % 3)) * turn + 2 * index) + 14 * sin(13 * turn + index);
    surface.fillRect(x, top, 1, HEIGHT, paint);
  }
  return surface;
}

export function makeScene() {
  const random = new Random(7);
  const spot = (margin = 32) => [random.integer(0, WIDTH - margin), random.integer(0, HEIGHT - margin)];
  // Shapes come colour by colour, which spares Canvas 2D a change of style for each.
  const inColors = (make) => COLORS.map((color) => ({ color, shapes: list(SHAPES / COLORS.length, make) }));
  const triangle = () => {
    const [x, y] = spot();
    const along = () => random.integer(0, 31);
    return [
      [x + along(), y],
      [x + 31, y + 16 + (along() >> 1)],
      [x, y + 16 + (along() >> 1)],
    ];
  };
  const data = {
    spots: list(SHAPES, () => spot()),
    rectangles: inColors(() => spot()),
    lines: inColors(() => [...spot(1), ...spot(1)]),
    circles: inColors(() => spot(33).map((value) => value + 16)),
    triangles: inColors(triangle),
    sizes: list(1000, () => [...spot(96), random.integer(33, 96)]),
    turns: list(1000, () => [...spot(), random.between(0, 2 * Math.PI)]),
    gradient: ['#102080', '#ff6347', '#ffd700'],
    labels: list(300, (index) => [
      `The quick brown fox ${index} jumps over dog `,
      256 * (index % 5),
      12 * Math.floor(index / 5),
    ]),
    // Peers choose the size of their font that writes this as wide as Calque does.
    sample: [SAMPLE, measureText(SAMPLE).width],
    // Pixels a frame, from the farthest ridge to the nearest.
    ridgeSpeeds: [1, 2, 3, 4, 5, 6],
    cells: list(HEIGHT / 16, () => list((2 * WIDTH) / 16, () => random.integer(0, COLORS.length - 1))),
  };

  const blank = painted(WIDTH, HEIGHT, '#202020');
  const rings = painted(WIDTH, HEIGHT, '#202020');
  for (let count = 0; count < 300; count++)
    rings.circle(...spot().map((value) => value + 24), 16, 'white', { width: 2 });
  const ridges = list(6, (index) => ({ surface: ridge(index), depth: 0.9 - 0.15 * index }));
  const tiles = COLORS.map((color) => painted(16, 16, (x, y) => (x === 0 || y === 0 ? 'black' : color)));
  const map = Tilemap.fromText(
    data.cells.map((row) => row.join('')),
    { ...tiles },
  );
  const pictures = {
    blank,
    rings,
    disc: disc(),
    glow: painted(32, 32, glow),
    sky: painted(WIDTH, HEIGHT, linearGradient(0, 0, 300, HEIGHT, ['#3060c0', '#ffe0b0'])),
    veil: painted(WIDTH, HEIGHT, (x, y) => rgba(x & 255, 200, y & 255, 32 + ((x + y) % 192))),
    // Peers have no haze and no maps, so they are given the results for nothing.
    ...Object.fromEntries(ridges.map(({ surface, depth }, index) => [`ridge${index}`, hazed(surface, depth)])),
    ...Object.fromEntries(tiles.map((tile, index) => [`tile${index}`, tile])),
    map: map.toSurface(),
  };
  return { data, pictures, ridges, map };
}
