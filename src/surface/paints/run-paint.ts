import { pixel } from '../../checks/geometry.ts';
import type { Shader } from '../../pixels/shader.ts';
import { colorOf } from '../../pixels/word.ts';
import type { RunPaint } from '../paint.ts';

/** Makes a paint from a shader. Shapes take the shader from `shaderFor`; a user may call the paint for one colour. */
export function runPaint(call: string, shader: Shader, shaderFor: RunPaint['shaderFor'] = () => shader): RunPaint {
  const one = new Uint32Array(1);
  const colorAt = (x: number, y: number): number => {
    shader(one, pixel(call, 'x', x), pixel(call, 'y', y), 1);
    return colorOf(one[0]);
  };
  colorAt.shaderFor = shaderFor;
  return colorAt;
}

/** Repeats the first `period` words of `row` until `length` of them are filled. */
export function repeatStart(row: Uint32Array, period: number, length: number): void {
  for (let done = period; done < length; done *= 2) row.copyWithin(done, 0, Math.min(done, length - done));
}
