import type { Box, Point, Surface } from 'calque';
import type { Editing } from '../editing.ts';
import type { SpriteDocument } from '../file/document.ts';
import { copyOf, type Floating, flipped, land, lift } from './floating.ts';
import { overlapOf, wholeOf } from './geometry.ts';

interface State {
  /** With no box, commands act on the whole picture. */
  box?: Box;
  floating?: Floating;
}

/** What the clipboard holds: pixels, and where they came from. */
export interface Cutting extends Point {
  piece: Surface;
}

/**
 * The selected rectangle, and what can be done with it. Each change goes into the sprite at once, so there is nothing
 * to confirm and nothing to lose.
 */
export class Selection {
  readonly #editing: Editing;
  #state: State = {};
  /** While pixels float, undo and redo bring back the state that went with each document. */
  #states = new WeakMap<SpriteDocument, State>();

  constructor(editing: Editing) {
    this.#editing = editing;
    editing.onChange((change) => {
      if (change === 'onionSkin') return;
      const known = change === 'sprite' && this.#states.get(editing.sprite);
      if (known) this.#state = known;
      else this.select(this.box);
    });
  }

  get box(): Box | undefined {
    return this.#state.box;
  }

  /** Puts down whatever floats, and selects the part of `box` that is on the picture. */
  select(box: Box | undefined): void {
    this.#state = { box: box && overlapOf(box, wholeOf(this.#editing.sprite)) };
    this.#states = new WeakMap();
  }

  /** The selected pixels, free to move. */
  lifted(): Floating {
    const { box = wholeOf(this.#editing.sprite), floating } = this.#state;
    return floating ?? lift(this.#editing.celSurface(), box);
  }

  moveBy(dx: number, dy: number): void {
    const floating = this.lifted();
    if (dx !== 0 || dy !== 0) this.#float({ ...floating, x: floating.x + dx, y: floating.y + dy });
  }

  flip(axis: 'flipX' | 'flipY'): void {
    const floating = this.lifted();
    this.#float({ ...floating, piece: flipped(floating.piece, axis) });
  }

  copy(): Cutting {
    const { x, y, piece } = this.lifted();
    return { x, y, piece };
  }

  delete(): void {
    this.#change(this.lifted().under, { box: this.box });
  }

  /** The pixels go back where they came from, as far as they fit. So a drawing stays in place from frame to frame. */
  paste({ x, y, piece }: Cutting): void {
    const { width, height } = this.#editing.sprite;
    const fit = (at: number, room: number): number => Math.max(0, Math.min(at, room));
    const under = this.#editing.celSurface();
    this.#float({ under, piece, x: fit(x, width - piece.width), y: fit(y, height - piece.height) }, true);
  }

  #float(floating: Floating, isSelected = this.box !== undefined): void {
    const { x, y, piece, under } = floating;
    const cel = copyOf(under);
    land(cel, floating);
    this.#change(cel, { floating, box: isSelected ? { ...wholeOf(piece), x, y } : undefined });
  }

  #change(cel: Surface, state: State): void {
    const states = this.#states.set(this.#editing.sprite, this.#state);
    this.#editing.setCel(cel);
    this.#states = states.set(this.#editing.sprite, state);
    this.#state = state;
  }
}
