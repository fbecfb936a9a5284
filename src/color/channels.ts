/** A colour's red, green, blue and alpha, each a whole number from 0 to 255. An alpha of 255 is opaque. */
export interface Rgba {
  /** Red. */
  r: number;
  /** Green. */
  g: number;
  /** Blue. */
  b: number;
  /** Alpha: 0 is transparent, 255 opaque. */
  a: number;
}

function toByte(value: number): number {
  return value <= 0 ? 0 : value >= 255 ? 255 : Math.floor(value + 0.5);
}

/** Rounds and clamps four finite channels into a colour. */
export function packColor(r: number, g: number, b: number, a: number): number {
  return (((255 - toByte(a)) << 24) | (toByte(r) << 16) | (toByte(g) << 8) | toByte(b)) >>> 0;
}

/** The channels of a colour that is already a number. */
export function unpackColor(color: number): Rgba {
  return { r: (color >>> 16) & 255, g: (color >>> 8) & 255, b: color & 255, a: 255 - (color >>> 24) };
}
