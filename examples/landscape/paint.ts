// Small tools that the painters share.
import { type Color, clamp, mix, type Noise, Surface, toRgba } from 'calque';

/** Goes gently from 0 to 1 as `value` goes from `from` to `to`. */
export function fade(from: number, to: number, value: number): number {
  const t = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}

/** The colour a fraction `t` of the way from one colour to another. */
export function between(from: Color, to: Color, t: number): number {
  return mix(from, to, 1 - clamp(t, 0, 1), clamp(t, 0, 1));
}

/** A colour as it lies in memory, 0x00BBGGRR, without its alpha. Painting whole pictures that way is fastest. */
export function toWord(color: Color): number {
  const { r, g, b } = toRgba(color);
  return (b << 16) | (g << 8) | r;
}

/** Like `between`, for words. Red and blue lie far enough apart to share one multiplication. */
export function mixWords(from: number, to: number, t: number): number {
  const share = (t * 256) | 0;
  const redAndBlue = Math.imul(from & 0xff00ff, 256 - share) + Math.imul(to & 0xff00ff, share);
  const green = Math.imul(from & 0xff00, 256 - share) + Math.imul(to & 0xff00, share);
  return ((redAndBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}

/** Gives a word its alpha, from 0 to 1. */
export function covering(word: number, alpha: number): number {
  return ((alpha * 255 + 0.5) << 24) | word;
}

/** Fractal noise, with bumps about `size` pixels wide, that meets itself after `width` pixels. The secret of no seam. */
export function loopingNoise(
  noise: Noise,
  width: number,
  size: number,
  octaves: number,
): (x: number, y?: number) => number {
  const options = { period: Math.max(1, Math.round(width / size)), octaves };
  return (x, y = 0) => noise.fractal((x * options.period) / width, y / size, options);
}

/** Stands a sprite on (x, y). What sticks out of one side of the picture comes back in at the other. */
export function plant(picture: Surface, sprite: Surface, x: number, y: number): void {
  const left = Math.round(x - sprite.width / 2);
  const top = Math.round(y) - sprite.height;
  picture.blit(sprite, left, top);
  if (left < 0) picture.blit(sprite, left + picture.width, top);
  if (left + sprite.width > picture.width) picture.blit(sprite, left - picture.width, top);
}

/** Fills each column from the row `top(x)` down, with a smooth upper edge. `paint` returns a word. */
export function fillBelow(
  picture: Surface,
  top: (x: number) => number,
  paint: (x: number, y: number, top: number) => number,
): void {
  const { width, height } = picture;
  const words = new Uint32Array(picture.copyBytes().buffer);
  for (let x = 0; x < width; x++) {
    const edge = top(x);
    for (let y = Math.max(0, Math.floor(edge)); y < height; y++) {
      words[y * width + x] = covering(paint(x, y, edge), Math.min(1, y + 1 - edge));
    }
  }
  picture.setBytes(words);
}

/** Washes each row with a colour, by `amount(y)` from 0 to 1. Shapes keep their outline. */
export function wash(picture: Surface, color: Color, amount: (y: number) => number): void {
  const { width, height } = picture;
  const words = new Uint32Array(picture.copyBytes().buffer);
  const word = toWord(color);
  for (let y = 0; y < height; y++) {
    const t = amount(y);
    for (let at = y * width; at < (y + 1) * width; at++) {
      if (words[at] !== 0) words[at] = (words[at] & 0xff000000) | mixWords(words[at], word, t);
    }
  }
  picture.setBytes(words);
}

/** A soft light, `radius` pixels to its edge. A `flatness` above 1 squashes it. */
export function paintGlow(radius: number, color: Color, strength: number, flatness = 1): Surface {
  const [middleX, middleY] = [Math.ceil(radius), Math.ceil(radius / flatness)];
  const glow = new Surface(2 * middleX + 1, 2 * middleY + 1);
  const { width, height } = glow;
  const words = new Uint32Array(width * height);
  const word = toWord(color);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const dx = x - middleX;
      const dy = (y - middleY) * flatness;
      const near = Math.max(0, 1 - Math.sqrt(dx * dx + dy * dy) / radius);
      words[y * width + x] = covering(word, Math.min(1, strength * near * near * near));
    }
  }
  return glow.setBytes(words);
}
