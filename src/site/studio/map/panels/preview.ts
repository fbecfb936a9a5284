import { addTilemap, type Box, clamp, type Point, Stage, type Tilemap } from 'calque';
import { show } from '../../../shell/canvas.ts';
import { element } from '../../../shell/dom.ts';
import type { MapEditing } from '../editing.ts';
import { text } from '../text.ts';

/** The screen of a game that suits a map: about twenty cells wide. */
export function screenSizeFor({ tileHeight }: Tilemap): { width: number; height: number } {
  const scale = clamp(Math.round(tileHeight / 16), 1, 3);
  return { width: 320 * scale, height: 180 * scale };
}

/** The map on a real stage, with its parallax and its haze. The camera follows the pointer, or is dragged. */
export class GamePreview {
  readonly element: HTMLElement;
  readonly #editing: MapEditing;
  readonly #canvas = element('canvas', { class: 'checkered', role: 'img', 'aria-label': text().preview });
  readonly #note = element('p');
  #staged: { map: Tilemap; stage: Stage } | undefined;
  #target: Point = { x: -Infinity, y: Infinity };
  #isDrawAsked = false;

  constructor(editing: MapEditing, onMove: () => void) {
    this.#editing = editing;
    const words = element('div', {}, element('strong', {}, text().preview), this.#note);
    this.element = element('div', { class: 'map-preview', hidden: true }, this.#canvas, words);
    editing.listen({ refresh: () => this.#redraw() });
    let last: Point | undefined;
    this.#canvas.addEventListener('pointerdown', (event) => {
      this.#canvas.setPointerCapture(event.pointerId);
      last = event;
    });
    this.#canvas.addEventListener('pointermove', (event) => {
      const { shown } = this;
      if (!last || !shown || !this.#canvas.hasPointerCapture(event.pointerId)) return;
      const scale = shown.width / this.#canvas.clientWidth;
      this.lookAt({
        x: shown.x + shown.width / 2 - (event.x - last.x) * scale,
        y: shown.y + shown.height / 2 - (event.y - last.y) * scale,
      });
      last = event;
      onMove();
    });
  }

  /** The part of the world in sight. As with `follow`, it stays inside the map. */
  get shown(): Box | undefined {
    const { choices, tilemap } = this.#editing;
    if (!choices.showsPreview) return undefined;
    const { width, height } = screenSizeFor(tilemap);
    const { bounds } = tilemap;
    const place = (middle: number, size: number, start: number, room: number): number =>
      room < size ? start + (room - size) / 2 : Math.max(start, Math.min(middle - size / 2, start + room - size));
    const { x, y } = this.#target;
    return { x: place(x, width, bounds.x, bounds.width), y: place(y, height, bounds.y, bounds.height), width, height };
  }

  lookAt(point: Point): void {
    this.#target = point;
    this.#redraw();
  }

  #redraw(): void {
    const { showsPreview } = this.#editing.choices;
    if (this.element.hidden === showsPreview) this.element.hidden = !showsPreview;
    if (!showsPreview || this.#isDrawAsked) return;
    this.#isDrawAsked = true;
    requestAnimationFrame(() => {
      this.#isDrawAsked = false;
      try {
        this.#draw();
      } catch (error) {
        this.#note.textContent = (error as Error).message;
      }
    });
  }

  #draw(): void {
    const { shown } = this;
    const { tilemap: map } = this.#editing;
    if (!shown) return;
    if (this.#staged?.map !== map) {
      const stage = new Stage(shown.width, shown.height);
      addTilemap(stage, map);
      this.#staged = { map, stage };
      this.#note.textContent = text().previewHint;
    }
    const { stage } = this.#staged;
    Object.assign(stage.camera, { x: shown.x, y: shown.y });
    show(this.#canvas, stage.render());
  }
}
