// Hazing a whole picture in every frame would be slow, so each layer keeps a copy with its tint and haze already on.
// The copy is cut into patches of 16 × 16 pixels. A patch is made again only when it is in view and out of date. Each is also
// known to be empty, opaque or mixed, so that it can be skipped, copied or blended.

import { BLENDERS, type Blender } from '../../pixels/blend-modes.ts';
import * as kernels from '../../pixels/kernels.ts';
import { PATCH_SHIFT, PATCH_SIZE, PatchVersions } from '../../pixels/patch-versions.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { EMPTY, OPAQUE } from '../../pixels/plain/inspect.ts';
import { transfer } from '../../pixels/transfer.ts';
import { sameWash, type Wash } from '../../pixels/wash.ts';

const NEVER = -1;
const to = /* @__PURE__ */ new kernels.Cursor();
const from = /* @__PURE__ */ new kernels.Cursor();

export class WashedPicture {
  readonly pixels: PixelBuffer;
  #source: PixelBuffer;
  #wash: Wash | undefined;
  readonly #columns: number;
  /** For each patch, the source's version when its alpha was inspected, and when it was washed. */
  readonly #inspectedAt: Float64Array;
  readonly #washedAt: Float64Array;
  readonly #holds: Uint8Array;
  /** For each patch, the next column of its row that holds something else. */
  readonly #nextChange: Uint16Array;
  /** An area known to be up to date with this version of the source, so that scrolling looks only at what it uncovers. */
  #fresh = { left: 0, top: 0, right: 0, bottom: 0, version: NEVER };

  constructor(source: PixelBuffer) {
    const { columns, versions } = patchVersionsOf(source);
    this.pixels = new PixelBuffer(source.width, source.height, 'reserved');
    this.#source = source;
    this.#columns = columns;
    this.#inspectedAt = new Float64Array(versions.length).fill(NEVER);
    this.#washedAt = new Float64Array(versions.length).fill(NEVER);
    this.#holds = new Uint8Array(versions.length);
    this.#nextChange = new Uint16Array(versions.length);
  }

  /** Follows a source of the same size, with this wash. Says whether either has changed. */
  follow(source: PixelBuffer, wash: Wash | undefined): boolean {
    if (source === this.#source && sameWash(wash, this.#wash)) return false;
    if (source !== this.#source || tintAlpha(wash) !== tintAlpha(this.#wash)) this.#inspectedAt.fill(NEVER);
    // An empty patch stays empty in any light.
    for (let patch = 0; patch < this.#holds.length; patch++) {
      if (this.#holds[patch] !== EMPTY || this.#inspectedAt[patch] === NEVER) this.#washedAt[patch] = NEVER;
    }
    this.#fresh.version = NEVER;
    this.#source = source;
    this.#wash = wash;
    return true;
  }

  /** Updates the patches under a rectangle, and reports each stretch of them that changed. */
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
    const { versions } = patchVersionsOf(this.#source);
    const lastColumn = (right - 1) >> PATCH_SHIFT;
    for (let row = top >> PATCH_SHIFT; row <= (bottom - 1) >> PATCH_SHIFT; row++) {
      const first = row * this.#columns;
      let inspected = false;
      for (let column = left >> PATCH_SHIFT; column <= lastColumn; column++) {
        const start = column;
        while (column <= lastColumn && this.#washedAt[first + column] !== versions[first + column]) column++;
        if (column > start && this.#refreshPatches(row, start, column, versions, changed)) inspected = true;
      }
      if (inspected) this.#linkRow(first);
    }
  }

  /** In a band of rows, the first column whose patches are all opaque (or are not), or else `right`. */
  seek(opaque: boolean, left: number, top: number, right: number, bottom: number): number {
    const upper = (top >> PATCH_SHIFT) * this.#columns;
    const lower = ((bottom - 1) >> PATCH_SHIFT) * this.#columns;
    while (left < right) {
      const column = left >> PATCH_SHIFT;
      let allOpaque = true;
      let next = this.#columns;
      for (let patch = upper + column; patch <= lower + column; patch += this.#columns) {
        allOpaque &&= this.#holds[patch] === OPAQUE;
        next = Math.min(next, this.#nextChange[patch]);
      }
      if (allOpaque === opaque) return left;
      left = next << PATCH_SHIFT;
    }
    return right;
  }

  /** Reports the parts of a rectangle that are not empty, shifted by (x, y). */
  reportFilled(x: number, y: number, left: number, top: number, right: number, bottom: number, filled: Report): void {
    for (let endY = top; top < bottom; top = endY) {
      const first = (top >> PATCH_SHIFT) * this.#columns;
      endY = Math.min((top | (PATCH_SIZE - 1)) + 1, bottom);
      for (let start = left, end = left; start < right; start = end) {
        const patch = first + (start >> PATCH_SHIFT);
        end = Math.min(this.#nextChange[patch] << PATCH_SHIFT, right);
        if (this.#holds[patch] !== EMPTY) filled(start + x, top + y, end + x, endY + y, this.#holds[patch] === OPAQUE);
      }
    }
  }

  /** Puts a rectangle on `target`, shifted by (x, y). Each stretch of like patches is skipped, copied or blended. */
  draw(
    target: PixelBuffer,
    blender: Blender,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    const { pixels } = this;
    for (let endY = top; top < bottom; top = endY) {
      const first = (top >> PATCH_SHIFT) * this.#columns;
      endY = Math.min((top | (PATCH_SIZE - 1)) + 1, bottom);
      for (let start = left, end = left; start < right; start = end) {
        const patch = first + (start >> PATCH_SHIFT);
        end = Math.min(this.#nextChange[patch] << PATCH_SHIFT, right);
        if (this.#holds[patch] === EMPTY) continue;
        to.point(target, (top + y) * target.width + start + x, target.width);
        from.point(pixels, top * pixels.width + start, pixels.width);
        if (blender !== BLENDERS.normal) transfer(to, from, end - start, endY - top, 255, blender, undefined);
        else if (this.#holds[patch] === OPAQUE) kernels.copy(to, from, end - start, endY - top);
        else kernels.blend(to, from, end - start, endY - top, 255);
      }
    }
  }

  #refreshPatches(row: number, start: number, end: number, versions: Float64Array, changed: Report): boolean {
    const { pixels } = this;
    const top = row * PATCH_SIZE;
    const height = Math.min(PATCH_SIZE, pixels.height - top);
    const left = start * PATCH_SIZE;
    const right = Math.min(end * PATCH_SIZE, pixels.width);
    to.point(pixels, top * pixels.width + left, pixels.width);
    from.point(this.#source, to.at, pixels.width);
    if (this.#wash) kernels.wash(to, from, right - left, height, this.#wash);
    else kernels.copy(to, from, right - left, height);
    changed(left, top, right, top + height);

    let inspected = false;
    for (let x = left, patch = row * this.#columns + start; x < right; x += PATCH_SIZE, patch++) {
      this.#washedAt[patch] = versions[patch];
      if (this.#inspectedAt[patch] === versions[patch]) continue;
      this.#inspectedAt[patch] = versions[patch];
      const width = Math.min(PATCH_SIZE, right - x);
      this.#holds[patch] = kernels.alphaRange(pixels, top * pixels.width + x, pixels.width, width, height);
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

function patchVersionsOf(source: PixelBuffer): PatchVersions {
  source.patchVersions ??= new PatchVersions(source.width, source.height);
  return source.patchVersions;
}

function tintAlpha(wash: Wash | undefined): number {
  return wash ? wash.tint >>> 24 : 255;
}
