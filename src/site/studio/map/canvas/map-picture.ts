import { type Box, Surface, type Tilemap } from 'calque';
import { markOf } from '../file/marks.ts';
import { isShown, offsetOf } from '../live-map.ts';

/** The side of a piece, in pixels of the world. */
const PIECE = 256;
/** An edited place is widened to this grid, which falls on whole pixels at every zoom. */
const GRAIN = 32;
/** How far past the cells large tiles, objects and pictures are still shown. */
const OVERHANG = 2 * PIECE;
/** What is left when this is spent waits for the next frame. */
const BUDGET_MS = 8;
const MAX_KEPT_PIXELS = 16_000_000;

/** Where the world's (0, 0) is on the screen, and how large its pixels are. */
export interface Framing {
  x: number;
  y: number;
  zoom: number;
}

interface Piece {
  surface: Surface;
  /** 0 when it is up to date. Edited places are painted before the others. */
  urgency: 0 | 1 | 2;
  /** The part of the world to paint again, when it is not the whole piece. */
  edited?: Box;
}

function eachPiece({ x, y, width, height }: Box, visit: (column: number, row: number, key: number) => void): void {
  for (let row = Math.floor(y / PIECE); row * PIECE < y + height; row++) {
    for (let column = Math.floor(x / PIECE); column * PIECE < x + width; column++)
      visit(column, row, row * 0x4000000 + column);
  }
}

/** The part of a piece that holds all these places. */
function partHolding(column: number, row: number, places: Box[]): Box {
  const span = (origin: number, starts: number[], ends: number[]): number[] => {
    const start = Math.max(origin, Math.floor(Math.min(...starts) / GRAIN) * GRAIN);
    return [start, Math.min(origin + PIECE, Math.ceil(Math.max(...ends) / GRAIN) * GRAIN) - start];
  };
  const [x, width] = span(
    column * PIECE,
    places.map((box) => box.x),
    places.map((box) => box.x + box.width),
  );
  const [y, height] = span(
    row * PIECE,
    places.map((box) => box.y),
    places.map((box) => box.y + box.height),
  );
  return { x, y, width: Math.max(width, GRAIN), height: Math.max(height, GRAIN) };
}

function drawMarks(surface: Surface, map: Tilemap, area: Box): void {
  for (const layer of map.layers) {
    if (layer.kind !== 'tiles' || !isShown(layer)) continue;
    const offset = offsetOf(layer);
    const [left, top] = [area.x - offset.x, area.y - offset.y];
    const [first, last] = [map.cellAt(left, top), map.cellAt(left + area.width - 1, top + area.height - 1)];
    for (let { row } = first; row <= last.row; row++) {
      for (let { column } = first; column <= last.column; column++) {
        const tile = layer.getTile(column, row);
        const mark = tile && markOf(tile);
        if (!mark) continue;
        const cell = map.cellBounds(column, row);
        mark.draw(surface, { ...cell, x: cell.x - left, y: cell.y - top }, tile, layer.getFlips(column, row));
      }
    }
  }
}

/** A map's picture, kept in square pieces. A frame paints only those that changed, however much of the map is in sight. */
export class MapPicture {
  readonly #pieces = new Map<number, Piece>();

  /** With no place, all of it. */
  forget(place?: Box): void {
    if (!place) {
      for (const piece of this.#pieces.values())
        Object.assign(piece, { urgency: piece.urgency || 1, edited: undefined });
      return;
    }
    eachPiece(place, (column, row, key) => {
      const piece = this.#pieces.get(key);
      if (!piece) return;
      if (piece.urgency === 0 || piece.edited) piece.edited = partHolding(column, row, [place, piece.edited ?? place]);
      piece.urgency = 2;
    });
  }

  /** Returns whether all that it drew was up to date. */
  draw(screen: Surface, map: Tilemap, { x, y, zoom }: Framing, showsMarks: boolean, budget = BUDGET_MS): boolean {
    const { bounds } = map;
    const [left, top] = [Math.max(-x / zoom, bounds.x - OVERHANG), Math.max(-y / zoom, bounds.y - OVERHANG)];
    const width = Math.min((screen.width - x) / zoom, bounds.x + bounds.width + OVERHANG) - left;
    const height = Math.min((screen.height - y) / zoom, bounds.y + bounds.height + OVERHANG) - top;
    const side = PIECE * Math.min(1, zoom);
    const shown: { column: number; row: number; key: number; urgency: number }[] = [];
    eachPiece({ x: left, y: top, width, height }, (column, row, key) => {
      const piece = this.#pieces.get(key);
      shown.push({ column, row, key, urgency: Math.max(piece?.urgency ?? 1, piece?.surface.width === side ? 0 : 1) });
    });

    const stale = shown.filter(({ urgency }) => urgency > 0).sort((a, b) => b.urgency - a.urgency);
    const end = performance.now() + budget;
    let painted = 0;
    for (const { column, row, key } of stale) {
      if (painted > 0 && performance.now() > end) break;
      const old = this.#pieces.get(key);
      const kept = old?.surface.width === side ? old : undefined;
      const from = kept?.edited ?? { x: column * PIECE, y: row * PIECE, width: PIECE, height: PIECE };
      const part = map.toSurface({ from });
      // The physics reads no other kind of map.
      if (showsMarks && map.orientation === 'orthogonal') drawMarks(part, map, from);
      const surface = kept?.surface ?? new Surface(side, side);
      const scale = side / PIECE;
      surface.blit(part, (from.x - column * PIECE) * scale, (from.y - row * PIECE) * scale, {
        scale,
        blend: 'replace',
      });
      this.#pieces.set(key, { surface, urgency: 0 });
      painted++;
    }

    for (const { column, row, key } of shown) {
      const surface = this.#pieces.get(key)?.surface;
      surface &&
        screen.blit(surface, x + column * PIECE * zoom, y + row * PIECE * zoom, {
          scale: (PIECE * zoom) / surface.width,
        });
    }
    if (painted > 0) this.#trim(new Set(shown.map(({ key }) => key)));
    return painted === stale.length;
  }

  #trim(needed: Set<number>): void {
    const pixels = [...this.#pieces.values()].reduce((sum, { surface }) => sum + surface.width * surface.height, 0);
    if (pixels > MAX_KEPT_PIXELS) for (const key of this.#pieces.keys()) if (!needed.has(key)) this.#pieces.delete(key);
  }
}
