// A JPEG usually stores colour at half its size. The decoding library repeats each sample, which makes colour edges
// blocky, where browsers and libjpeg interpolate.

/** How many pixels one sample of a channel covers. */
export interface Coverage {
  across: number;
  down: number;
}

/** Four bytes a pixel, of which the first three are a file's channels. */
export interface Channels {
  data: Uint8ClampedArray;
  width: number;
  height: number;
}

/** For each pixel along an axis, a pixel of the next nearest sample. Past the edge, it is the pixel itself. */
function neighbours(length: number, covered: number): Int32Array {
  return Int32Array.from({ length }, (_, at) => {
    const other = at % 2 === 0 ? at - 1 : at + 1;
    return covered === 2 && other >= 0 && other < length ? other : at;
  });
}

/** Smooths a channel whose samples were repeated. */
export function smoothChannel({ data, width, height }: Channels, channel: number, { across, down }: Coverage): void {
  // As in libjpeg, only a halved channel is smoothed, and not when its rows are cut down to two samples.
  const isHalved = across === 2 ? width > 4 && (down === 1 || down === 2) : across === 1 && down === 2;
  if (!isHalved) return;
  const repeated = new Uint8Array(width * height);
  for (let at = 0; at < repeated.length; at++) repeated[at] = data[4 * at + channel];
  const [columns, rows] = [neighbours(width, across), neighbours(height, down)];
  for (let y = 0; y < height; y++) {
    const [near, far] = [y * width, rows[y] * width];
    for (let x = 0; x < width; x++) {
      // A pixel's centre is a quarter of the way from its own sample to the next.
      const own = 3 * repeated[near + x] + repeated[far + x];
      const beside = 3 * repeated[near + columns[x]] + repeated[far + columns[x]];
      data[4 * (near + x) + channel] = (3 * own + beside) / 16;
    }
  }
}

/** Turns luma and chroma into red, green and blue, by JFIF's formulas. The array rounds and clamps. */
export function lumaChromaToRgb({ data }: Channels): void {
  for (let at = 0; at < data.length; at += 4) {
    const luma = data[at];
    const blueness = data[at + 1] - 128;
    const redness = data[at + 2] - 128;
    data[at] = luma + 1.402 * redness;
    data[at + 1] = luma - 0.344136 * blueness - 0.714136 * redness;
    data[at + 2] = luma + 1.772 * blueness;
  }
}
