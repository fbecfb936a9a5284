import { Surface } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

/** One corridor, a pixel wide, that winds up and down the whole surface: the worst case for a fill by rows. */
function drawMaze(surface) {
  const side = surface.width;
  for (let x = 1; x < side; x += 2) surface.fillRect(x, x % 4 === 1 ? 0 : 1, 1, side - 1, 'black');
}

function flooding(surface, colors) {
  let fills = 0;
  return () => surface.floodFill(0, 0, colors[fills++ % 2]);
}

// 1295² is a tenth of 4096². Every row reuses these: a third large one would not fit in the arena, unlike the small one.
const grounds = [4096, 1295].map((side) => new Surface(side, side));
for (const [name, colors, draw] of [
  ['flood fill', ['red', 'blue']],
  ['translucent flood fill', ['#ff000080', '#0000ff80']],
  ['flood fill of a maze', ['red', 'blue'], drawMaze],
]) {
  for (const surface of grounds) {
    surface.clear();
    draw?.(surface);
  }
  const jobs = grounds.map((surface) => flooding(surface, colors));
  reportRatio(`${name}, 4096² / a tenth of the pixels`, ...bestTimes(jobs, { rounds: 5 }), 12);
}

const screen = new Surface(1280, 720);
const stars = [10_000, 1000].map((length) =>
  Array.from({ length }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / length, i % 2 ? 350 : 150];
    return [640 + radius * Math.cos(angle), 360 + radius * Math.sin(angle)];
  }),
);
const fills = stars.map((points) => () => screen.fillPolygon(points, 'gold'));
reportRatio('a star of 10,000 vertices / of 1,000', ...bestTimes(fills), 12);

for (const [name, call, options] of [
  ['line', 'line'],
  ['line of width 5', 'line', { width: 5 }],
  ['smooth line', 'smoothLine'],
  ['supercover line', 'supercoverLine'],
]) {
  const jobs = [
    () => screen[call](-5e8, -2.5e8, 5e8, 2.5e8, 'white', options),
    () => screen[call](0, 0, 1280, 640, 'white', options),
  ];
  reportRatio(`${name}, a billion pixels long / its visible part`, ...bestTimes(jobs, { repeats: 20 }), 1.5);
}
