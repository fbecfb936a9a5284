import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import type { Shader } from '../pixels/run-writer.ts';
import { wordOf } from '../pixels/word.ts';

/** What colours a shape: a colour, or a function that gives the colour of the pixel (x, y). */
export type Paint = Color | ((x: number, y: number) => Color);

/** A paint as the run writer takes it: a word or a shader. */
export function resolvePaint(call: string, paint: Paint): number | Shader {
  if (typeof paint !== 'function') return wordOf(parseColor(paint, call, 'color'));
  // The function may draw too, and so use the shared row: gather its answers apart.
  const words: number[] = [];
  return (row, x, y, length) => {
    for (let i = 0; i < length; i++)
      words[i] = wordOf(parseColor(paint(x + i, y), call, "the paint function's result"));
    for (let i = 0; i < length; i++) row[i] = words[i];
  };
}
