import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import type { Entity } from '../../stage/entity.ts';
import { routerOf } from '../pointing/router.ts';
import { type PointerTarget, targets } from '../pointing/targets.ts';
import { isInside, type Widget } from './widget.ts';

/** What a widget does with the pointer, while it is enabled. */
interface TouchCalls {
  press?(point: Point): void;
  move?(point: Point): void;
  click?(): void;
}

/** A widget's share of the pointer. One that is not enabled does nothing, but still hides what is behind it. */
export class Touch implements PointerTarget {
  readonly entity: Widget & Entity;
  isOver = false;
  isHeld = false;
  readonly #calls: TouchCalls;

  constructor(widget: Widget & Entity, calls: TouchCalls) {
    this.entity = widget;
    this.#calls = calls;
    targets.set(widget, this);
  }

  readonly by = (pixel: Point): boolean => isInside(pixel, this.entity[hidden.placement].box);

  /** A widget is not told its stage, so its first update is what starts that stage's router. */
  read(): void {
    const input = this.entity[hidden.input];
    routerOf('update', input[hidden.game].stage, input).read();
  }

  hover(isOver: boolean): void {
    this.isOver = isOver;
  }

  press(point: Point): void {
    this.isHeld = this.entity.enabled;
    if (this.isHeld) this.#calls.press?.(point);
  }

  move(point: Point): void {
    this.isHeld &&= this.entity.enabled;
    if (this.isHeld) this.#calls.move?.(point);
  }

  release(_: Point, under: PointerTarget | undefined): void {
    const isClick = this.isHeld && under === this;
    this.isHeld = false;
    if (isClick) this.#calls.click?.();
  }

  abandon(): void {
    this.isHeld = false;
  }
}
