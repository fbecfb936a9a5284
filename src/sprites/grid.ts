import * as hidden from '../basics/hidden.ts';
import { MAX_SIDE } from '../basics/limits.ts';
import { wholeInRange } from '../checks/values.ts';
import type { Picture } from '../surface/picture.ts';
import { Surface } from '../surface/surface.ts';
import { cutFrame, type Frame, MAX_FRAMES } from './frame.ts';

/** How a picture divides into frames. For each axis, give the frames' size or their number; by default there is one. */
export interface GridOptions {
  /** The size across of a frame, in pixels. */
  frameWidth?: number;
  /** The size down of a frame, in pixels. */
  frameHeight?: number;
  /** How many frames there are across. */
  columns?: number;
  /** How many frames there are down. */
  rows?: number;
  /** The border round the whole grid, in pixels. By default, 0. */
  margin?: number;
  /** The gap between two frames, in pixels. By default, 0. */
  spacing?: number;
  /**
   * How many frames to take. By default, it takes all of them. If there are several rows, the empty cells at the end of
   * the last row are left out.
   */
  count?: number;
}

export const GRID_OPTIONS = ['frameWidth', 'frameHeight', 'columns', 'rows', 'margin', 'spacing', 'count'];

/** The size and the number of the cells along one axis. */
function divide(
  call: string,
  length: number,
  options: GridOptions,
  sizeName: 'frameWidth' | 'frameHeight',
  countName: 'columns' | 'rows',
): [number, number] {
  const { margin = 0, spacing = 0, [sizeName]: size, [countName]: count } = options;
  if (size !== undefined) {
    wholeInRange(call, sizeName, size, 1, length - margin);
    // The far margin is often cropped, so it is not required.
    const fitting = Math.floor((length - margin + spacing) / (size + spacing));
    return [size, wholeInRange(call, countName, count ?? fitting, 1, fitting)];
  }
  const cells = wholeInRange(call, countName, count ?? 1, 1, length);
  const share = (length - 2 * margin + spacing) / cells - spacing;
  if (Number.isInteger(share) && share >= 1) return [share, cells];
  throw new RangeError(
    `${call}: ${length} pixels do not divide into ${cells} equal ${countName}. Check margin and spacing, or give ${sizeName}.`,
  );
}

const isEmpty = ({ [hidden.buffer]: buffer }: Frame): boolean => buffer.words.every((word) => word >>> 24 === 0);

/** Copies of a grid's cells, row by row. */
export function cutGrid(call: string, picture: Picture, options: GridOptions): Frame[] {
  const margin = wholeInRange(call, 'margin', options.margin ?? 0, 0, Math.min(picture.width, picture.height) - 1);
  const spacing = wholeInRange(call, 'spacing', options.spacing ?? 0, 0, MAX_SIDE);
  const [width, columns] = divide(call, picture.width, options, 'frameWidth', 'columns');
  const [height, rows] = divide(call, picture.height, options, 'frameHeight', 'rows');
  const count = wholeInRange(call, 'count', options.count ?? columns * rows, 1, columns * rows);
  if (count > MAX_FRAMES) throw new RangeError(`${call}: ${count} frames are past the limit of ${MAX_FRAMES}.`);

  let { [hidden.buffer]: buffer } = picture;
  if (buffer.width !== picture.width || buffer.height !== picture.height) {
    const untrimmed = new Surface(picture.width, picture.height);
    untrimmed.blit(picture, 0, 0, { blend: 'replace' });
    buffer = untrimmed[hidden.buffer];
  }
  const frames = Array.from({ length: count }, (_, cell) => {
    const x = margin + (cell % columns) * (width + spacing);
    const y = margin + Math.floor(cell / columns) * (height + spacing);
    return cutFrame(buffer, x, y, width, height);
  });
  // Piskel and others pad the last row, and a loop would blink there.
  if (options.count === undefined && rows > 1) {
    while (frames.length > count - columns + 1 && isEmpty(frames[frames.length - 1])) frames.pop();
  }
  return frames;
}
