import { type Box, type Point, Surface, toRgba } from 'calque';
import type { Editing } from '../editing.ts';
import type { DrawingObstacle } from '../file/cels.ts';
import type { CelPreview } from '../file/compose.ts';
import { copyOf, land } from './floating.ts';
import { startFreehand } from './freehand.ts';
import { boxBetween, contains, evenLineEnd, reflections, squareCorner } from './geometry.ts';
import { Selection } from './selection.ts';
import { markEllipse, markLine, markRectangle, markRegion, paintThrough } from './stencil.ts';

export type Tool =
  'pencil' | 'eraser' | 'line' | 'rectangle' | 'ellipse' | 'fill' | 'picker' | 'select' | 'move' | 'hand';

export interface Held {
  shift?: boolean;
  alt?: boolean;
  /** The right button, or the eraser end of a pen. */
  erases?: boolean;
}

/** What a tool is doing between a press and its release. */
interface Gesture {
  move?(to: Point, held: Held): void;
  /** The cel as it would be if the pointer were released now. */
  cel?(): Surface;
  /** The selection as it would be. */
  box?(): Box | undefined;
  end(): void;
}

/** The tools and their settings. Points are whole pixels of the sprite. Nothing changes in it before a release. */
export class Toolbox {
  tool: Tool = 'pencil';
  color: number;
  /** The eraser has a size of its own, as it is often larger. */
  readonly sizes = { brush: 1, eraser: 1 };
  readonly switches = { pixelPerfect: false, filled: false, mirrorX: false, mirrorY: false };
  readonly selection: Selection;
  readonly #editing: Editing;
  readonly #refuse: (obstacle: DrawingObstacle) => void;
  #gesture: Gesture | undefined;
  #preview: CelPreview | undefined;
  #lastPoint: Point | undefined;

  /** `refuse` is told why the current layer cannot be changed, each time that someone tries. */
  constructor(editing: Editing, refuse: (obstacle: DrawingObstacle) => void) {
    this.#editing = editing;
    this.#refuse = refuse;
    this.selection = new Selection(editing);
    this.color = editing.sprite.palette.find((color) => toRgba(color).a === 255) ?? 0;
    editing.onFinish(() => this.release());
    editing.onChange((change) => change !== 'onionSkin' && this.cancel());
  }

  get size(): number {
    return this.sizes[this.tool === 'eraser' ? 'eraser' : 'brush'];
  }

  set size(size: number) {
    this.sizes[this.tool === 'eraser' ? 'eraser' : 'brush'] = size;
  }

  get isPressed(): boolean {
    return this.#gesture !== undefined;
  }

  /** The selection, as the gesture under way shows it. */
  get box(): Box | undefined {
    return this.#gesture?.box ? this.#gesture.box() : this.selection.box;
  }

  /** The frame, as the gesture under way shows it. */
  picture(): Surface {
    if (!this.#gesture?.cel) return this.#editing.picture();
    this.#preview ??= this.#editing.celPreview();
    return this.#preview.compose(this.#gesture.cel());
  }

  canEdit(): boolean {
    const { obstacle } = this.#editing;
    if (obstacle) this.#refuse(obstacle);
    return !obstacle;
  }

  movesFrom(point: Point): boolean {
    const { box } = this.selection;
    return this.tool === 'move' || (this.tool === 'select' && box !== undefined && contains(box, point));
  }

  press(point: Point, held: Held = {}): void {
    this.cancel();
    if (this.tool === 'picker' || held.alt) this.#gesture = this.#pick();
    else if (this.movesFrom(point)) this.#gesture = this.canEdit() ? this.#drag(point) : undefined;
    else if (this.tool === 'select') this.#gesture = this.#select(point);
    else if (this.tool !== 'hand' && this.canEdit()) this.#gesture = this.#paint(point, held);
    this.move(point, held);
  }

  move(point: Point, held: Held = {}): void {
    this.#gesture?.move?.(point, held);
  }

  release(): void {
    const gesture = this.#gesture;
    this.cancel();
    gesture?.end();
  }

  cancel(): void {
    this.#gesture = this.#preview = undefined;
  }

  #pick(): Gesture {
    return {
      move: ({ x, y }) => {
        const color = this.#editing.picture().getPixel(x, y);
        // A pencil that took the colour of nothing would seem broken.
        if (toRgba(color).a > 0) this.color = color;
      },
      end() {},
    };
  }

  #select(from: Point): Gesture {
    let box: Box | undefined;
    return {
      move(to, { shift }) {
        // A click with no drag selects nothing.
        if (box || to.x !== from.x || to.y !== from.y) box = boxBetween(from, shift ? squareCorner(from, to) : to);
      },
      box: () => box,
      end: () => this.selection.select(box),
    };
  }

  #drag(from: Point): Gesture {
    const { box } = this.selection;
    const floating = this.selection.lifted();
    const cel = copyOf(floating.under);
    let [dx, dy] = [0, 0];
    return {
      move(to, { shift }) {
        [dx, dy] = [to.x - from.x, to.y - from.y];
        if (shift) [dx, dy] = Math.abs(dx) > Math.abs(dy) ? [dx, 0] : [0, dy];
      },
      cel() {
        land(cel, { ...floating, x: floating.x + dx, y: floating.y + dy });
        return cel;
      },
      box: () => box && { ...box, x: box.x + dx, y: box.y + dy },
      end: () => this.selection.moveBy(dx, dy),
    };
  }

  #paint(from: Point, held: Held): Gesture {
    const before = this.#editing.celSurface();
    const painted = copyOf(before);
    const stencil = new Surface(before.width, before.height);
    const color = held.erases || this.tool === 'eraser' ? 'transparent' : this.color;
    this.selection.select(this.selection.box);
    // A fill follows the outlines on each side of a mirror, which may differ.
    const ink = { ...(this.tool !== 'fill' && this.switches), color, clip: this.selection.box };
    const cel = (): Surface => {
      painted.blit(before, 0, 0, { blend: 'replace' });
      paintThrough(painted, stencil, ink);
      return painted;
    };
    if (this.tool === 'fill') {
      for (const seed of reflections(from, before, this.switches)) markRegion(stencil, before, seed, ink.clip);
    }
    const move = this.tool === 'fill' ? undefined : this.#marker(stencil, from, held);
    return { move, cel, end: () => this.#editing.setCel(cel()) };
  }

  /** Returns the function that marks the stencil for each new place of the pointer. */
  #marker(stencil: Surface, from: Point, { shift }: Held): Gesture['move'] {
    const { tool, size, switches } = this;
    if (tool === 'pencil' || tool === 'eraser') {
      const goTo = startFreehand(stencil, (shift && this.#lastPoint) || from, size, switches.pixelPerfect);
      return (to) => {
        this.#lastPoint = to;
        goTo(to);
      };
    }
    return (to, { shift }) => {
      stencil.clear();
      if (tool === 'line') return markLine(stencil, from, shift ? evenLineEnd(from, to) : to, size);
      const mark = tool === 'ellipse' ? markEllipse : markRectangle;
      mark(stencil, from, shift ? squareCorner(from, to) : to, switches.filled ? 'filled' : size);
    };
  }
}
