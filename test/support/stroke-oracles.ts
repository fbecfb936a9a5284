// The rules for thick and round shapes, in the manner of oracles.ts.
import * as thin from './oracles.ts';

const { toPixel } = thin;
const anyOf = (shapes) => (x, y) => shapes.some((covers) => covers(x, y));
const nothing = () => false;

/** A shape without its border pixels. */
const interiorOf = (inside) => (x, y) =>
  inside(x, y) && inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1);

export function supercoverLine(...ends) {
  const [x0, y0, x1, y1] = ends.slice(0, 4).map(toPixel);
  const side = (x, y) => BigInt(2 * (x - x0)) * BigInt(y1 - y0) - BigInt(2 * (y - y0)) * BigInt(x1 - x0);
  const inBox = thin.fillRect(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
  return (x, y) => {
    const sides = [-0.5, 0.5].flatMap((dx) => [-0.5, 0.5].map((dy) => side(x + dx, y + dy)));
    return inBox(x, y) && sides.some((value) => value <= 0n) && sides.some((value) => value >= 0n);
  };
}

/** The pixels within half the width of a path. An even pen is held half a pixel right and down. */
function stroke(corners, width, closed) {
  const path = corners.map((point) => point.map(toPixel)).filter((point, i, all) => `${point}` !== `${all[i - 1]}`);
  if (closed || path.length === 1) path.push(path[0]);
  const segments = path.slice(1).map((end, i) => [...path[i], ...end]);
  if (width <= 1) return width === 0 ? nothing : anyOf(segments.map((ends) => thin.line(...ends)));
  const shift = width % 2 === 0 ? 0.5 : 0;
  const round = closed || segments.every(([x0, y0, x1, y1]) => x0 === x1 && y0 === y1);
  const joints = (round ? path : path.slice(1, -1)).map(
    ([cx, cy]) =>
      (x, y) =>
        (x - cx - shift) ** 2 + (y - cy - shift) ** 2 <= (width / 2) ** 2,
  );
  const bands = segments.map(([x0, y0, x1, y1], i) => (x, y) => {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const atStart = !round && i === 0 ? 0 : shift;
    const atEnd = !round && i === segments.length - 1 ? 0 : shift;
    const cross = BigInt(2 * (x - shift - x0)) * BigInt(dy) - BigInt(2 * (y - shift - y0)) * BigInt(dx);
    return (
      (dx !== 0 || dy !== 0) &&
      cross ** 2n <= BigInt(width) ** 2n * (BigInt(dx) ** 2n + BigInt(dy) ** 2n) &&
      (x - atStart - x0) * dx + (y - atStart - y0) * dy >= 0 &&
      (x - atEnd - x1) * dx + (y - atEnd - y1) * dy <= 0
    );
  });
  return anyOf([...joints, ...bands]);
}

const pairs = (...values) => values.flatMap((x, i) => (i % 2 === 0 ? [[x, values[i + 1]]] : []));

export const polyline = (points, { width = 1 } = {}) => stroke(points, width, false);
export const line = (x0, y0, x1, y1, options) => polyline(pairs(x0, y0, x1, y1), options);
export const polygon = (points, { width = 1, holes = [] } = {}) =>
  anyOf([points, ...holes].map((ring) => stroke(ring, width, true)));
export const triangle = (...values) => polygon(pairs(...values.slice(0, 6)), values[6]);
export const fillTriangle = (...values) => thin.fillPolygon(pairs(...values.slice(0, 6)));

export function horizontalLine(x0, x1, y, { width = 1 } = {}) {
  const [left, right] = [toPixel(Math.min(x0, x1)), toPixel(Math.max(x0, x1))];
  return thin.fillRect(left, toPixel(y) + 1 - Math.ceil(width / 2), right - left + 1, width);
}

export function verticalLine(x, y0, y1, options) {
  const lying = horizontalLine(y0, y1, x, options);
  return (column, row) => lying(row, column);
}

export function spokes(cx, cy, radius, count, { rotation = 0, width = 1 } = {}) {
  const [x, y, length] = [cx, cy, radius].map(toPixel);
  const angles = Array.from({ length: count }, (_, i) => rotation + (2 * Math.PI * i) / count);
  return anyOf(
    angles.map((angle) => line(x, y, x + length * Math.cos(angle), y + length * Math.sin(angle), { width })),
  );
}

export function fillDisk(...values) {
  const [cx, cy, radius] = values.slice(0, 3).map(toPixel);
  return (x, y) => (x - cx) ** 2 + (y - cy) ** 2 <= radius ** 2;
}

/** Whether the middle of one of a pixel's sides is within the true ellipse. Its two axes always belong. */
function inEllipse(radiusX, radiusY, dx, dy) {
  if (dx > radiusX || dy > radiusY) return false;
  const [a, b] = [BigInt(radiusX), BigInt(radiusY)];
  const inside = (x, y) => (BigInt(2 * x) * b) ** 2n + (BigInt(2 * y) * a) ** 2n <= (2n * a * b) ** 2n;
  return dx === 0 || dy === 0 || inside(dx - 0.5, dy) || inside(dx, dy - 0.5);
}

/** Fills a box, whose four edges are included, with its corners cut to quarters of an ellipse. */
const roundBox = (left, top, right, bottom, radiusX, radiusY) => (x, y) =>
  left <= right &&
  top <= bottom &&
  inEllipse(
    radiusX,
    radiusY,
    Math.max(left + radiusX - x, x - right + radiusX, 0),
    Math.max(top + radiusY - y, y - bottom + radiusY, 0),
  );

/** An outline grows inward: it ends with the border of the same shape made `width − 1` smaller all round. */
function roundFrame(left, top, right, bottom, radiusX, radiusY, width) {
  if (width === 0) return nothing;
  const inset = Math.min(width - 1, 1000);
  const outer = roundBox(left, top, right, bottom, radiusX, radiusY);
  const radii = [radiusX, radiusY].map((radius) => Math.max(radius - inset, 0));
  const hole = interiorOf(roundBox(left + inset, top + inset, right - inset, bottom - inset, ...radii));
  return (x, y) => outer(x, y) && !(width < Infinity && hole(x, y));
}

export function ellipse(...values) {
  const [cx, cy, a, b] = values.slice(0, 4).map(toPixel);
  return roundFrame(cx - a, cy - b, cx + a, cy + b, a, b, values[4]?.width ?? 1);
}

export const fillEllipse = (cx, cy, a, b) => ellipse(cx, cy, a, b, { width: Infinity });
export const circle = (cx, cy, radius, options) =>
  options ? ellipse(cx, cy, radius, radius, options) : thin.circle(cx, cy, radius);

export function rectBetween(...values) {
  const [x0, y0, x1, y1] = values.slice(0, 4).map(toPixel);
  const { radius = 0, width = 1 } = values[4] ?? {};
  const fitted = Math.min(radius, Math.abs(x1 - x0) >> 1, Math.abs(y1 - y0) >> 1);
  return roundFrame(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1), fitted, fitted, width);
}

export const fillRectBetween = (x0, y0, x1, y1, options) =>
  rectBetween(x0, y0, x1, y1, { ...options, width: Infinity });

export function rect(...values) {
  if (!values[4]) return thin.rect(...values);
  const [x, y, width, height] = values.slice(0, 4).map(toPixel);
  if (width === 0 || height === 0) return nothing;
  const [left, top] = [Math.min(x, x + width), Math.min(y, y + height)];
  return rectBetween(left, top, left + Math.abs(width) - 1, top + Math.abs(height) - 1, values[4]);
}

export const fillRect = (x, y, width, height, options) =>
  options ? rect(x, y, width, height, { ...options, width: Infinity }) : thin.fillRect(x, y, width, height);

export function arc(cx, cy, radius, start, end, options) {
  const whole = circle(cx, cy, radius, options);
  const pastStart = (angle) => (((angle - start + 1e-9) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI);
  const sweep = Math.abs(end - start) >= 2 * Math.PI - 1e-9 ? Infinity : pastStart(end) - 1e-12;
  return (x, y) => whole(x, y) && pastStart(Math.atan2(y - toPixel(cy), x - toPixel(cx))) < sweep;
}

export const fillArc = (cx, cy, radius, start, end) => arc(cx, cy, radius, start, end, { width: Infinity });
