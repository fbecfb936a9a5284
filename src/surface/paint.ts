import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import type { Shader } from '../pixels/shader.ts';
import type { View } from '../pixels/view.ts';
import { signedWordOf, wordOf } from '../pixels/word.ts';

/** Gives the colour of the pixel (x, y), in the coordinates that the shape is drawn in. Gradients and patterns are such functions. */
export type PaintFunction = (x: number, y: number) => Color;

/** What colours a shape: a colour, a gradient, a pattern, or any function that gives the colour of the pixel (x, y). */
export type Paint = Color | PaintFunction;

/** A paint function that can also colour a whole run at once, which is much faster. */
export interface RunPaint extends PaintFunction {
  /** Called once for each shape, before any of it is painted. */
  shaderFor(target: PixelBuffer, view: View): Shader;
}

/** A paint as the run writer takes it: a signed word or a shader. */
export function resolvePaint(call: string, paint: Paint | RunPaint, target: PixelBuffer, view: View): number | Shader {
  if (typeof paint !== 'function') return signedWordOf(parseColor(paint, call, 'color'));
  if ('shaderFor' in paint) return paint.shaderFor(target, view);
  // The function may draw too, and so use the shared row: gather its answers apart.
  const words: number[] = [];
  return (row, x, y, length) => {
    for (let i = 0; i < length; i++)
      words[i] = wordOf(parseColor(paint(x + i, y), call, "the paint function's result"));
    for (let i = 0; i < length; i++) row[i] = words[i];
  };
}
