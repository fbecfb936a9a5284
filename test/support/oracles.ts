// The pixel rules, written for clarity and with no regard for speed. They share no code with src.
// A shape is a function that says whether it covers the pixel (x, y), so it knows nothing of clipping.

export const toPixel = (value) => Math.floor(value + 1 / 2);

/** floor(a / b) for big integers, which are exact at any size. */
function floorDivide(a, b) {
  if (b < 0n) return floorDivide(-a, -b);
  return a / b - (a % b < 0n ? 1n : 0n);
}

const isBetween = (value, a, b) => Math.min(a, b) <= value && value <= Math.max(a, b);

/** Turns a rule for lines that are mostly horizontal into one for all lines. */
function alongLongerAxis(rule) {
  return (...ends) => {
    const [x0, y0, x1, y1] = ends.map(toPixel);
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    return (x, y) => (steep ? rule(y0, x0, y1, x1, y, x) : rule(x0, y0, x1, y1, x, y));
  };
}

/** The line's exact y at x, as a numerator and a denominator. */
function exactHeight(...values) {
  const [x0, y0, x1, y1, x] = values.map(BigInt);
  return x0 === x1 ? [y0, 1n] : [y0 * (x1 - x0) + (x - x0) * (y1 - y0), x1 - x0];
}

export const line = alongLongerAxis((x0, y0, x1, y1, x, y) => {
  const [numerator, denominator] = exactHeight(x0, y0, x1, y1, x);
  return isBetween(x, x0, x1) && BigInt(y) === floorDivide(2n * numerator + denominator, 2n * denominator);
});

/** Gives a coverage from 0 to 1. */
export const smoothLine = alongLongerAxis((x0, y0, x1, y1, x, y) => {
  const [numerator, denominator] = exactHeight(x0, y0, x1, y1, x);
  const distance = Math.abs(Number(numerator - BigInt(y) * denominator) / Number(denominator));
  return isBetween(x, x0, x1) ? Math.max(0, 1 - distance) : 0;
});

export function fillRect(...values) {
  const [left, top, width, height] = values.slice(0, 4).map(toPixel);
  const within = (value, start, size) =>
    Math.min(start, start + size) <= value && value < Math.max(start, start + size);
  return (x, y) => within(x, left, width) && within(y, top, height);
}

export function rect(...values) {
  const inside = fillRect(...values);
  return (x, y) => inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));
}

/** Runs Bresenham's circle, and compares each pixel, folded into the first octant, with the j plotted at its i. */
function circleRule(compare) {
  return (...values) => {
    const [cx, cy, radius] = values.map(toPixel);
    const plotted = new Int32Array(radius + 1).fill(-1);
    for (let i = 0, j = radius, d = 3 - 2 * radius; i <= j; i++) {
      plotted[i] = j;
      if (d < 0) d += 4 * i + 6;
      else d += 4 * (i - j--) + 10;
    }
    return (x, y) => {
      const offsets = [Math.abs(x - cx), Math.abs(y - cy)];
      return compare(Math.max(...offsets), plotted[Math.min(...offsets)] ?? -1);
    };
  };
}

export const circle = circleRule((j, plotted) => j === plotted);
export const fillCircle = circleRule((j, plotted) => j <= plotted);

const edgesOf = (points) => points.map((point, i) => [...point, ...points[(i + 1) % points.length]].map(toPixel));

export function polygon(points) {
  const lines = edgesOf(points).map((edge) => line(...edge));
  return (x, y) => lines.some((covers) => covers(x, y));
}

/** Counts the edges that cross the pixel's row at or to the left of its centre. An edge excludes its bottom row. */
export function fillPolygon(points, { rule = 'evenodd', holes = [] } = {}) {
  const edges = edgesOf(points);
  const cutOut = holes.map((hole) => fillPolygon(hole, { rule }));
  return (x, y) => {
    if (cutOut.some((covers) => covers(x, y))) return false;
    let winding = 0;
    for (const [x0, y0, x1, y1] of edges) {
      if (y < Math.min(y0, y1) || y >= Math.max(y0, y1)) continue;
      const [numerator, denominator] = exactHeight(y0, x0, y1, x1, y);
      const ceiling = -floorDivide(-numerator, denominator);
      if (ceiling <= x) winding += Math.sign(y1 - y0);
    }
    return rule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
  };
}

/** The `[r, g, b, a]` at a place of anything that has `width` and `bytes`. */
export function pixelAt({ width, bytes }, x, y) {
  const start = 4 * (y * width + x);
  return [bytes[start], bytes[start + 1], bytes[start + 2], bytes[start + 3]];
}

export function floodFill(picture, seedX, seedY) {
  const isInside = fillRect(0, 0, picture.width, picture.height);
  const seed = [toPixel(seedX), toPixel(seedY)];
  const oldColor = pixelAt(picture, ...seed).join();
  const region = new Set();
  const queue = [seed];
  for (const [x, y] of queue) {
    if (!isInside(x, y) || region.has(`${x},${y}`) || pixelAt(picture, x, y).join() !== oldColor) continue;
    region.add(`${x},${y}`);
    queue.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
  }
  return (x, y) => region.has(`${x},${y}`);
}

/** Source-over on straight alpha, in real numbers: the result is not rounded. */
export function over(source, destination) {
  if (source[3] === 0) return destination;
  const sourceShare = source[3];
  const destinationShare = (destination[3] * (255 - source[3])) / 255;
  const alpha = sourceShare + destinationShare;
  return [...[0, 1, 2].map((i) => (source[i] * sourceShare + destination[i] * destinationShare) / alpha), alpha];
}

/** The source's pixel that a blit puts on (x, y), if any. Opacity is left to the caller. */
export function blit(source, left, top, options = {}) {
  const { from = { x: 0, y: 0, width: source.width, height: source.height }, flipX, flipY } = options;
  const isInFrame = fillRect(0, 0, from.width, from.height);
  const isInSource = fillRect(0, 0, source.width, source.height);
  return (x, y) => {
    const [column, row] = [x - toPixel(left), y - toPixel(top)];
    const sourceX = from.x + (flipX ? from.width - 1 - column : column);
    const sourceY = from.y + (flipY ? from.height - 1 - row : row);
    return isInFrame(column, row) && isInSource(sourceX, sourceY) ? pixelAt(source, sourceX, sourceY) : undefined;
  };
}
