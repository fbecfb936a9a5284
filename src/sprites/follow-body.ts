import type { Box, Point } from '../basics/box.ts';
import { checkBox, checkPoint } from '../checks/geometry.ts';
import { finite, refuse } from '../checks/values.ts';
import type { Frame } from './frame.ts';

const FEET: Point = { x: 0.5, y: 1 };
const CORNER: Point = { x: 0, y: 0 };

/**
 * Keeps a sprite on a body, or on any other box. Its anchor lies on the same point of the box, so feet stand on feet.
 * `offset` shifts it from there, in pixels. Setting the sprite's `x` or `y` moves the box. With `undefined` for the box,
 * the sprite lets go.
 * @example
 * followBody(new Sprite(sheet, { anchor: { x: 0.5, y: 1 } }), body);
 */
export function followBody(
  sprite: Point & { anchor?: Point; readonly frame: Frame },
  body: Box | undefined,
  offset: Point = { x: 0, y: 0 },
): void {
  if (!sprite?.frame) refuse('followBody', 'sprite', 'a Sprite', sprite);
  if (body !== undefined) checkBox('followBody', 'body', body, finite);
  checkPoint('followBody', 'offset', offset);
  // A file's pivots differ from frame to frame, and must not make the sprite wander over its body.
  const anchor = (): Point => sprite.anchor ?? (sprite.frame.anchor ? FEET : CORNER);
  for (const [axis, size] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    // Worked out at each reading, so that it is never a step late, whoever moves the body and whenever.
    const place: PropertyDescriptor = body
      ? {
          get: () => body[axis] + body[size] * anchor()[axis] + offset[axis],
          set: (value: number) => {
            body[axis] = value - offset[axis] - body[size] * anchor()[axis];
          },
        }
      : { value: sprite[axis], writable: true };
    Object.defineProperty(sprite, axis, { ...place, enumerable: true, configurable: true });
  }
}
