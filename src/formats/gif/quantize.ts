import { packWord } from '../samples.ts';

/** Colours are counted in cells of 4 × 4 × 4. */
const CELLS = 1 << 18;
/** A palette is kept until it fits this much worse than when it was made, since changing it makes colours flicker. */
const WEAR = 1.5;
/** A mean squared error that nobody sees. */
const UNSEEN_ERROR = 4;
/** A squared error that changes a colour for all to see, even on a spark of a few pixels. */
const GLARING_ERROR = 1500;

/** The pixels in one cell: their number and mean colour. */
interface Cluster {
  cell: number;
  count: number;
  color: number[];
}

interface ColorGroup {
  clusters: Cluster[];
  mean: number[];
  /** The channel that varies most, and its summed squared error. */
  widest: number;
  error: number;
}

function cellOf(word: number): number {
  return ((word >> 2) & 0x3f) | ((word >> 4) & 0xfc0) | ((word >> 6) & 0x3f000);
}

function distance(word: number, color: number[]): number {
  const red = (word & 255) - color[0];
  const green = ((word >> 8) & 255) - color[1];
  const blue = ((word >> 16) & 255) - color[2];
  return red * red + green * green + blue * blue;
}

function clustersOf(words: Uint32Array): Cluster[] {
  const places = new Int32Array(CELLS);
  const clusters: Cluster[] = [];
  for (const word of words) {
    if (word === 0) continue;
    const cell = cellOf(word);
    places[cell] ||= clusters.push({ cell, count: 0, color: [0, 0, 0] });
    const cluster = clusters[places[cell] - 1];
    cluster.count++;
    for (let channel = 0; channel < 3; channel++) cluster.color[channel] += (word >> (8 * channel)) & 255;
  }
  for (const cluster of clusters) cluster.color = cluster.color.map((sum) => sum / cluster.count);
  return clusters;
}

function groupOf(clusters: Cluster[]): ColorGroup {
  const sum = (term: (color: number[]) => number): number =>
    clusters.reduce((total, { count, color }) => total + count * term(color), 0);
  const count = sum(() => 1);
  const mean = [0, 1, 2].map((channel) => sum((color) => color[channel]) / count);
  const errors = mean.map((middle, channel) => sum((color) => (color[channel] - middle) * (color[channel] - middle)));
  const error = Math.max(...errors);
  return { clusters, mean, widest: errors.indexOf(error), error };
}

/** Splits the group that fits worst at its mean, again and again. */
function choosePalette(clusters: Cluster[], size: number): number[] {
  const groups = [groupOf(clusters)];
  while (groups.length < size) {
    const worst = groups.reduce((one, other) => (other.error > one.error ? other : one));
    const isLow = ({ color }: Cluster): boolean => color[worst.widest] < worst.mean[worst.widest];
    const [low, high] = [worst.clusters.filter(isLow), worst.clusters.filter((cluster) => !isLow(cluster))];
    if (low.length === 0 || high.length === 0) break;
    groups.splice(groups.indexOf(worst), 1, groupOf(low), groupOf(high));
  }
  return groups.map(({ mean }) => packWord(Math.round(mean[0]), Math.round(mean[1]), Math.round(mean[2])));
}

/** Brings frames down to 255 colours, so that one colour stays the same from frame to frame. It never dithers. */
export class Quantizer {
  #palette: number[] = [];
  #firstFit = { mean: 0, worst: 0 };
  /** The palette's word for each cell, or 0 until it is needed. */
  readonly #nearest = new Uint32Array(CELLS);

  /** Opaque words become the palette's. Zero stays zero. */
  reduce(words: Uint32Array): Uint32Array {
    const clusters = clustersOf(words);
    if (this.#palette.length === 0 || this.#isWorn(clusters)) {
      this.#palette = choosePalette(clusters, 255);
      this.#nearest.fill(0);
      this.#firstFit = this.#fit(clusters);
    }
    return words.map((word) => word && this.#nearest[cellOf(word)]);
  }

  /** What a colour became before; one that is new stays as it is. */
  recall(word: number): number {
    return this.#nearest[cellOf(word)] || word;
  }

  #isWorn(clusters: Cluster[]): boolean {
    const { mean, worst } = this.#fit(clusters);
    return mean > this.#firstFit.mean * WEAR + UNSEEN_ERROR || worst > this.#firstFit.worst * WEAR + GLARING_ERROR;
  }

  /** Finds each cluster's nearest colour, and returns the squared errors. */
  #fit(clusters: Cluster[]): { mean: number; worst: number } {
    let [sum, worst, pixels] = [0, 0, 0];
    for (const { cell, count, color } of clusters) {
      this.#nearest[cell] ||= this.#closestTo(color);
      const error = distance(this.#nearest[cell], color);
      sum += count * error;
      worst = Math.max(worst, error);
      pixels += count;
    }
    return { mean: sum / pixels, worst };
  }

  #closestTo(color: number[]): number {
    let [best, least] = [0, Infinity];
    for (const word of this.#palette) {
      const gap = distance(word, color);
      if (gap < least) [best, least] = [word, gap];
    }
    return best;
  }
}
