import type { Point } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import type { Entity } from '../../stage/entity.ts';
import { ancestorsOf } from '../../stage/groups/family.ts';
import type { Layer } from '../../stage/layer.ts';
import type { Stage } from '../../stage/stage.ts';
import { Input } from '../input/input.ts';
import { type Pointer, type PointerChange, PointerState } from '../input/pointer.ts';
import { type Job, scheduleOf } from '../motion/schedule.ts';
import { frontmost } from './probe.ts';
import { type PointerTarget, targets } from './targets.ts';

/** A press that began on a target. */
interface Grip {
  readonly target: PointerTarget;
  readonly press: number;
}

const routers = /* @__PURE__ */ new WeakMap<Stage, Router>();

/** The layer that holds an entity, or the group that it is in. */
export function layerOf(stage: Stage, entity: Entity): Layer | undefined {
  const outermost = ancestorsOf(entity)[0] ?? entity;
  return stage.layers.find((layer) => layer[hidden.list].has(outermost));
}

/** A stage's router, made when it is first needed. */
export function routerOf(call: string, stage: Stage, input: Input): Router {
  const router = routers.get(stage) ?? new Router(call, stage, input);
  routers.set(stage, router);
  return router;
}

/**
 * Returns whether a widget, a menu or a `pointable` entity has the pointer. It has it from the press to the release,
 * and while the mouse is over it. Ask this so that a click on a button does not also fire a shot.
 * @example
 * if (input.pointer.pressed && !pointerTaken(input)) hero.x = input.pointer.worldX;
 */
export function pointerTaken(input: Input, pointer: Pointer = input?.pointer): boolean {
  if (!(input instanceof Input)) refuse('pointerTaken', 'input', "the game's Input", input);
  if (!(pointer instanceof PointerState)) refuse('pointerTaken', 'pointer', 'one of input.pointers', pointer);
  return routerOf('pointerTaken', input[hidden.game].stage, input).isTaken(pointer);
}

/** Gives each pointer to the target that is in front of the others on a stage. It waits and ends with that stage. */
export class Router {
  readonly job: Job;
  readonly #stage: Stage;
  readonly #input: Input;
  readonly #grips = new Map<PointerState, Grip>();
  /** The last press of each pointer that landed on a target. It stays taken even if that target goes. */
  readonly #takenPresses = new Map<PointerState, number>();
  #hovered = new Map<PointerState, PointerTarget>();
  #lastStep = 0;

  constructor(call: string, stage: Stage, input: Input) {
    const schedule = scheduleOf(call, stage);
    this.#stage = stage;
    this.#input = input;
    this.job = schedule.add(() => this.read(), 'first');
    schedule.add(() => {
      for (const pointer of this.#grips.keys()) this.#holder(pointer)?.follow?.(pointer);
    }, 'last');
  }

  /** Tells the targets what the pointers did. Only the first call of a step does anything. */
  read(): void {
    const mouse = this.#input.pointer as PointerState;
    if (mouse.gesture.step === this.#lastStep) return;
    this.#lastStep = mouse.gesture.step;
    const pointers = new Set([mouse, ...this.#grips.keys(), ...(this.#input.pointers as PointerState[])]);
    for (const pointer of pointers) {
      for (const change of pointer.gesture.changes) {
        if (change.isDown) this.#press(pointer, change);
        else this.#release(pointer, change);
      }
      // It may have come up while the scene was frozen.
      if (!pointer.held || this.#grips.get(pointer)?.press !== pointer.gesture.press) this.#abandon(pointer);
      this.#holder(pointer)?.move?.(pointer);
    }
    this.#hover(pointers);
  }

  /** It changes nothing, and its answer is the same before and after `read`. */
  isTaken(pointer: PointerState): boolean {
    const { step, press, changes } = pointer.gesture;
    const isRead = step === this.#lastStep;
    const down = changes.filter((change) => change.isDown).at(-1);
    if (down && !isRead) return this.#targetAt(down) !== undefined;
    if (pointer.held || pointer.released) return this.#takenPresses.get(pointer) === press;
    return isRead ? this.#hovered.has(pointer) : this.#targetUnder(pointer) !== undefined;
  }

  #press(pointer: PointerState, change: PointerChange): void {
    this.#abandon(pointer);
    const target = this.#targetAt(change);
    if (!target) return;
    this.#takenPresses.set(pointer, change.press);
    // The first finger keeps it.
    if ([...this.#grips.values()].some((grip) => grip.target === target)) return;
    this.#grips.set(pointer, { target, press: change.press });
    target.press?.(change, pointer);
  }

  #release(pointer: PointerState, change: PointerChange): void {
    if (pointer.gesture.isLost || this.#grips.get(pointer)?.press !== change.press) this.#abandon(pointer);
    this.#holder(pointer)?.move?.(change);
    const target = this.#holder(pointer);
    this.#grips.delete(pointer);
    target?.release?.(change, this.#targetAt(change, target));
  }

  #abandon(pointer: PointerState): void {
    const target = this.#grips.get(pointer)?.target;
    this.#grips.delete(pointer);
    target?.abandon?.(layerOf(this.#stage, target.entity) !== undefined);
  }

  /** The target that a pointer holds. One that has left the stage, or no longer takes the pointer, is let go. */
  #holder(pointer: PointerState): PointerTarget | undefined {
    const target = this.#grips.get(pointer)?.target;
    if (target && target.enabled !== false && layerOf(this.#stage, target.entity)) return target;
    this.#abandon(pointer);
    return undefined;
  }

  #hover(pointers: Iterable<PointerState>): void {
    const before = new Set(this.#hovered.values());
    this.#hovered = new Map();
    for (const pointer of pointers) {
      const target = this.#targetUnder(pointer);
      if (target) this.#hovered.set(pointer, target);
    }
    const now = new Set(this.#hovered.values());
    for (const target of before) if (!now.has(target)) target.hover?.(false);
    for (const target of now) if (!before.has(target)) target.hover?.(true);
  }

  /** A pointer that is down hovers only over what it pressed, or else over what it could drop that on. */
  #targetUnder(pointer: PointerState): PointerTarget | undefined {
    const held = this.#grips.get(pointer)?.target;
    if (!held && (pointer.held || !pointer.gesture.hovers)) return undefined;
    const target = this.#targetAt(pointer, held);
    return !held || held.dragging || target === held ? target : undefined;
  }

  #targetAt(point: Point, held?: PointerTarget): PointerTarget | undefined {
    return frontmost(this.#stage, point, (entity) => {
      const target = targets.get(entity);
      if (target?.dragging && target === held) return 'skip';
      return target?.enabled === false ? undefined : target;
    });
  }
}
