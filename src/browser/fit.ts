import type { Box } from '../basics/box.ts';

/**
 * How the picture fills its element. `'whole'` enlarges by a whole number, so all pixels have the same size;
 * `'contain'` is as large as fits; `'cover'` fills the element and crops what is left over.
 */
export type Fit = 'whole' | 'contain' | 'cover';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where a picture goes, centred, in some room. The room and the result are in device pixels. */
export function place(picture: Size, room: Size, fit: Fit): Box {
  const choose = fit === 'cover' ? Math.max : Math.min;
  const exact = choose(room.width / picture.width, room.height / picture.height);
  // A room smaller than the picture has no whole scale, and shrinking is better than cropping.
  const scale = fit === 'whole' && exact >= 1 ? Math.floor(exact) : exact;
  const width = Math.round(picture.width * scale);
  const height = Math.round(picture.height * scale);
  return { x: Math.floor((room.width - width) / 2), y: Math.floor((room.height - height) / 2), width, height };
}
