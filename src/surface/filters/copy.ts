import * as hidden from '../../basics/hidden.ts';
import { MAX_SIDE } from '../../basics/limits.ts';
import { surfaceSize } from '../../checks/geometry.ts';
import { wholeInRange } from '../../checks/values.ts';
import * as kernels from '../../pixels/kernels.ts';
import { checkPicture, type Picture } from '../picture.ts';
import { Surface } from '../surface.ts';

/** A filter's starting point: the picture's pixels, untrimmed, inside a transparent margin, and ready to be written. */
export function workingCopy(call: string, picture: Picture, margin = 0): Surface {
  const {
    width,
    height,
    [hidden.buffer]: buffer,
    [hidden.trimX]: trimX,
    [hidden.trimY]: trimY,
  } = checkPicture(call, 'picture', picture);
  wholeInRange(call, 'the longer side of the result', Math.max(width, height) + 2 * margin, 1, MAX_SIDE);
  const copy = new Surface(...surfaceSize(call, width + 2 * margin, height + 2 * margin));
  buffer.willRead();
  copy[hidden.buffer].willWrite();
  const to = new kernels.Cursor().point(
    copy[hidden.buffer],
    (margin + trimY) * copy.width + margin + trimX,
    copy.width,
  );
  kernels.copy(to, new kernels.Cursor().point(buffer, 0, buffer.width), buffer.width, buffer.height);
  return copy;
}
