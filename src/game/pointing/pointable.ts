import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { compose } from '../../basics/matrix.ts';
import { checkPoint } from '../../checks/geometry.ts';
import { checkBoolean, checkFunction, knownOptions, notNegative, refuse } from '../../checks/values.ts';
import { hypot } from '../../math/trigonometry.ts';
import type { Entity } from '../../stage/entity.ts';
import { isGroup, matrixAround } from '../../stage/groups/family.ts';
import type { Stage } from '../../stage/stage.ts';
import { Input } from '../input/input.ts';
import type { Job, Task } from '../motion/schedule.ts';
import { tieTo } from '../motion/tasks-of.ts';
import { hasBox, undo } from './boxes.ts';
import { checkBy, type EntityAtOptions } from './entity-at.ts';
import { layerOf, routerOf } from './router.ts';
import { type PointerTarget, targets } from './targets.ts';

/** What an entity does when the player points at it. */
export interface PointableOptions extends Pick<EntityAtOptions, 'by'> {
  /** Lets the player drag it, which changes its `x` and `y`. */
  drag?: boolean;
  /** How many pixels of the screen the pointer must move before a press is a drag, and not a click. By default, 4. */
  threshold?: number;
  /** Called when the pointer goes down on it. */
  onPress?: () => void;
  /** Called when the pointer comes up again, unless it was dragged or the pointer has left it. */
  onClick?: () => void;
  /** Called with true when the pointer comes over it, and with false when the pointer leaves. */
  onHover?: (isOver: boolean) => void;
  /** Called when a drag begins. It is a good place to bring the entity to the front. */
  onDragStart?: () => void;
  /** Called each time that a drag has placed it. You may then correct its `x` and `y`. */
  onDrag?: () => void;
  /** Called when a drag ends, with the pointable entity under the pointer. If the pointer was lost, there is none. */
  onDrop?: (target: Entity | undefined) => void;
}

/** What the pointer is doing to an entity. Once this task is cancelled, the entity ignores the pointer. */
export interface Pointable extends Task {
  /** While this is false, the pointer passes through the entity. */
  enabled: boolean;
  /** Whether the mouse is over it, or a finger is on it. During a drag, this is true of what would be dropped on. */
  readonly hovered: boolean;
  /** Whether a press began on it, and has not ended. */
  readonly held: boolean;
  /** Whether it is being dragged. */
  readonly dragging: boolean;
}

const CALL = 'pointable';
const DRAG_CALLS = ['onDragStart', 'onDrag', 'onDrop'] as const;
const CALLS = ['onPress', 'onClick', 'onHover', ...DRAG_CALLS] as const;

/**
 * Lets the player click, hover over or drag an entity. Of the pointable entities under the pointer, only the one in
 * front gets it. A second call for the same entity replaces the first.
 * @example
 * const coin = stage.add(new Sprite(sheet, { x: 40, y: 60 }));
 * pointable(stage, input, coin, { drag: true, onClick: () => destroy(coin) });
 */
export function pointable(stage: Stage, input: Input, entity: Entity, options: PointableOptions = {}): Pointable {
  if (!(input instanceof Input)) refuse(CALL, 'input', "the game's Input", input);
  if (typeof entity?.draw !== 'function') refuse(CALL, 'entity', 'an object with a draw(screen) method', entity);
  knownOptions(CALL, options, ['by', 'drag', 'threshold', ...CALLS]);
  checkBy(CALL, options.by);
  checkBoolean(CALL, 'drag', options.drag ?? false);
  notNegative(CALL, 'threshold', options.threshold ?? 0);
  for (const name of CALLS) if (options[name] !== undefined) checkFunction(CALL, name, options[name]);
  const unused = DRAG_CALLS.find((name) => options[name] && options.drag === undefined);
  if (unused) throw new TypeError(`${CALL}: ${unused} would never be called. Add drag: true.`);
  if (options.drag) checkPoint(CALL, 'entity', entity as Entity & Point);
  if (options.by === 'box' && !isGroup(entity) && !hasBox(entity)) {
    throw new TypeError(
      `${CALL}: this entity has no box. Give it a hitbox, or x, y, width and height, or leave out by.`,
    );
  }
  const former = targets.get(entity);
  if (former && !(former instanceof Handle))
    throw new TypeError(`${CALL}: a widget or a menu already takes the pointer.`);
  const handle = new Handle(stage, routerOf(CALL, stage, input).job, entity, { ...options });
  targets.set(entity, handle);
  tieTo(entity, handle.task);
  return handle.task;
}

/** The target behind a `Pointable`. */
class Handle implements PointerTarget {
  readonly entity: Entity;
  readonly by: EntityAtOptions['by'];
  readonly task: Pointable;
  readonly #stage: Stage;
  readonly #options: PointableOptions;
  #isHovered = false;
  /** Where the press began, and how far the entity was from that point, in its own coordinates. */
  #grip: { start: Point; offset: Point | undefined; hasMoved: boolean } | undefined;

  constructor(stage: Stage, router: Job, entity: Entity, options: PointableOptions) {
    this.entity = entity;
    this.by = options.by;
    this.#stage = stage;
    this.#options = options;
    const handle = this;
    this.task = {
      enabled: true,
      get active() {
        return router.active && targets.get(entity) === handle;
      },
      get hovered() {
        return this.active && handle.#isHovered;
      },
      get held() {
        return this.active && handle.#grip !== undefined;
      },
      get dragging() {
        return this.active && handle.dragging;
      },
      cancel() {
        if (targets.get(entity) === handle) targets.delete(entity);
      },
    };
  }

  get enabled(): boolean {
    return this.task.active && this.task.enabled;
  }

  get dragging(): boolean {
    return this.#options.drag === true && this.#grip?.hasMoved === true;
  }

  hover(isOver: boolean): void {
    this.#isHovered = isOver;
    if (this.task.active) this.#options.onHover?.(isOver);
  }

  press(start: Point): void {
    const { x, y } = this.entity as Entity & Point;
    const point = this.#options.drag ? this.#toLocal(start) : undefined;
    this.#grip = { start, offset: point && { x: x - point.x, y: y - point.y }, hasMoved: false };
    this.#options.onPress?.();
  }

  move({ x, y }: Point): void {
    const grip = this.#grip;
    const { drag, threshold = 4, onDragStart } = this.#options;
    if (!grip || grip.hasMoved) return;
    const distance = hypot(x - grip.start.x, y - grip.start.y);
    grip.hasMoved = distance > 0 && distance >= threshold;
    if (grip.hasMoved && drag) onDragStart?.();
  }

  follow(pointer: Point): void {
    const offset = this.#grip?.offset;
    const point = this.dragging && this.#toLocal(pointer);
    if (!point || !offset) return;
    Object.assign(this.entity, { x: point.x + offset.x, y: point.y + offset.y });
    this.#options.onDrag?.();
  }

  release(point: Point, under: PointerTarget | undefined): void {
    this.follow(point);
    // What moves may have slipped from under a pointer that kept still.
    const [wasDragging, isClick] = [this.dragging, under === this || !this.#grip?.hasMoved];
    this.#grip = undefined;
    if (wasDragging) this.#options.onDrop?.(under?.entity);
    else if (isClick) this.#options.onClick?.();
  }

  abandon(isOnStage: boolean): void {
    const wasDragging = this.task.dragging;
    this.#grip = undefined;
    if (wasDragging && isOnStage) this.#options.onDrop?.(undefined);
  }

  /** The middle of a pixel of the screen, in the coordinates of the entity's `x` and `y`. */
  #toLocal(pixel: Point): Point | undefined {
    const layer = layerOf(this.#stage, this.entity);
    if (!layer) return undefined;
    const { x, y, scale } = this.#stage.camera[hidden.locate](layer);
    const matrix = compose([scale, 0, 0, scale, x, y], matrixAround(this.entity));
    return undo(matrix, { x: pixel.x + 0.5, y: pixel.y + 0.5 });
  }
}
