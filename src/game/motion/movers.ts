import type { Point } from '../../basics/box.ts';

/** Things whose `x` and `y` are not simply set, such as a solid that carries riders, and how each is moved. */
export const movers = /* @__PURE__ */ new WeakMap<object, (x: number, y: number, fields: object) => void>();

/** Sets fields of an object. Whatever animates a user's object goes through here, so that a solid keeps its riders. */
export function setFields(target: object, fields: Record<string, unknown>): void {
  const move = movers.get(target);
  if (!move || !('x' in fields || 'y' in fields)) {
    Object.assign(target, fields);
    return;
  }
  const { x = (target as Point).x, y = (target as Point).y, ...others } = fields;
  Object.assign(target, others);
  move(x as number, y as number, fields);
}
