import * as hidden from '../../basics/hidden.ts';
import { pixel } from '../../checks/geometry.ts';
import { type Runs, RunWriter } from '../../pixels/run-writer.ts';
import { PixelSet } from '../../raster/pixel-set.ts';
import { transformedRuns } from '../../raster/transformed-runs.ts';
import { blenderFor } from '../blend.ts';
import { type Paint, resolvePaint } from '../paint.ts';
import { type Canvas, opacityOf } from '../shape.ts';
import { movedView } from '../views.ts';
import type { ColoredText } from './colored-text.ts';
import { paragraphOf, type TextOptions } from './measure.ts';
import { PlacedText } from './placed-text.ts';

/** The work of `Surface.text`. */
export function drawText(
  canvas: Canvas,
  text: string | number | ColoredText,
  x: number,
  y: number,
  color: Paint,
  options: TextOptions | undefined,
): void {
  const buffer = canvas[hidden.buffer];
  const paragraph = paragraphOf('text', text, options);
  const [column, row] = [pixel('text', 'x', x), pixel('text', 'y', y)];
  // A transform may enlarge the fraction of a pixel that rounding would drop.
  const view = canvas[hidden.view].matrix
    ? movedView('text', canvas[hidden.view], x - column, y - row)
    : canvas[hidden.view];
  const paint = resolvePaint('text', color, buffer, view);
  const outline =
    options?.outline === undefined ? undefined : resolvePaint('text (outline)', options.outline, buffer, view);
  const blender = blenderFor('text', options?.blend);
  const opacity = opacityOf('text', options?.opacity);
  const runsOf = (writer: Runs): Runs => (view.matrix ? transformedRuns(view.matrix, writer) : writer);
  const { font } = paragraph.layout;
  const colorist = typeof text === 'object' ? text : font;

  let writer = RunWriter.open(buffer, view, paint, blender, opacity);
  const placed = new PlacedText(paragraph, column, row, view.ySign, runsOf(writer), options);
  const stores = writer.stores && !colorist[hidden.shade];
  writer.close();

  if (outline !== undefined) {
    writer = RunWriter.open(buffer, view, outline, blender, opacity);
    // Letters that overwrite what is under them need no hole cut for them.
    if (!stores) addRing(placed, runsOf(writer));
    else if (writer.stores) placed.addTo(runsOf(writer), true);
    else unionOf(placed, true).drainInto(runsOf(writer));
    writer.close();
  }

  writer = RunWriter.open(buffer, view, colorist[hidden.shade]?.(placed, paint, outline) ?? paint, blender, opacity);
  const mayOverlap = font[hidden.overhang] || paragraph.lineHeight < font.height * paragraph.scale;
  if (stores || !mayOverlap) placed.addTo(runsOf(writer));
  else unionOf(placed, false).drainInto(runsOf(writer));
  writer.close();
}

function unionOf(text: PlacedText, grown: boolean): PixelSet {
  const union = new PixelSet(text);
  text.addTo(union, grown);
  return union;
}

/** Sends each pixel that is next to a letter, but in none, once. */
function addRing(text: PlacedText, to: Runs): void {
  const ring = unionOf(text, true);
  text.addTo({ add: (y, left, right) => ring.remove(y, left, right) });
  ring.drainInto(to);
}
