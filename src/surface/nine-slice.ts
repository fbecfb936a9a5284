import type { Edges } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { extent, rectangle } from '../checks/geometry.ts';
import { finite, knownOptions, oneOf, refuse } from '../checks/values.ts';
import { visibleThrough } from '../raster/transformed-runs.ts';
import type { BlitOptions } from './blit.ts';
import { checkPicture, type Picture } from './picture.ts';
import { Surface } from './surface.ts';

/** How `drawNineSlice` cuts and draws a panel. */
export interface NineSliceOptions
  extends Pick<BlitOptions, 'opacity' | 'blend' | 'tint' | 'flash' | 'colorKey' | 'swap'> {
  /** How thick the source's frame is, in pixels: one number, or one for each side. By default, a third of the source. */
  border?: number | { left: number; top: number; right: number; bottom: number };
  /** How the sides and the middle grow. By default, `'stretch'`. */
  fill?: 'stretch' | 'repeat';
}

const CALL = 'drawNineSlice';
const OPTIONS = ['border', 'fill', 'opacity', 'blend', 'tint', 'flash', 'colorKey', 'swap'];

/** Along one axis: `size` pixels of the source from `from` cover `length` pixels of the panel from `to`. */
interface Slice {
  from: number;
  size: number;
  to: number;
  length: number;
}

/** Draws a panel of any size from a small picture: its corners stay as they are, and its sides and middle grow. */
export function drawNineSlice(
  surface: Surface,
  source: Picture,
  x: number,
  y: number,
  width: number,
  height: number,
  options: NineSliceOptions = {},
): void {
  if (!(surface instanceof Surface)) refuse(CALL, 'surface', 'a Surface', surface);
  checkPicture(CALL, 'source', source);
  const { left, top, right, bottom } = rectangle(CALL, x, y, width, height);
  if (surface[hidden.view].matrix && (x % 1 !== 0 || y % 1 !== 0)) {
    // The slices are counted in whole pixels, but a transform can place the panel between two of them.
    surface.withOrigin(x, y, () => drawNineSlice(surface, source, 0, 0, width, height, options));
    return;
  }
  knownOptions(CALL, options, OPTIONS);
  const { border: asked, fill = 'stretch', ...look } = options;
  const repeats = oneOf(CALL, 'fill', fill, ['stretch', 'repeat']) === 'repeat';
  if (look.opacity !== undefined) finite(CALL, 'opacity', look.opacity);
  const border = borderOf(source, asked);

  // Rows are counted downward from the panel's top, since a picture stays upright in a y-up view.
  const { [hidden.view]: view } = surface;
  const visible = view.matrix ? visibleThrough(view.matrix, view.visible()) : view.visible();
  const firstRow = view.ySign > 0 ? visible.top - top : bottom - visible.bottom;
  const columns = slices(source.width, border.left, border.right, right - left);
  const rows = slices(source.height, border.top, border.bottom, bottom - top);
  const visibleColumns = repeats ? repeated(columns, visible.left - left, visible.right - left) : columns;
  for (const row of repeats ? repeated(rows, firstRow, firstRow + visible.bottom - visible.top) : rows) {
    for (const column of visibleColumns) {
      const from = { x: column.from, y: row.from, width: column.size, height: row.size };
      const scale = { x: column.length / column.size, y: row.length / row.size };
      const rowY = view.ySign > 0 ? top + row.to : bottom - row.to - row.length;
      surface.blit(source, left + column.to, rowY, { ...look, from, scale });
    }
  }
}

function borderOf({ width, height }: Picture, asked: NineSliceOptions['border']): Edges {
  const thickness = (name: string, value: number): number => Math.max(extent(CALL, name, value), 0);
  const side = (name: keyof Edges, size: number): number => {
    if (typeof asked === 'object') return thickness(`border.${name}`, asked?.[name]);
    return thickness('border', asked ?? Math.floor(size / 3));
  };
  const border = {
    left: side('left', width),
    top: side('top', height),
    right: side('right', width),
    bottom: side('bottom', height),
  };
  if (border.left + border.right >= width || border.top + border.bottom >= height) {
    refuse(CALL, 'border', `thin enough to leave a middle in a ${width} × ${height} source`, asked);
  }
  return border;
}

/** A panel too small for both borders keeps the outer part of each. */
function slices(size: number, before: number, after: number, length: number): Slice[] {
  const first = before + after <= length ? before : Math.round((length * before) / (before + after));
  const last = Math.min(after, length - first);
  return [
    { from: 0, size: first, to: 0, length: first },
    { from: before, size: size - before - after, to: first, length: length - first - last },
    { from: size - last, size: last, to: length - last, length: last },
  ].filter((slice) => slice.length > 0);
}

/** Each slice as unstretched copies, of which only those between `start` and `end` are wanted. */
function repeated(whole: Slice[], start: number, end: number): Slice[] {
  const copies: Slice[] = [];
  for (const { from, size, to, length } of whole) {
    const first = to + size * Math.max(0, Math.floor((start - to) / size));
    const count = Math.min(Math.min(to + length, end) - first, end - start + size) / size;
    for (let copy = 0; copy < count; copy++) {
      const shown = Math.min(size, to + length - first - copy * size);
      copies.push({ from, size: shown, to: first + copy * size, length: shown });
    }
  }
  return copies;
}
