import type { Point } from '../../basics/box.ts';
import type { Task } from './schedule.ts';

/** Things whose `x` and `y` are not simply set, such as a solid that carries riders, and how each is moved. */
export const movers = /* @__PURE__ */ new WeakMap<
  object,
  (x: number, y: number, fields: object, task?: Task) => void
>();

/**
 * Sets fields of an object, for a task if there is one. Whatever animates a user's object goes through here, so that a
 * solid keeps its riders.
 */
export function setFields(target: object, fields: Record<string, unknown>, task?: Task): void {
  const move = movers.get(target);
  if (!move || !('x' in fields || 'y' in fields)) {
    Object.assign(target, fields);
    return;
  }
  const { x = (target as Point).x, y = (target as Point).y, ...others } = fields;
  Object.assign(target, others);
  move(x as number, y as number, fields, task);
}
