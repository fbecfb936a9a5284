import { colorOf, OPAQUE_WORD } from '../pixels/word.ts';
import { type Stand, sortFarToNear } from './billboards.ts';
import type { Brush } from './brush.ts';
import { Eye, ONE } from './eye.ts';
import { LevelPlane } from './plane.ts';
import type { PerspectiveHit } from './types.ts';
import { Walls } from './walls.ts';

/** The parts of a perspective. `draw` goes through them from back to front, and `pick` from front to back. */
export class Scenery {
  readonly eye = new Eye();
  readonly floor = new LevelPlane('floor');
  readonly ceiling = new LevelPlane('ceiling');
  readonly walls: Walls;
  readonly stands: Stand[] = [];

  constructor(columns: number) {
    this.walls = new Walls(columns);
  }

  draw(brush: Brush): void {
    const { eye, floor, ceiling, walls, stands } = this;
    const hiding = walls.grid && brush.air.keepsAlpha ? walls : undefined;
    this.#sort();
    walls.cast(eye, brush.left, brush.right);
    floor.draw(brush, eye, hiding);
    ceiling.draw(brush, eye, hiding);
    walls.draw(brush, eye);
    for (let index = 0; index < stands.length; index++) {
      if (stands[index].place(eye, floor.shows, ceiling.isEndless)) stands[index].draw(brush, eye, walls.slices);
    }
  }

  pick(column: number, row: number): PerspectiveHit | undefined {
    const { eye, floor, ceiling, walls, stands } = this;
    this.#sort();
    walls.cast(eye, column, column + 1);
    const slice = walls.slices[column];
    for (let index = stands.length - 1; index >= 0; index--) {
      const stand = stands[index];
      const word = stand.place(eye, floor.shows, ceiling.isEndless) ? stand.wordAt(column, row, slice) : 0;
      if (word >>> 24) return { ...this.#hit('billboard', column, row, stand.distance, word), billboard: stand.item };
    }
    if (walls.grid && slice.covers(row)) {
      const { cells, kinds, columns, firstColumn, firstRow } = walls.grid;
      const word = slice.texture.buffer.words[slice.texel + (slice.at(row) >> 16) * slice.stride];
      return {
        ...this.#hit('wall', column, row, slice.distance, word | OPAQUE_WORD),
        cell: {
          column: firstColumn + (slice.cell % (columns + 2)) - 1,
          row: firstRow + Math.floor(slice.cell / (columns + 2)) - 1,
        },
        tile: kinds[cells[slice.cell] - 1].tile,
      };
    }
    const plane = row < eye.horizon ? ceiling : floor;
    const word = plane.wordAt(eye, column, row);
    if (word >>> 24 === 0) return undefined;
    return {
      kind: plane === floor ? 'floor' : 'ceiling',
      // The very numbers that chose the pixel, so that the point is never in the next one.
      x: (plane.u + column * plane.uStep) / ONE,
      y: (plane.v + column * plane.vStep) / ONE,
      z: plane === floor ? 0 : eye.wallHeight,
      distance: plane.distance,
      color: colorOf(word),
    };
  }

  #sort(): void {
    for (let index = 0; index < this.stands.length; index++) this.stands[index].measure(this.eye);
    sortFarToNear(this.stands);
  }

  #hit(kind: PerspectiveHit['kind'], column: number, row: number, distance: number, word: number): PerspectiveHit {
    const { eye } = this;
    const aside = eye.slant(column) * distance;
    return {
      kind,
      x: eye.x + distance * eye.cos - aside * eye.sin,
      y: eye.y + distance * eye.sin + aside * eye.cos,
      z: eye.height - ((row + 0.5 - eye.horizon) * distance) / eye.focal,
      distance,
      color: colorOf(word),
    };
  }
}
