// Layers must flatten to what the artist saw, so this rounds as Aseprite does and not as Calque's own blends do.
// Pixels are words, 0xAABBGGRR, with straight alpha.

/** Combines the colours of the backdrop and the source, whatever their alphas. */
type BlendFormula = (backdrop: number, source: number) => number;
type Triple = [number, number, number];

/** a × b ÷ 255, rounded. `a` may be negative. */
export function times(a: number, b: number): number {
  const product = a * b + 128;
  return ((product >> 8) + product) >> 8;
}

function divide(back: number, front: number): number {
  if (back === 0) return 0;
  return back >= front ? 255 : Math.floor((back * 255 + (front >> 1)) / front);
}

const screen = (back: number, front: number): number => back + front - times(back, front);
const hardLight = (back: number, front: number): number =>
  front < 128 ? times(back, 2 * front) : screen(back, 2 * front - 255);

function softLight(backByte: number, frontByte: number): number {
  const back = backByte / 255;
  const front = frontByte / 255;
  const lifted = back <= 0.25 ? ((16 * back - 12) * back + 4) * back : Math.sqrt(back);
  const reach = front <= 0.5 ? back * (1 - back) : lifted - back;
  return Math.floor((back + (2 * front - 1) * reach) * 255 + 0.5);
}

function byChannel(mix: (back: number, front: number) => number): BlendFormula {
  return (backdrop, source) =>
    mix(backdrop & 255, source & 255) |
    (mix((backdrop >> 8) & 255, (source >> 8) & 255) << 8) |
    (mix((backdrop >> 16) & 255, (source >> 16) & 255) << 16);
}

const luminosity = ([red, green, blue]: Triple): number => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturation = (color: Triple): number => Math.max(...color) - Math.min(...color);

function withLuminosity(color: Triple, wanted: number): number[] {
  const shift = wanted - luminosity(color);
  const shifted = color.map((value) => value + shift) as Triple;
  const [middle, least, most] = [luminosity(shifted), Math.min(...shifted), Math.max(...shifted)];
  return shifted
    .map((value) => (least < 0 ? middle + ((value - middle) * middle) / (middle - least) : value))
    .map((value) => (most > 1 ? middle + ((value - middle) * (1 - middle)) / (most - middle) : value));
}

function withSaturation(color: Triple, wanted: number): Triple {
  const [least, range] = [Math.min(...color), saturation(color)];
  return color.map((value) => (range > 0 ? ((value - least) * wanted) / range : 0)) as Triple;
}

function byColor(mix: (back: Triple, front: Triple) => number[]): BlendFormula {
  const split = (word: number): Triple => [(word & 255) / 255, ((word >> 8) & 255) / 255, ((word >> 16) & 255) / 255];
  return (backdrop, source) => {
    const [red, green, blue] = mix(split(backdrop), split(source));
    return ((255 * red) & 255) | (((255 * green) & 255) << 8) | (((255 * blue) & 255) << 16);
  };
}

/** By the file's code for each mode. Normal mixes nothing. */
const mixers = (): (BlendFormula | undefined)[] => [
  undefined,
  byChannel(times),
  byChannel(screen),
  byChannel((back, front) => hardLight(front, back)), // Overlay
  byChannel(Math.min), // Darken
  byChannel(Math.max), // Lighten
  byChannel((back, front) => divide(back, 255 - front)), // Colour dodge
  byChannel((back, front) => 255 - divide(255 - back, front)), // Colour burn
  byChannel(hardLight),
  byChannel(softLight),
  byChannel((back, front) => Math.abs(back - front)), // Difference
  byChannel((back, front) => back + front - 2 * times(back, front)), // Exclusion
  byColor((back, front) => withLuminosity(withSaturation(front, saturation(back)), luminosity(back))), // Hue
  byColor((back, front) => withLuminosity(withSaturation(back, saturation(front)), luminosity(back))), // Saturation
  byColor((back, front) => withLuminosity(front, luminosity(back))), // Colour
  byColor((back, front) => withLuminosity(back, luminosity(front))), // Luminosity
  byChannel((back, front) => Math.min(back + front, 255)), // Addition
  byChannel((back, front) => Math.max(back - front, 0)), // Subtract
  byChannel(divide),
];
const MIXERS = /* @__PURE__ */ mixers();
export const BLEND_MODE_COUNT = 19;

/** The mode that a grey sprite uses: those of hue, saturation, colour and luminosity act as normal there. */
export const greyMode = (mode: number): number => (mode >= 12 && mode <= 15 ? 0 : mode);

/** `color` at `alpha` over a backdrop that is not transparent. */
function over(backdrop: number, color: number, alpha: number): number {
  const total = alpha + (backdrop >>> 24) - times(backdrop >>> 24, alpha);
  let result = total << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const back = (backdrop >> shift) & 255;
    result |= (back + Math.trunc(((((color >> shift) & 255) - back) * alpha) / total)) << shift;
  }
  return result;
}

/** Part of the way between two pixels of the same alpha. */
function between(from: number, to: number, amount: number): number {
  let result = from & 0xff000000;
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (from >> shift) & 255;
    result |= (start + times(((to >> shift) & 255) - start, amount)) << shift;
  }
  return result;
}

/** One pixel of a layer over what lies under it. */
export function blendPixel(backdrop: number, source: number, opacity: number, mode: number): number {
  const alpha = times(source >>> 24, opacity);
  const backAlpha = backdrop >>> 24;
  const mixer = MIXERS[mode];
  if (alpha === 0) return backdrop;
  if (backAlpha === 0 || (alpha === 255 && !mixer)) return (source & 0xffffff) | (alpha << 24);
  const plain = over(backdrop, source, alpha);
  if (!mixer) return plain;
  // The fainter the backdrop, the less the mode counts.
  const mixed = over(backdrop, mixer(backdrop, source), alpha);
  return between(between(plain, mixed, backAlpha), mixed, times(backAlpha, alpha));
}
