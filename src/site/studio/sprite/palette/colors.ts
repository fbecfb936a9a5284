import { rgba, toRgba } from 'calque';

export const MAX_PALETTE_COLORS = 256;

/** Six ramps from dark to light. Shadows lean toward blue and lights toward yellow, so the ramps mix well. */
export const DEFAULT_PALETTE: readonly number[] = [
  [0x16131f, 0x34304a, 0x5b5b78, 0x8d90a8, 0xc5c9d6, 0xffffff],
  [0x5a1832, 0xa02439, 0xe0453c, 0xf2812f, 0xfbbf3c, 0xfff08c],
  [0x38221f, 0x613a28, 0x965c38, 0xc78a55, 0xebb88a, 0xffe0c2],
  [0x11332f, 0x1a5c40, 0x2c8c46, 0x5cbd4a, 0xa5e05e, 0x45d1ae],
  [0x1a2259, 0x24449c, 0x2f74d6, 0x4aa8f0, 0x8ad8fa, 0xd4f6ff],
  [0x351a57, 0x5e2f91, 0x9450c4, 0xd159ab, 0xf78bb8, 0xffc7dc],
].flat();

/** `#rrggbb`, with two more digits for a colour that is not opaque. */
export function hexOf(color: number): string {
  const { r, g, b, a } = toRgba(color);
  return `#${(a === 255 ? [r, g, b] : [r, g, b, a]).map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** A colour as people type or paste it: digits with or without `#` or `0x`, or anything else that Calque reads. */
export function typedColor(typed: string): number | undefined {
  const text = typed.trim().replace(/^(?:0x)?(?=[\da-f]+$)/i, '#');
  try {
    const { r, g, b, a } = toRgba(text);
    return rgba(r, g, b, a);
  } catch {
    return undefined;
  }
}
