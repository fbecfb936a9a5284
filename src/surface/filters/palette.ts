import { refuse } from '../../checks/values.ts';
import type { Color } from '../../color/color.ts';
import { parseColor } from '../../color/parse.ts';
import { OPAQUE_WORD, wordOf } from '../../pixels/word.ts';

const MAX_COLORS = 256;

/** The colours that a picture is reduced to. All are words with no alpha. */
export class Palette {
  readonly #words: Int32Array;

  constructor(call: string, colors: readonly Color[]) {
    if (!Array.isArray(colors) || colors.length < 1 || colors.length > MAX_COLORS) {
      refuse(call, 'colors', `an array of 1 to ${MAX_COLORS} colours`, colors);
    }
    // A palette often lists 'transparent', whose hidden black is not one of its colours.
    const visible = Array.from(colors, (color, index) => wordOf(parseColor(color, call, `colors[${index}]`))).filter(
      (word) => word >>> 24 > 0,
    );
    if (visible.length === 0) throw new RangeError(`${call}: colors must hold a colour that is not transparent.`);
    this.#words = Int32Array.from(visible, (word) => word & ~OPAQUE_WORD);
  }

  /** The colour at the least distance in red, green and blue. The first wins a tie. */
  nearest(red: number, green: number, blue: number): number {
    const words = this.#words;
    let best = 0;
    let least = Infinity;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      const dr = (word & 255) - red;
      const dg = ((word >> 8) & 255) - green;
      const db = (word >> 16) - blue;
      const distance = dr * dr + dg * dg + db * db;
      if (distance < least) {
        least = distance;
        best = word;
      }
    }
    return best;
  }
}
