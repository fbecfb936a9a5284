import { rgba, toRgba } from 'calque';

export const MAX_PALETTE_COLORS = 256;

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
