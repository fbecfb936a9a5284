import type { Cell, Point } from 'calque';
import type { Stroke } from '../../ui/viewport.ts';
import type { MapEditing } from '../editing.ts';
import { areaBetween, BLOCK, type CellArea, type Cells } from '../file/cells.ts';
import { allLayers, CELLS, KEY, type MapDocument, withCells, withLayer } from '../file/document.ts';
import { type Brush, paintAlong, paintFill, paintRectangle } from '../file/painting.ts';
import { makeStamp } from '../file/stamp.ts';
import { offsetOf } from '../live-map.ts';

/** How far one stroke goes on a map that has no edges, and how large a block can be picked, in cells. */
const REACH = 256;

/** The current layer's cell under a point of the world. */
export function cellUnder({ live, choices }: MapEditing, { x, y }: Point): Cell {
  const layer = live.layer(choices.layer);
  const offset = layer ? offsetOf(layer) : { x: 0, y: 0 };
  return live.tilemap.cellAt(x - offset.x, y - offset.y);
}

function limitsAround({ tilemap, document }: MapEditing, { column, row }: Cell, isFill: boolean): CellArea {
  if (!tilemap.infinite) return { column: 0, row: 0, columns: tilemap.columns, rows: tilemap.rows };
  // A fill stays among the tiles that the map already has.
  const blocks = allLayers(document).flatMap((layer) => layer[CELLS]?.blocks ?? []);
  const span = (at: number, starts: number[]): number[] => {
    if (!isFill) return [at - REACH, at + REACH];
    const [first, last] = [Math.min, Math.max].map((pick) => starts.reduce((a, b) => pick(a, b), at & -BLOCK));
    return [Math.max(first, at - REACH), Math.min(last + BLOCK - 1, at + REACH)];
  };
  const [left, right] = span(
    column,
    blocks.map((block) => block.column),
  );
  const [top, bottom] = span(
    row,
    blocks.map((block) => block.row),
  );
  return areaBetween({ column: left, row: top }, { column: right, row: bottom });
}

/** The cells that a quick pointer crossed between two events. */
function cellsCrossed(editing: MapEditing, from: Point, to: Point): Cell[] {
  const { tileWidth, tileHeight } = editing.tilemap;
  const steps = Math.ceil(Math.max(Math.abs(to.x - from.x) / tileWidth, Math.abs(to.y - from.y) / tileHeight, 0.5) * 2);
  return Array.from({ length: steps }, (_, step) => {
    const share = (step + 1) / steps;
    return cellUnder(editing, { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
  });
}

/** Paints on the current layer, which is one of tiles. Points are in the world. */
export function paintStroke(
  editing: MapEditing,
  shape: 'line' | 'rectangle' | 'fill',
  erases: boolean,
  start: Point,
): Stroke {
  const { document: before, layer, choices } = editing;
  const untouched = layer?.[CELLS] as Cells;
  const origin = cellUnder(editing, start);
  const brush: Brush = {
    stamp: erases ? undefined : choices.stamp,
    origin,
    limits: limitsAround(editing, origin, shape === 'fill'),
  };
  let cells = shape === 'fill' ? paintFill(untouched, brush, editing.tilemap) : untouched;
  let last = start;
  let corner: Cell | undefined;
  const painted = (): MapDocument => withLayer(before, layer?.[KEY] as number, (each) => withCells(each, cells));
  // An undo in the middle of the stroke ends it.
  const isOvertaken = (): boolean => editing.history.state !== before;
  function move(point: Point): void {
    if (isOvertaken()) return;
    const cell = cellUnder(editing, point);
    if (shape === 'line') cells = paintAlong(cells, brush, cellsCrossed(editing, last, point));
    else if (shape === 'rectangle' && (cell.column !== corner?.column || cell.row !== corner.row)) {
      cells = paintRectangle(untouched, brush, cell);
    }
    [last, corner] = [point, cell];
    editing.preview(painted());
  }
  move(start);
  return { move, end: () => isOvertaken() || editing.commit(painted()), cancel: () => editing.preview(undefined) };
}

/** Takes a block of the current layer as the stamp. `show` gets the block while it is dragged. */
export function pickStroke(editing: MapEditing, start: Point, show: (area: CellArea | undefined) => void): Stroke {
  const first = cellUnder(editing, start);
  const areaTo = (point: Point): CellArea => areaBetween(first, cellUnder(editing, point));
  show(areaTo(start));
  return {
    move: (point) => show(areaTo(point)),
    cancel: () => show(undefined),
    end(point) {
      show(undefined);
      const { column, row, columns, rows } = areaTo(point);
      const cells = editing.layer?.[CELLS];
      const stamp = makeStamp(
        Math.min(columns, REACH),
        Math.min(rows, REACH),
        (x, y) => cells?.get(column + x, row + y) ?? 0,
      );
      const { tool } = editing.choices;
      if (stamp.codes.some(Boolean))
        editing.choose({ stamp, tool: tool === 'picker' || tool === 'eraser' ? 'brush' : tool });
    },
  };
}
