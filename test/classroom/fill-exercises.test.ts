import { disk } from '../../src/classroom/exercises/disk.ts';
import { floodFill } from '../../src/classroom/exercises/flood-fill.ts';
import { polygon } from '../../src/classroom/exercises/polygon.ts';
import { rectangles } from '../../src/classroom/exercises/rectangles.ts';
import { scanFill } from '../../src/classroom/exercises/scan-fill.ts';
import { triangle } from '../../src/classroom/exercises/triangle.ts';
import { edited } from '../support/edited.ts';
import { checkExercise } from '../support/exercises.ts';

checkExercise(rectangles, {
  right: `export function rectangle(x, y, w, h, filled, plot) {
    if (!w || !h) return;
    for (let i = 0; i < w; i++) { plot(x + i, y); plot(x + i, y + h - 1); }
    for (let j = 0; j < h; j++) { plot(x, y + j); plot(x + w - 1, y + j); }
    if (filled && w > 2 && h > 2) rectangle(x + 1, y + 1, w - 2, h - 2, true, plot);
  }`,
  starter: 'Only the first row',
  wrong: [
    [edited(rectangles.model, ' - 1', ''), 'one pixel too wide'],
    [edited(rectangles.model, '<=', '<'), 'last column and the last row are missing'],
    [edited(rectangles.model, 'left + width', 'width', 'top + height', 'height'), 'sizes, not the far corner'],
    [edited(rectangles.model, 'plot(x, y)', 'plot(y, x)'), 'x and y are swapped'],
    [edited(rectangles.model, 'filled || onBorder', 'true'), 'filled even when'],
    [edited(rectangles.model, '=== right', '=== left + width'), 'outline is open'],
  ],
});

checkExercise(disk, {
  right: `export function disk(cx, cy, r, plot) {
    for (let y = -r; y <= r; y++) {
      const half = Math.floor(Math.sqrt(r ** 2 - y ** 2));
      for (let x = cx - half; x <= cx + half; x++) plot(x, cy + y);
    }
  }`,
  starter: 'the whole square',
  wrong: [
    [edited(disk.model, '<= radius * radius', '< radius * radius'), 'exactly one radius away'],
    [edited(disk.model, 'radius * radius', 'radius'), 'Square the radius too'],
    [edited(disk.model, 'dx * dx + dy * dy <= radius * radius', '(dx ^ 2) + (dy ^ 2) <= (radius ^ 2)'), 'not a power'],
    [edited(disk.model, 'dx * dx + dy * dy <= radius * radius', 'Math.abs(dx) + Math.abs(dy) <= radius'), 'diamond'],
    [edited(disk.model, '<= radius;', '< radius;'), 'last pixel is missing'],
    [edited(disk.model, 'cx + dx, cy + dy', 'dx, dy'), 'centred on (0, 0)'],
  ],
});

const RECURSIVE_FILL = `export function floodFill(x, y, color, width, height, read, plot, old = read(x, y)) {
  if (old === color || x < 0 || y < 0 || x >= width || y >= height || read(x, y) !== old) return;
  plot(x, y, color);
  for (const [i, j] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) floodFill(x + i, y + j, color, width, height, read, plot, old);
}`;

checkExercise(floodFill, {
  right: `export function floodFill(x0, y0, color, width, height, read, plot) {
    const old = read(x0, y0), stack = old === color ? [] : [{ x: x0, y: y0 }];
    while (stack.length) {
      let { x, y } = stack.pop();
      while (x > 0 && read(x - 1, y) === old) x--;
      for (; x < width && read(x, y) === old; x++) {
        plot(x, y, color);
        for (const row of [y - 1, y + 1]) if (row >= 0 && row < height && read(x, row) === old) stack.push({ x, y: row });
      }
    }
  }`,
  starter: 'Only the seed',
  wrong: [
    [
      edited(floodFill.model, 'push(', 'push([i + 1, j + 1], [i - 1, j + 1], [i + 1, j - 1], [i - 1, j - 1], '),
      'leaks through diagonals',
    ],
    [edited(floodFill.model, ', [i, j - 1]', ''), 'one of the four directions'],
    [edited(floodFill.model, 'j < height', 'j < Math.min(width, height)'), 'missing'],
    [edited(floodFill.model, 'old === color', '!old || old === color'), 'Nothing is drawn'],
    [edited(floodFill.model, '>= 0', '> 0'), 'stops short'],
    [edited(floodFill.model, 'inside && ', ''), 'outside'],
    [edited(floodFill.model, 'read(i, j) === old', '![color, 0x283048].includes(read(i, j))'), 'covers other colours'],
    [edited(floodFill.model, 'if (old === color) return;', ''), /never ends.*seed already has the new colour/],
    [edited(RECURSIVE_FILL, 'old === color || ', ''), 'seed already has the new colour'],
    [edited(floodFill.model, 'read(i, j) === old', 'true'), /never ends\.$/],
    [RECURSIVE_FILL, /recursion/i],
    [
      `export function floodFill(x, y, color, width, height, read, plot) {
        const old = read(x, y);
        for (let j = 0; j < height; j++) for (let i = 0; i < width; i++) if (read(i, j) === old) plot(i, j, color);
      }`,
      'even behind a wall',
    ],
  ],
});

const SCANNED_TRIANGLE = `export function fillTriangle(x0, y0, x1, y1, x2, y2, plot) {
  const [a, b, c] = [[x0, y0], [x1, y1], [x2, y2]].sort((p, q) => p[1] - q[1]);
  const at = (p, q, y) => p[0] + ((q[0] - p[0]) / (q[1] - p[1])) * (y - p[1]);
  for (let y = a[1]; y < c[1]; y++) {
    const ends = [at(a, c, y), y < b[1] ? at(a, b, y) : at(b, c, y)];
    for (let x = Math.ceil(Math.min(...ends)); x <= Math.floor(Math.max(...ends)); x++) plot(x, y);
  }
}`;

const SAME_SIDE = `export function fillTriangle(x0, y0, x1, y1, x2, y2, plot) {
  const [xs, ys] = [[x0, x1, x2], [y0, y1, y2]];
  for (let y = Math.min(...ys); y <= Math.max(...ys); y++) for (let x = Math.min(...xs); x <= Math.max(...xs); x++) {
    const side = (xa, ya, xb, yb) => (xb - xa) * (y - ya) - (yb - ya) * (x - xa);
    const [a, b, c] = [side(x0, y0, x1, y1), side(x1, y1, x2, y2), side(x2, y2, x0, y0)];
    if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0)) plot(x, y);
  }
}`;

checkExercise(triangle, {
  right: [SAME_SIDE, SCANNED_TRIANGLE, edited(SAME_SIDE, '>= 0', '> 0', '<= 0', '< 0')],
  starter: 'whole rectangle',
  wrong: [
    [edited(SAME_SIDE, ' || (a <= 0 && b <= 0 && c <= 0)', ''), 'go round one way'],
    [edited(SAME_SIDE, ' && b >= 0', '', ' && b <= 0', ''), 'spills over one edge'],
    [edited(SCANNED_TRIANGLE, 'Math.ceil', 'Math.round', 'Math.floor', 'Math.round'), 'one pixel off'],
    [edited(SCANNED_TRIANGLE, '.sort((p, q) => p[1] - q[1])', ''), 'Sort them by y'],
  ],
});

const RAY_CAST = `export function fillPolygon(points, plot) {
  for (let y = 0; y < 18; y++) for (let x = 0; x < 18; x++) {
    let turns = 0, [xa, ya] = points.at(-1);
    for (const [xb, yb] of points) {
      if (ya < y !== yb < y && x < xa + ((y - ya) / (yb - ya)) * (xb - xa)) turns += Math.sign(yb - ya);
      xa = xb, ya = yb;
    }
    if (turns % 2) plot(x, y);
  }
}`;

checkExercise(polygon, {
  right: RAY_CAST,
  starter: 'Nothing is drawn',
  wrong: [
    [edited(polygon.model, '(a, b) => a - b', ''), 'sorted as text'],
    [edited(polygon.model, 'crossings.sort((a, b) => a - b);', ''), 'not sorted'],
    [edited(polygon.model, 'i < points.length', 'i < points.length - 1'), 'last edge is forgotten'],
    [edited(polygon.model, 'crossings[i + 1]', 'crossings.at(-1)'), 'Hollows are filled'],
    [edited(polygon.model, 'Math.ceil', 'Math.floor'), 'one pixel off'],
    [edited(polygon.model, 'y < Math.max(ya, yb)', 'y <= Math.max(ya, yb) && ya !== yb'), 'pass through a vertex'],
    [edited(RAY_CAST, 'turns % 2', 'turns'), 'goes round twice'],
  ],
});

checkExercise(scanFill, {
  right: `export function scanFill(x, y, width, height, read, paint, old = read(x, y)) {
  if (y < 0 || y === height || read(x, y) !== old) return;
  let [a, b] = [x, x];
  while (a > 0 && read(a - 1, y) === old) a--;
  while (b + 1 < width && read(b + 1, y) === old) b++;
  paint(a, b, y);
  for (; a <= b; a++) for (const row of [y + 1, y - 1]) scanFill(a, row, width, height, read, paint, old);
}`,
  starter: 'Only the seed',
  wrong: [
    [edited(scanFill.model, '[j - 1, j + 1]', '[]'), 'Only the first run'],
    [edited(scanFill.model, '[j - 1, j + 1]', '[j + 1]'), 'only up, or only down'],
    [edited(scanFill.model, 'if (!isOld(i, j)) continue;', ''), 'painted twice'],
    [
      edited(scanFill.model, 'paint(left, right, j)', 'for (let k = left; k <= right; k++) paint(k, k, j)'),
      'pixel by pixel',
    ],
    [edited(scanFill.model, 'column <= right', 'column <= right + 1'), 'leaks through diagonals'],
  ],
});
