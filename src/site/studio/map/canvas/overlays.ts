// What the canvas draws over the map: its grid, its objects, and the brush.
import { type Box, measureText, type Point, type Surface, type Tile } from 'calque';
import type { MapEditing } from '../editing.ts';
import { type CellArea, eachCell } from '../file/cells.ts';
import { codeAt, flipsOf } from '../file/stamp.ts';
import { isShown, offsetOf, tileOf } from '../live-map.ts';
import type { Framing } from './map-picture.ts';

export const ACCENT = '#ffbd66';
export const INK = '#10141f';
const GRID = '#30385040';
const OBJECT = '#ffffff';
/** Under this size on the screen, a grid would hide the map. */
const LEAST_GRID_CELL = 8;
const MOST_GHOST_CELLS = 1024;

export const onScreen = ({ x, y, zoom }: Framing, box: Box): Box => ({
  x: Math.round(x + box.x * zoom),
  y: Math.round(y + box.y * zoom),
  width: Math.round(box.width * zoom),
  height: Math.round(box.height * zoom),
});

/** A line that shows on any colour. */
export function outline(screen: Surface, { x, y, width, height }: Box, color: string): void {
  screen.rect(x - 1, y - 1, width + 2, height + 2, INK);
  screen.rect(x, y, width, height, color);
}

/** From the top, clockwise. */
function corners({ tilemap, document }: MapEditing, framing: Framing, column: number, row: number): Point[] {
  const { x, y, width, height } = onScreen(framing, tilemap.cellBounds(column, row));
  const side = tilemap.orientation === 'hexagonal' ? (Number(document.hexsidelength) || 0) * framing.zoom : 0;
  const [across, down] = document.staggeraxis === 'x' ? [side / 2, 0] : [0, side / 2];
  const [right, lower] = [width / 2, height / 2];
  const half = [
    [-across, -lower],
    [across, -lower],
    [right, -down],
    [right, down],
  ];
  return [1, -1].flatMap((sign) => half.map(([dx, dy]) => ({ x: x + right + sign * dx, y: y + lower + sign * dy })));
}

export function drawGrid(screen: Surface, editing: MapEditing, framing: Framing): void {
  const { tilemap: map } = editing;
  const [width, height] = [map.tileWidth * framing.zoom, map.tileHeight * framing.zoom];
  if (Math.min(width, height) < LEAST_GRID_CELL) return;
  const cells = [0, screen.width].flatMap((x) =>
    [0, screen.height].map((y) => map.cellAt((x - framing.x) / framing.zoom, (y - framing.y) / framing.zoom)),
  );
  const span = (places: number[], count: number): number[] => {
    const [first, end] = [Math.min(...places) - 1, Math.max(...places) + 2];
    return map.infinite ? [first, end - first] : [Math.max(first, 0), Math.min(end, count) - Math.max(first, 0)];
  };
  const [column, columns] = span(
    cells.map((cell) => cell.column),
    map.columns,
  );
  const [row, rows] = span(
    cells.map((cell) => cell.row),
    map.rows,
  );
  if (columns <= 0 || rows <= 0) return;
  if (map.orientation !== 'orthogonal') {
    eachCell({ column, row, columns, rows }, (x, y) =>
      screen.polyline(corners(editing, framing, x, y).slice(0, 5), GRID),
    );
    return;
  }
  const { x, y } = onScreen(framing, map.cellBounds(column, row));
  for (let at = 1; at < columns; at++) screen.fillRect(x + at * width, y, 1, rows * height, GRID);
  for (let at = 1; at < rows; at++) screen.fillRect(x, y + at * height, columns * width, 1, GRID);
}

/** `x` and `y` are the picture's top left. A tile that cannot be read is left out. */
export function drawTile(
  screen: Surface,
  tile: Tile,
  x: number,
  y: number,
  scale: number,
  code = 0,
  opacity = 1,
): void {
  const { flipX, flipY, ...turns } = flipsOf(code);
  const pose =
    'transpose' in turns && turns.transpose ? { rotation: Math.PI / 2, flipX: flipY, flipY: !flipX } : { flipX, flipY };
  try {
    screen.blit(tile.picture, x, y, { scale, opacity, ...pose });
  } catch {
    // A map may hold a tile set whose picture is missing, as long as it does not show it.
  }
}

/** The stamp, faintly, where a click would paint it. */
export function drawGhost(screen: Surface, editing: MapEditing, framing: Framing, area: CellArea): void {
  if (area.columns * area.rows > MOST_GHOST_CELLS) return;
  const { tilemap, choices } = editing;
  const { zoom } = framing;
  eachCell(area, (column, row) => {
    const code = codeAt(choices.stamp, column - area.column, row - area.row);
    const tile = tileOf(tilemap, code);
    if (!tile) return;
    const { x, y, height } = onScreen(framing, tilemap.cellBounds(column, row));
    const { offset } = tile.tileset;
    drawTile(screen, tile, x + offset.x * zoom, y + height + (offset.y - tile.picture.height) * zoom, zoom, code, 0.7);
  });
}

export function outlineCells(screen: Surface, editing: MapEditing, framing: Framing, area: CellArea): void {
  const { tilemap } = editing;
  if (tilemap.orientation === 'orthogonal') {
    const { x, y, width, height } = tilemap.cellBounds(area.column, area.row);
    outline(screen, onScreen(framing, { x, y, width: width * area.columns, height: height * area.rows }), ACCENT);
  } else if (area.columns * area.rows <= MOST_GHOST_CELLS) {
    eachCell(area, (column, row) => screen.polygon(corners(editing, framing, column, row), ACCENT));
  }
}

/** A point has no size, so it gets a little to be seen and caught by. */
const visibleBox = (box: Box): Box =>
  box.width + box.height > 0 ? box : { x: box.x - 3, y: box.y - 3, width: 7, height: 7 };

export function drawObjects(screen: Surface, editing: MapEditing, framing: Framing): void {
  const { tilemap, choices } = editing;
  const chosen = choices.tool === 'object' ? editing.objectAt(choices.object) : undefined;
  for (const layer of tilemap.layers) {
    if (layer.kind !== 'objects' || !isShown(layer)) continue;
    const offset = offsetOf(layer);
    for (const object of layer.objects) {
      if (object.tile && choices.tool !== 'object') continue;
      const box = visibleBox(onScreen(framing, tilemap.objectBounds(object)));
      const { x, y, width, height } = box;
      if (x > screen.width || y > screen.height || x + width < 0 || y + height < 0) continue;
      const color = object === chosen ? ACCENT : OBJECT;
      const isUpright = object.rotation === 0 && tilemap.orientation !== 'isometric';
      if (isUpright && object.points.length > 1) {
        const [left, top] = [object.x + offset.x, object.y + offset.y];
        const points = object.points.map((point) => onScreen(framing, { ...box, x: left + point.x, y: top + point.y }));
        screen.polyline(object.shape === 'polygon' ? [...points, points[0]] : points, color);
      } else if (isUpright && object.shape === 'ellipse') {
        screen.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, color);
      } else {
        if (!object.tile && width * height < 40_000) screen.fillRect(x, y, width, height, `${color}50`);
        outline(screen, box, color);
      }
      if (object.name === '' || (framing.zoom < 0.5 && object !== chosen)) continue;
      const name = object.name.slice(0, 24);
      const size = measureText(name);
      screen.fillRect(x - 1, y - size.height - 5, size.width + 6, size.height + 4, INK);
      screen.text(name, x + 2, y - size.height - 3, color);
    }
  }
}
