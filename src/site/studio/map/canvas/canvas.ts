import { type Box, type Cell, type Point, pattern, type Surface, spriteFromText } from 'calque';
import { isErasing } from '../../ui/gestures.ts';
import { type Stroke, Viewport } from '../../ui/viewport.ts';
import type { Workspace } from '../../workspace.ts';
import type { MapEditing } from '../editing.ts';
import type { CellArea } from '../file/cells.ts';
import { footprint } from '../file/painting.ts';
import { isShown, offsetOf } from '../live-map.ts';
import { text } from '../text.ts';
import { type Framing, MapPicture } from './map-picture.ts';
import { dragStroke, handleOf, objectUnder, placeStroke } from './object-tool.ts';
import { ACCENT, drawGhost, drawGrid, drawObjects, INK, onScreen, outline, outlineCells } from './overlays.ts';
import { cellUnder, paintStroke, pickStroke } from './tile-tools.ts';

const SQUARES = ['aaaabbbb', 'bbbbaaaa'].flatMap((row) => Array<string>(4).fill(row));

export interface CanvasListener {
  /** The pointer is over this point of the world, or has left. */
  hover(point: Point | undefined): void;
  placed(): void;
  /** The part of the world that the game's preview shows. */
  previewed(): Box | undefined;
}

/** The map under the pointer, where the tools work. */
export class MapCanvas {
  readonly viewport: Viewport;
  readonly #editing: MapEditing;
  readonly #workspace: Workspace;
  readonly #listener: CanvasListener;
  readonly #picture = new MapPicture();
  readonly #emptiness = pattern(spriteFromText(SQUARES, { a: '#8b8f9b', b: '#989ca8' }));
  /** The point of the world at the viewport's (0, 0). It stays still while an infinite map grows. */
  readonly #corner: Point;
  #pointer: Point | undefined;
  #picked: CellArea | undefined;
  /** Where the stroke in progress began. */
  #start: Cell | undefined;

  constructor(editing: MapEditing, workspace: Workspace, listener: CanvasListener) {
    this.#editing = editing;
    this.#workspace = workspace;
    this.#listener = listener;
    this.#corner = editing.tilemap.bounds;
    this.viewport = new Viewport({
      label: text().map,
      signal: workspace.signal,
      size: () => editing.tilemap.bounds,
      draw: (screen) => this.#draw(screen),
      press: (point, event) => this.#press(this.#toWorld(point), event),
      hover: (point, event) => this.#hover(point && this.#toWorld(point), event),
    });
    editing.listen({ repaint: (place) => this.#picture.forget(place), refresh: () => this.viewport.redraw() });
  }

  #toWorld({ x, y }: Point): Point {
    return { x: x + this.#corner.x, y: y + this.#corner.y };
  }

  /** How near a pointer must come to something small, in pixels of the world. */
  #slack({ pointerType }: PointerEvent): number {
    return (pointerType === 'touch' ? 8 : 5) / this.viewport.zoom;
  }

  #isOnHandle(point: Point, event: PointerEvent): boolean {
    const handle = handleOf(this.#editing);
    return (
      handle !== undefined && Math.max(Math.abs(point.x - handle.x), Math.abs(point.y - handle.y)) < this.#slack(event)
    );
  }

  #hover(point: Point | undefined, event: PointerEvent): void {
    const { tool } = this.#editing.choices;
    this.#pointer = point;
    let cursor = tool === 'hand' ? 'grab' : '';
    if (tool === 'object' && point && objectUnder(this.#editing, point, this.#slack(event))) cursor = 'move';
    if (tool === 'object' && point && this.#isOnHandle(point, event)) cursor = 'nwse-resize';
    this.viewport.element.style.cursor = cursor;
    this.#listener.hover(point);
  }

  #press(point: Point, event: PointerEvent): Stroke | undefined {
    const stroke = this.#strokeFor(point, event);
    if (!stroke) return undefined;
    this.#start = cellUnder(this.#editing, point);
    this.#workspace.project.delayWrites();
    return {
      move: (to, moved) => {
        this.#workspace.project.delayWrites();
        stroke.move?.(this.#toWorld(to), moved);
      },
      end: (to, released) => {
        this.#start = undefined;
        stroke.end?.(this.#toWorld(to), released);
      },
      cancel: () => {
        this.#start = undefined;
        stroke.cancel?.();
      },
    };
  }

  #strokeFor(point: Point, event: PointerEvent): Stroke | undefined {
    const editing = this.#editing;
    const { tool, object, layer: key } = editing.choices;
    if (tool === 'hand' || editing.problem) return undefined;
    if (tool === 'object') {
      if (object && this.#isOnHandle(point, event)) return dragStroke(editing, object, point, true);
      const under = objectUnder(editing, point, this.#slack(event));
      if (under && !event.shiftKey) return dragStroke(editing, under, point, false);
      const { x, y, width, height } = editing.tilemap.bounds;
      const isInside = point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
      if (isInside && !isErasing(event)) return placeStroke(editing, point, () => this.#listener.placed());
      editing.choose({ object: undefined });
      return undefined;
    }
    const layer = editing.live.layer(key);
    if (layer?.kind !== 'tiles' || !isShown(layer)) {
      this.#workspace.notify(layer?.kind === 'tiles' ? text().hiddenLayer : text().chooseTileLayer);
      return undefined;
    }
    if (tool === 'picker' || event.altKey) {
      return pickStroke(editing, point, (area) => {
        this.#picked = area;
      });
    }
    const erases = tool === 'eraser' || isErasing(event);
    return paintStroke(editing, tool === 'rectangle' || tool === 'fill' ? tool : 'line', erases, point);
  }

  #draw(screen: Surface): void {
    const editing = this.#editing;
    const { tilemap, choices } = editing;
    const { x, y, zoom } = this.viewport;
    const framing = { x: Math.round(x - this.#corner.x * zoom), y: Math.round(y - this.#corner.y * zoom), zoom };
    const area = onScreen(framing, tilemap.bounds);
    screen.clear(INK);
    screen.rect(area.x - 1, area.y - 1, area.width + 2, area.height + 2, '#414a61');
    screen.fillRect(area.x, area.y, area.width, area.height, tilemap.backgroundColor ?? this.#emptiness);
    if (!this.#picture.draw(screen, tilemap, framing, choices.showsMarks)) this.viewport.redraw();

    const layer = editing.live.layer(choices.layer);
    const offset = layer ? offsetOf(layer) : { x: 0, y: 0 };
    const onLayer = { x: framing.x + offset.x * zoom, y: framing.y + offset.y * zoom, zoom };
    if (choices.showsGrid) drawGrid(screen, editing, onLayer);
    const previewed = this.#listener.previewed();
    if (previewed) outline(screen, onScreen(framing, previewed), '#7fd6a4');
    drawObjects(screen, editing, framing);
    if (choices.tool === 'object') this.#drawHandle(screen, framing);
    else if (layer?.kind === 'tiles' && choices.tool !== 'hand') this.#drawBrush(screen, onLayer);
  }

  #drawHandle(screen: Surface, framing: Framing): void {
    const handle = handleOf(this.#editing);
    if (!handle) return;
    const { x, y } = onScreen(framing, { ...handle, width: 0, height: 0 });
    screen.fillRect(x - 4, y - 4, 8, 8, INK);
    screen.fillRect(x - 3, y - 3, 6, 6, ACCENT);
  }

  #drawBrush(screen: Surface, framing: Framing): void {
    const editing = this.#editing;
    if (this.#picked) outlineCells(screen, editing, framing, this.#picked);
    if (this.#picked || !this.#pointer) return;
    const { tool, stamp } = editing.choices;
    const cell = cellUnder(editing, this.#pointer);
    const area = footprint({ stamp: tool === 'brush' ? stamp : undefined, origin: this.#start ?? cell }, cell);
    if (!this.#start && tool !== 'eraser' && tool !== 'picker') drawGhost(screen, editing, framing, area);
    outlineCells(screen, editing, framing, area);
  }
}
