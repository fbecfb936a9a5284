import * as hidden from '../../basics/hidden.ts';
import { pixel } from '../../checks/geometry.ts';
import { type Runs, RunWriter } from '../../pixels/run-writer.ts';
import { PixelSet } from '../../raster/pixel-set.ts';
import { blenderFor } from '../blend.ts';
import { type Paint, resolvePaint } from '../paint.ts';
import type { Canvas } from '../shape.ts';
import { paragraphOf, type TextOptions } from './measure.ts';
import { PlacedText } from './placed-text.ts';

/** The work of `Surface.text`. */
export function drawText(
  canvas: Canvas,
  text: string | number,
  x: number,
  y: number,
  color: Paint,
  options: TextOptions | undefined,
): void {
  const { [hidden.buffer]: buffer, [hidden.view]: view } = canvas;
  const paragraph = paragraphOf('text', text, options);
  x = pixel('text', 'x', x);
  y = pixel('text', 'y', y);
  const paint = resolvePaint('text', color, buffer, view);
  const outline =
    options?.outline === undefined ? undefined : resolvePaint('text (outline)', options.outline, buffer, view);
  const blender = blenderFor('text', options?.blend);
  const { font } = paragraph.layout;

  let writer = RunWriter.open(buffer, view, paint, blender);
  const placed = new PlacedText(paragraph, x, y, view.ySign, writer, options);
  const stores = writer.stores && !font[hidden.shade];
  writer.close();

  if (outline !== undefined) {
    writer = RunWriter.open(buffer, view, outline, blender);
    // Letters that overwrite what is under them need no hole cut for them.
    if (!stores) addRing(placed, writer);
    else if (writer.stores) placed.addTo(writer, true);
    else unionOf(placed, true).drainInto(writer);
    writer.close();
  }

  writer = RunWriter.open(buffer, view, font[hidden.shade]?.(placed, paint) ?? paint, blender);
  if (stores || paragraph.lineHeight >= font.height * paragraph.scale) placed.addTo(writer);
  else unionOf(placed, false).drainInto(writer);
  writer.close();
}

function unionOf(text: PlacedText, grown: boolean): PixelSet {
  const union = new PixelSet(text);
  text.addTo(union, grown);
  return union;
}

/** Sends each pixel that is next to a letter, but in none, once. */
function addRing(text: PlacedText, to: Runs): void {
  const letters = unionOf(text, false);
  unionOf(text, true).drainInto({
    add(y: number, left: number, right: number): void {
      for (let x = left; x < right; x++) {
        const start = x;
        while (x < right && !letters.has(x, y)) x++;
        to.add(y, start, x);
      }
    },
  });
}
