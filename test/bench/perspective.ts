import { cos, hsv, Noise, Perspective, Random, Surface, sin, Tilemap, tan } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const [WIDTH, HEIGHT] = [640, 360];
const [noise, random] = [new Noise(1), new Random(1)];

/** A picture of about 200 colours. */
function mottled(side, hue) {
  const picture = new Surface(side, side);
  picture.clear((x, y) => hsv(hue + ((x ^ y) & 16) / 200, 0.6, 0.6 + 0.3 * noise.at(x / 5, y / 5)));
  return picture;
}

/** What a careful user writes: one division for each row, whole numbers along it, and a mask to repeat the picture. */
function plainFloor(to, from, shift, { x, y, height, heading, horizon, fieldOfView }) {
  const [focal, c, s, mask] = [WIDTH / 2 / tan(fieldOfView / 2), cos(heading), sin(heading), (1 << shift) - 1];
  const [columns, rows] = [WIDTH | 0, HEIGHT | 0];
  for (let row = horizon | 0; row < rows; row++) {
    const size = height / (row + 0.5 - horizon);
    const du = (-size * s * 65536) | 0;
    const dv = (size * c * 65536) | 0;
    let u = ((x + size * (focal * c + (WIDTH / 2) * s)) * 65536) | 0;
    let v = ((y + size * (focal * s - (WIDTH / 2) * c)) * 65536) | 0;
    for (let at = row * columns, end = at + columns; at < end; at++) {
      to[at] = from[(((v >> 16) & mask) << shift) | ((u >> 16) & mask)];
      u = (u + du) | 0;
      v = (v + dv) | 0;
    }
  }
}

const screen = new Surface(WIDTH, HEIGHT);
const { words } = new Surface(WIDTH, HEIGHT);

/** Both sides see the same floor from the same camera, which turns once round in each of their turns. */
function compare(name, shift, options, target, furnish = (_view) => {}) {
  const texels = mottled(1 << shift, 0.3).words;
  const view = new Perspective(screen, { floor: mottled(1 << shift, 0.3), x: 400, y: 400, ...options });
  furnish(view);
  const turning = (draw) => () => {
    view.heading += Math.PI / 4;
    draw();
  };
  const jobs = [turning(() => view.draw(screen)), turning(() => plainFloor(words, texels, shift, view))];
  view.heading = 0.2;
  reportRatio(name, ...bestTimes(jobs, { rounds: 150, repeats: 8 }), target);
}

compare('A floor of 64 × 64, on half the screen', 6, {}, 0.6);
compare('A track of 1024 × 1024, on three quarters of the screen', 10, { horizon: 90, height: 24 }, 0.6);

const tree = new Surface(24, 32);
tree.fillRect(10, 16, 4, 16, 'saddlebrown');
tree.fillCircle(12, 11, 11, 'forestgreen');

/** A walled yard of 24 × 24 cells, where some of the cells are pillars. */
function yard(name, pillars) {
  const isWall = (x, y) => x % 23 === 0 || y % 23 === 0 || (Math.hypot(x - 12, y - 12) > 1.5 && random.chance(pillars));
  const rows = Array.from({ length: 24 }, (_, y) =>
    Array.from({ length: 24 }, (_, x) => (isWall(x, y) ? '#' : '.')).join(''),
  );
  const walls = Tilemap.fromText(rows, { '#': mottled(64, 0.05) }, { tileWidth: 32 });
  compare(name, 6, { walls }, 2, (view) => {
    const trees = Array.from({ length: 50 }, () => [random.between(-0.55, 0.55), random.between(64, 350)]);
    const billboards = trees.map(() => view.add({ picture: tree, x: 0, y: 0, scale: 0.75 }));
    // They turn with the camera, so that all 50 are always in the field of view.
    const draw = view.draw.bind(view);
    view.draw = (target) => {
      billboards.forEach((billboard, index) => {
        billboard.x = view.x + trees[index][1] * Math.cos(view.heading + trees[index][0]);
        billboard.y = view.y + trees[index][1] * Math.sin(view.heading + trees[index][0]);
      });
      draw(target);
    };
  });
}

yard('Floor, walls and 50 billboards in view, in an open yard', 0.02);
yard('Floor, walls and 50 billboards in view, among many walls', 0.3);
