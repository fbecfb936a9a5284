import { type Cell, hypot, Noise, type PaintFunction, Surface } from 'calque';
import { isBuilding, PLANS } from '../catalog.ts';
import { around, CELLS, heightAt, iso, isWater, markAt, middleOf, SHORE } from '../land.ts';
import type { Town } from '../town.ts';
import { CREAM, SEA, speckle, toward, WOOD } from './palette.ts';

const noise = new Noise('isle');
const GREENS = ['#62a455', '#72b35a', '#83c061', '#96cb6a', '#a9d577'];

function turf(z: number): PaintFunction {
  return (x, y) => {
    const patch = noise.at(x / 44, y / 22) + 0.3 * (speckle(x >> 1, y) - 0.5);
    return GREENS[(z > SHORE ? 2 : 1) + (patch > 0.25 ? 1 : 0) - (patch < -0.3 ? 1 : 0)];
  };
}
const sand: PaintFunction = (x, y) => (speckle(x, y) < 0.08 ? '#dfc088' : '#f0d9a0');

/** A cliff, with a fringe of whatever grows on top. */
function cliff(cell: Cell, fringe: string, light: string, dark: string): PaintFunction {
  const corner = iso.toWorld(cell.column + 1, cell.row + 1, heightAt(cell));
  return (x, y) => {
    const depth = y - corner.y + Math.abs(x - corner.x) / 2;
    if (depth < 1 + 2 * speckle(x >> 1, 0)) return fringe;
    return speckle(x >> 2, Math.floor(depth / 2)) < 0.3 ? dark : light;
  };
}

function paintIsland(): Surface {
  const ground = new Surface(640, 380);
  ground.clear(SEA);
  const dry = CELLS.filter((cell) => !isWater(cell));
  for (const [radius, color] of [
    [62, '#3995b6'],
    [42, '#48a9c1'],
    [28, '#68c3cb'],
  ] as const) {
    for (const { x, y } of dry.map((cell) => middleOf(cell)))
      ground.fillEllipse(x, y + SHORE, radius, radius / 2, color);
  }
  for (const { column, row } of dry) {
    const foam = { column: column - 0.1, row: row - 0.1, columns: 1.22, rows: 1.22, height: 0 };
    iso.fillBlock(ground, foam, '#d6f3ea');
  }
  for (const cell of dry) {
    const height = heightAt(cell);
    const isSand = 'so'.includes(markAt(cell));
    iso.fillBlock(
      ground,
      { ...cell, height },
      {
        top: isSand ? sand : turf(height),
        left: cliff(cell, isSand ? '#dfc088' : '#55964f', '#c29a6b', '#a67f5b'),
        right: cliff(cell, isSand ? '#c9a877' : '#437f4b', '#94705a', '#7a5b50'),
      },
    );
    if (isSand) continue;
    if ((cell.column + cell.row) % 2) iso.fillTile(ground, cell.column, cell.row, '#1f5a3a0e', height);
    const { x, y } = middleOf(cell);
    for (let i = 0; i < 3; i++) {
      const [left, top] = [x - 7 + 14 * speckle(x + i, y), y - 3 + 6 * speckle(x, y + i + 1)];
      if (speckle(x, y) < 0.16) ground.setPixel(left, top, [CREAM, '#ffd964', '#f7a8b8'][i]);
      else if (i === 0)
        ground.polyline(
          [
            [left - 1, top - 1],
            [left, top],
            [left + 1, top - 1],
          ],
          '#589b50',
        );
    }
  }
  return ground;
}

/** The bare island, painted once. */
export const ISLAND = paintIsland();

/** A road is every pixel near a line from the middle of its cell to a neighbouring road, so any junction joins up. */
function paintRoad(ground: Surface, town: Town, cell: Cell): void {
  const z = heightAt(cell);
  const arms = around(cell).filter((other) => town.isRoad(other));
  const isBridge = isWater(cell);
  const paint: PaintFunction = (x, y) => {
    const { column, row } = iso.toGrid(x + 0.5, y + 0.5, z);
    const [u, v] = [column - cell.column - 0.5, row - cell.row - 0.5];
    let away = hypot(u, v);
    for (const arm of arms) {
      if ((arm.column - cell.column) * u > 0) away = Math.min(away, Math.abs(v));
      if ((arm.row - cell.row) * v > 0) away = Math.min(away, Math.abs(u));
    }
    if (away > 0.4) return 'transparent';
    if (isBridge)
      return away > 0.32
        ? WOOD
        : Math.floor((arms[0]?.row === cell.row ? column : row) * 8) % 2
          ? '#d5a469'
          : '#bd8a58';
    if (away > 0.33) return '#a8946f';
    return toward('#ead9b5', '#c9b391', Math.floor(speckle((x + 2 * (y & 1)) >> 2, y) * 1.4) / 2);
  };
  const { x, y } = middleOf(cell);
  if (isBridge) for (const side of [-10, 0, 10]) ground.fillRect(x + side - 1, y + (side ? 1 : 5), 2, 6, '#5f4038');
  iso.fillTile(ground, cell.column, cell.row, paint, z);
  // Steps go up the cliff from a lower road, which is always on the viewer's side.
  for (const high of arms.filter((arm) => heightAt(arm) > z)) {
    for (let stair = 0; stair < 3; stair++) {
      const plot =
        high.row < cell.row
          ? { column: cell.column + 0.125, row: cell.row + stair / 8, columns: 0.75, rows: 1 / 8 }
          : { column: cell.column + stair / 8, row: cell.row + 0.125, columns: 1 / 8, rows: 0.75 };
      iso.fillBlock(ground, { ...plot, z, height: Math.floor(((heightAt(high) - z) * (3 - stair)) / 3.5) }, '#ead9b5');
    }
  }
}

/** Paints the island with its roads and shadows. It is called when the map changes, and never for a frame. */
export function paintGround(ground: Surface, town: Town): void {
  ground.blit(ISLAND, 0, 0);
  for (const cell of CELLS) if (town.isRoad(cell)) paintRoad(ground, town, cell);
  for (const piece of town.pieces) {
    const { size } = PLANS[piece.kind];
    const { x, y } = middleOf(piece, size);
    if (piece.kind !== 'road')
      ground.fillEllipse(
        x + 2,
        y + 1,
        isBuilding(piece) ? 12 * size : 8,
        isBuilding(piece) ? 6 * size : 4,
        '#1d3f4a38',
      );
  }
}
