import { type Cell, clamp, type Point, type Surface, type Tile, type Tileset } from 'calque';
import { element } from '../../../shell/dom.ts';
import type { Command, Commands } from '../../ui/commands.ts';
import { icons } from '../../ui/icon.ts';
import { Viewport } from '../../ui/viewport.ts';
import type { Workspace } from '../../workspace.ts';
import { drawTile, INK } from '../canvas/overlays.ts';
import type { MapEditing } from '../editing.ts';
import { areaBetween, eachCell } from '../file/cells.ts';
import { MARKS, markOf } from '../file/marks.ts';
import { makeStamp } from '../file/stamp.ts';
import { text } from '../text.ts';
import { askTileset, editPicture, markTiles } from '../tileset-commands.ts';

/** The cell of a picture in a collection, whose pictures have any size. */
const COLLECTION = { columns: 4, width: 48, height: 48 };
const MOST_COLLECTED = 1 << 16;

interface Layout {
  columns: number;
  rows: number;
  /** Of one cell, in pixels. */
  width: number;
  height: number;
  tile(column: number, row: number): Tile | undefined;
}

function layOut(tileset: Tileset | undefined): Layout {
  const first = tileset?.tile(0)?.picture;
  if (tileset && first && tileset.columns > 0) {
    const { columns, count } = tileset;
    return {
      columns,
      rows: count / columns,
      width: first.width,
      height: first.height,
      tile: (x, y) => tileset.tile(y * columns + x),
    };
  }
  const tiles = Array.from({ length: Math.min(tileset?.count ?? 0, MOST_COLLECTED) }).flatMap(
    (_, index) => tileset?.tile(index) ?? [],
  );
  const { columns } = COLLECTION;
  return {
    ...COLLECTION,
    rows: Math.max(1, Math.ceil(tiles.length / columns)),
    tile: (x, y) => tiles[y * columns + x],
  };
}

function drawTiles(screen: Surface, viewport: Viewport, layout: Layout, chosen: Set<Tile>): void {
  const [width, height] = [layout.width * viewport.zoom, layout.height * viewport.zoom];
  const area = areaBetween(
    cellOf(layout, viewport.toContent({ x: 0, y: 0 })),
    cellOf(layout, viewport.toContent({ x: screen.width, y: screen.height })),
  );
  const boxOf = (column: number, row: number) => ({
    x: viewport.x + column * width,
    y: viewport.y + row * height,
    width,
    height,
  });
  screen.clear(INK);
  eachCell(area, (column, row) => {
    const tile = layout.tile(column, row);
    if (!tile) return;
    const box = boxOf(column, row);
    const scale = Math.min(width / tile.picture.width, height / tile.picture.height);
    screen.fillRect(box.x, box.y, width, height, (column + row) % 2 ? '#39425a' : '#313950');
    drawTile(
      screen,
      tile,
      box.x + (width - tile.picture.width * scale) / 2,
      box.y + height - tile.picture.height * scale,
      scale,
    );
    // In a corner, so that the tile can still be seen.
    const side = Math.min(12, Math.floor(width / 2));
    const mark = side >= 4 && markOf(tile);
    if (!mark) return;
    const badge = { x: box.x + width - side, y: box.y + height - side, width: side, height: side };
    screen.fillRect(badge.x, badge.y, side, side, INK);
    mark.draw(screen, badge, tile);
  });
  eachCell(area, (column, row) => {
    if (!chosen.has(layout.tile(column, row) as Tile)) return;
    const box = boxOf(column, row);
    for (const [inset, color] of ['#ffffff', '#ffffff', INK].entries()) {
      screen.rect(box.x + inset, box.y + inset, width - 2 * inset, height - 2 * inset, color);
    }
  });
}

const cellOf = ({ columns, rows, width, height }: Layout, { x, y }: Point): Cell => ({
  column: clamp(Math.floor(x / width), 0, columns - 1),
  row: clamp(Math.floor(y / height), 0, rows - 1),
});

/** The tiles to paint with, and their marks. */
export function tilesetPanel(editing: MapEditing, workspace: Workspace, commands: Commands): HTMLElement {
  const choice = element('select', {
    class: 'field',
    'aria-label': text().tileset,
    onchange: () => show(choice.selectedIndex),
  });
  let tileset: Tileset | undefined;
  let layout = layOut(undefined);
  let { stamp } = editing.choices;

  function chooseBetween(a: Point, b: Point): void {
    const { column, row, columns, rows } = areaBetween(cellOf(layout, a), cellOf(layout, b));
    const block = makeStamp(columns, rows, (x, y) => layout.tile(column + x, row + y)?.id ?? 0);
    const { tool } = editing.choices;
    if (block.codes.some(Boolean))
      editing.choose({ stamp: block, tool: tool === 'rectangle' || tool === 'fill' ? tool : 'brush' });
  }

  const viewport = new Viewport({
    label: text().tileset,
    signal: workspace.signal,
    size: () => ({ width: layout.columns * layout.width, height: layout.rows * layout.height }),
    draw: (screen, view) => drawTiles(screen, view, layout, new Set(editing.tiles)),
    press(start) {
      const before = editing.choices.stamp;
      chooseBetween(start, start);
      return { move: (point) => chooseBetween(start, point), cancel: () => editing.choose({ stamp: before }) };
    },
  });

  function show(position: number): void {
    const shown = editing.tilemap.tilesets[position];
    const isAnother = shown?.firstId !== tileset?.firstId || shown?.count !== tileset?.count;
    if (shown !== tileset) layout = layOut(shown);
    tileset = shown;
    choice.selectedIndex = position;
    if (isAnother) viewport.fit();
    viewport.redraw();
  }

  editing.listen({
    refresh() {
      const { tilesets } = editing.tilemap;
      let position = clamp(choice.selectedIndex, 0, tilesets.length - 1);
      if (!tileset || !tilesets.includes(tileset))
        choice.replaceChildren(...tilesets.map(({ name }) => element('option', {}, name)));
      choice.hidden = tilesets.length < 2;
      // A tile that is picked on the map shows its own set.
      const [picked] = editing.choices.stamp === stamp ? [] : editing.tiles;
      if (picked) position = tilesets.indexOf(picked.tileset);
      stamp = editing.choices.stamp;
      show(position);
    },
  });

  const marks = MARKS.map((mark): Command => {
    const isOn = (): boolean => editing.tiles.length > 0 && editing.tiles.every((tile) => markOf(tile) === mark);
    return {
      label: text().marks[mark.name],
      icon: mark.icon,
      isOn,
      run: () => markTiles(editing, workspace, isOn() ? undefined : mark),
    };
  });
  const markButtons = marks.map((mark) => commands.button(mark, { showLabel: true }));
  for (const [index, { name }] of MARKS.entries()) markButtons[index].title = text().markHints[name];
  const header = element(
    'header',
    {},
    element('h2', {}, text().tileset),
    commands.button({ label: text().addTileset, icon: icons.add, run: () => askTileset(editing, workspace) }),
    commands.button({
      label: text().editPicture,
      icon: icons.pencil,
      run: () => tileset && editPicture(editing, workspace, tileset),
    }),
  );
  const footer = element(
    'div',
    { class: 'toolbar map-marks', role: 'group', 'aria-label': text().markTiles },
    ...markButtons.reverse(),
  );
  return element('section', { class: 'map-tileset' }, header, choice, viewport.element, footer);
}
