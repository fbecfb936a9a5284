import type { Point } from '../../basics/box.ts';
import type { Entity } from '../../stage/entity.ts';
import type { Pointer } from '../input/pointer.ts';
import type { Sought } from './probe.ts';

/** An entity that takes the pointer, and what it does then. Points are pixels of the screen. */
export interface PointerTarget extends Sought {
  /** While this is false, the pointer passes through it. */
  readonly enabled?: boolean;
  /** While this is true, its pointer sees what is behind it. */
  readonly dragging?: boolean;
  hover?(isOver: boolean): void;
  press?(point: Point, pointer: Pointer): void;
  /** Called at the start of each step while it is held, and just before `release`. */
  move?(point: Point): void;
  /** Called at the end of each step while it is held, once the camera has moved. */
  follow?(point: Point): void;
  /** `under` is the target that the pointer came up on. */
  release?(point: Point, under: PointerTarget | undefined): void;
  /** Its press is over, and the player did not end it. */
  abandon?(isOnStage: boolean): void;
}

/** This file imports no code, so an entity can say that it takes the pointer without shipping the search. */
export const targets = /* @__PURE__ */ new WeakMap<Entity, PointerTarget>();
