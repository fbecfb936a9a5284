// A teacher's own exercise. Copy this file, and change what you like: docs/grading.md describes each field.
import { defineExercise } from 'calque/classroom';

export default defineExercise({
  id: 'checkerboard',
  title: { en: 'A checkerboard', fr: 'Un damier' },
  statement: {
    en: 'Draw a checkerboard of `size` × `size` pixels with `plot(x, y)`. The pixel (0, 0) is painted.',
    fr: 'Dessinez un damier de `size` × `size` pixels avec `plot(x, y)`. Le pixel (0, 0) est peint.',
  },
  hints: [{ en: 'Look at whether x + y is even.', fr: 'Regardez si x + y est pair.' }],
  starter: `export function checkerboard(size, plot) {
  plot(0, 0);
}
`,
  model: `export function checkerboard(size, plot) {
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      if ((x + y) % 2 === 0) plot(x, y);
    }
  }
}
`,
  call: 'checkerboard(size, plot)',
  grid: { width: 12, height: 12 },
  cases: [{ size: 2 }, { size: 3 }, { size: 8 }, { size: 0 }],

  // The rest is optional.
  randomCase: (random) => ({ size: random.integer(4, 11) }),
  randomCount: 4,
  diagnose({ missing }) {
    if (!missing.some(([x, y]) => x === 0 && y === 0)) return undefined;
    return { en: 'The top left pixel must be painted.', fr: 'Le pixel en haut à gauche doit être peint.' };
  },
});
