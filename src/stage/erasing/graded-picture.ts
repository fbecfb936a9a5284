// Hazing a whole picture in every frame would be slow, so each layer keeps a copy with its tint and haze already on.
// The copy is cut into tiles of 16 × 16 pixels. A tile is made again only when it is in view and out of date. Each is also
// known to be empty, opaque or mixed, so that it can be skipped, copied or blended.
import { ChangeStamps, TILE_SHIFT, TILE_SIZE } from '../../pixels/change-stamps.ts';
import { type Grade, sameGrade } from '../../pixels/grade.ts';
import * as kernels from '../../pixels/kernels.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { EMPTY, OPAQUE } from '../../pixels/plain/inspect.ts';

const NEVER = -1;
const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();

/**
 * A layer's own copy of its picture, tinted and hazed, with each tile known to be empty, opaque or mixed. A tile is
 * brought up to date only when it is in view and its source or the grade has changed.
 */
export class GradedPicture {
  readonly pixels: PixelBuffer;
  #source: PixelBuffer;
  #grade: Grade | undefined;
  readonly #columns: number;
  /** For each tile, the source's stamp when its alpha was inspected, and when it was graded. */
  readonly #inspectedAt: Float64Array;
  readonly #gradedAt: Float64Array;
  readonly #holds: Uint8Array;
  /** For each tile, the next column of its row that holds something else. */
  readonly #nextChange: Uint16Array;
  /** An area known to be up to date with this version of the source, so that scrolling looks only at what it uncovers. */
  #fresh = { left: 0, top: 0, right: 0, bottom: 0, version: NEVER };

  constructor(source: PixelBuffer) {
    const { columns, versions } = stampsOf(source);
    this.pixels = new PixelBuffer(source.width, source.height, 'reserved');
    this.#source = source;
    this.#columns = columns;
    this.#inspectedAt = new Float64Array(versions.length).fill(NEVER);
    this.#gradedAt = new Float64Array(versions.length).fill(NEVER);
    this.#holds = new Uint8Array(versions.length);
    this.#nextChange = new Uint16Array(versions.length);
  }

  /** Follows a source of the same size, with this grade. Says whether either has changed. */
  follow(source: PixelBuffer, grade: Grade | undefined): boolean {
    if (source === this.#source && sameGrade(grade, this.#grade)) return false;
    if (source !== this.#source || tintAlpha(grade) !== tintAlpha(this.#grade)) this.#inspectedAt.fill(NEVER);
    // An empty tile stays empty in any light.
    for (let tile = 0; tile < this.#holds.length; tile++) {
      if (this.#holds[tile] !== EMPTY || this.#inspectedAt[tile] === NEVER) this.#gradedAt[tile] = NEVER;
    }
    this.#fresh.version = NEVER;
    this.#source = source;
    this.#grade = grade;
    return true;
  }

  /** Updates the tiles under a rectangle, and reports each stretch of them that changed. */
  refresh(left: number, top: number, right: number, bottom: number, changed: Report): void {
    const fresh = this.#fresh;
    const { version } = this.#source;
    if (
      version === fresh.version &&
      top === fresh.top &&
      bottom === fresh.bottom &&
      left <= fresh.right &&
      right >= fresh.left
    ) {
      if (left < fresh.left) this.#refreshArea(left, top, fresh.left, bottom, changed);
      if (right > fresh.right) this.#refreshArea(fresh.right, top, right, bottom, changed);
      fresh.left = Math.min(left, fresh.left);
      fresh.right = Math.max(right, fresh.right);
    } else {
      this.#refreshArea(left, top, right, bottom, changed);
      this.#fresh = { left, top, right, bottom, version };
    }
  }

  #refreshArea(left: number, top: number, right: number, bottom: number, changed: Report): void {
    const { versions } = stampsOf(this.#source);
    const lastColumn = (right - 1) >> TILE_SHIFT;
    for (let row = top >> TILE_SHIFT; row <= (bottom - 1) >> TILE_SHIFT; row++) {
      const first = row * this.#columns;
      let inspected = false;
      for (let column = left >> TILE_SHIFT; column <= lastColumn; column++) {
        const start = column;
        while (column <= lastColumn && this.#gradedAt[first + column] !== versions[first + column]) column++;
        if (column > start && this.#refreshTiles(row, start, column, versions, changed)) inspected = true;
      }
      if (inspected) this.#linkRow(first);
    }
  }

  /** In a band at most a tile high, the first column whose tiles are all opaque (or are not), or else `right`. */
  seek(opaque: boolean, left: number, top: number, right: number, bottom: number): number {
    const upper = (top >> TILE_SHIFT) * this.#columns;
    const lower = ((bottom - 1) >> TILE_SHIFT) * this.#columns;
    while (left < right) {
      const column = left >> TILE_SHIFT;
      if ((this.#holds[upper + column] === OPAQUE && this.#holds[lower + column] === OPAQUE) === opaque) return left;
      left = Math.min(this.#nextChange[upper + column], this.#nextChange[lower + column]) << TILE_SHIFT;
    }
    return right;
  }

  /** Reports the parts of a rectangle that are not empty, shifted by (x, y). */
  reportFilled(x: number, y: number, left: number, top: number, right: number, bottom: number, filled: Report): void {
    for (let endY = top; top < bottom; top = endY) {
      const first = (top >> TILE_SHIFT) * this.#columns;
      endY = Math.min((top | (TILE_SIZE - 1)) + 1, bottom);
      for (let start = left, end = left; start < right; start = end) {
        const tile = first + (start >> TILE_SHIFT);
        end = Math.min(this.#nextChange[tile] << TILE_SHIFT, right);
        if (this.#holds[tile] !== EMPTY) filled(start + x, top + y, end + x, endY + y, this.#holds[tile] === OPAQUE);
      }
    }
  }

  /** Puts a rectangle on `target`, shifted by (x, y). Each stretch of like tiles is skipped, copied or blended. */
  draw(target: PixelBuffer, x: number, y: number, left: number, top: number, right: number, bottom: number): void {
    const { pixels } = this;
    for (let endY = top; top < bottom; top = endY) {
      const first = (top >> TILE_SHIFT) * this.#columns;
      endY = Math.min((top | (TILE_SIZE - 1)) + 1, bottom);
      for (let start = left, end = left; start < right; start = end) {
        const tile = first + (start >> TILE_SHIFT);
        end = Math.min(this.#nextChange[tile] << TILE_SHIFT, right);
        if (this.#holds[tile] === EMPTY) continue;
        to.point(target, (top + y) * target.width + start + x, target.width);
        from.point(pixels, top * pixels.width + start, pixels.width);
        if (this.#holds[tile] === OPAQUE) kernels.copy(to, from, end - start, endY - top);
        else kernels.blend(to, from, end - start, endY - top, 255);
      }
    }
  }

  #refreshTiles(row: number, start: number, end: number, versions: Float64Array, changed: Report): boolean {
    const { pixels } = this;
    const top = row * TILE_SIZE;
    const height = Math.min(TILE_SIZE, pixels.height - top);
    const left = start * TILE_SIZE;
    const right = Math.min(end * TILE_SIZE, pixels.width);
    to.point(pixels, top * pixels.width + left, pixels.width);
    from.point(this.#source, to.at, pixels.width);
    if (this.#grade) kernels.grade(to, from, right - left, height, this.#grade);
    else kernels.copy(to, from, right - left, height);
    changed(left, top, right, top + height);

    let inspected = false;
    for (let x = left, tile = row * this.#columns + start; x < right; x += TILE_SIZE, tile++) {
      this.#gradedAt[tile] = versions[tile];
      if (this.#inspectedAt[tile] === versions[tile]) continue;
      this.#inspectedAt[tile] = versions[tile];
      const width = Math.min(TILE_SIZE, right - x);
      this.#holds[tile] = kernels.alphaRange(pixels, top * pixels.width + x, pixels.width, width, height);
      inspected = true;
    }
    return inspected;
  }

  #linkRow(first: number): void {
    let next = this.#columns;
    for (let column = next - 1; column >= 0; column--) {
      this.#nextChange[first + column] = next;
      if (column > 0 && this.#holds[first + column - 1] !== this.#holds[first + column]) next = column;
    }
  }
}

/** Receives a rectangle by its edges, and perhaps that it is opaque. */
export type Report = (left: number, top: number, right: number, bottom: number, opaque?: boolean) => void;

function stampsOf(source: PixelBuffer): ChangeStamps {
  source.stamps ??= new ChangeStamps(source.width, source.height);
  return source.stamps;
}

function tintAlpha(grade: Grade | undefined): number {
  return grade ? grade.tint >>> 24 : 255;
}
