import type { Point } from 'calque';
import { CHUNK_TYPE } from './chunks.ts';
import type { Chunk, SpriteCel, SpriteDocument } from './document.ts';
import { withoutBackground } from './layers.ts';

/** A reference layer's cel has a more exact place, in numbers with 16 bits after the point. */
function movedNote(note: Chunk, { x, y }: Point): Chunk {
  if (note.type !== CHUNK_TYPE.celBounds || note.data.length < 12) return note;
  const view = new DataView(new Uint8Array(note.data).buffer);
  view.setInt32(4, view.getInt32(4, true) + (x << 16), true);
  view.setInt32(8, view.getInt32(8, true) + (y << 16), true);
  return { type: note.type, data: new Uint8Array(view.buffer) };
}

/**
 * Changes the canvas, and not the size of the drawing. `anchor` says which part stays in place, from 0 (left or top) to
 * 1. Pixels that no longer fit are kept past the edge, as Aseprite keeps them.
 */
export function resizeCanvas(original: SpriteDocument, width: number, height: number, anchor: Point): SpriteDocument {
  if (width === original.width && height === original.height) return original;
  const shift = {
    x: Math.trunc((width - original.width) * anchor.x),
    y: Math.trunc((height - original.height) * anchor.y),
  };
  const moved = <Thing extends Point>(thing: Thing): Thing => ({
    ...thing,
    x: thing.x + shift.x,
    y: thing.y + shift.y,
  });
  const movedCel = (cel: SpriteCel): SpriteCel => ({
    ...moved(cel),
    notes: cel.notes?.map((note) => movedNote(note, shift)),
  });
  const sprite = withoutBackground(original, 0);
  return {
    ...sprite,
    width,
    height,
    frames: sprite.frames.map((frame) => ({
      ...frame,
      cels: new Map([...frame.cels].map(([id, cel]) => [id, movedCel(cel)])),
    })),
    slices: sprite.slices.map((slice) => ({ ...slice, keys: slice.keys.map(moved) })),
  };
}
