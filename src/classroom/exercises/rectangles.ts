import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { draws, early, likelyMistake, only, swappedAxes } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
  filled: boolean;
}

const CALL = 'rectangle(left, top, width, height, filled, plot)';
const TO_DO = { en: 'This is the first row. Draw the rest.', fr: 'Voici la première ligne. Tracez le reste.' };
const box = (left: number, top: number, width: number, height: number, filled: boolean): Rectangle => ({
  left,
  top,
  width,
  height,
  filled,
});

/** The answer draws the rectangle that it was given, but for these changes. */
function drawsWith(change: (input: Rectangle) => Partial<Rectangle>) {
  return draws<Rectangle>((x, y, { input }) => {
    const { left, top, width, height, filled } = { ...input, ...change(input) };
    const margin = Math.min(x - left, y - top, left + width - 1 - x, top + height - 1 - y);
    return filled ? margin >= 0 : margin === 0;
  });
}

/** A rectangle, filled or in outline. */
export const rectangles = defineInBothSyntaxes<Rectangle>({
  id: 'rectangles',
  title: { en: 'Rectangles', fr: 'Rectangles' },
  statement: paragraphs(
    {
      en: `Write \`${CALL}\`. The rectangle’s top left pixel is (left, top). It is exactly \`width\` pixels wide and \`height\` pixels high.`,
      fr: `Écrivez \`${CALL}\`. Le pixel en haut à gauche du rectangle est (left, top). Le rectangle fait exactement \`width\` pixels de large et \`height\` pixels de haut.`,
    },
    {
      en: 'If `filled` is `true`, call `plot(x, y)` for all its pixels. If not, light only its outline: its first and last rows, and its first and last columns. With a width or a height of 0, there is nothing to draw.',
      fr: 'Si `filled` vaut `true`, appelez `plot(x, y)` pour tous ses pixels. Sinon, n’allumez que son contour : la première et la dernière ligne, la première et la dernière colonne. Si la largeur ou la hauteur est nulle, il n’y a rien à tracer.',
      python: {
        en: 'If `filled` is `True`, call `plot(x, y)` for all its pixels. If not, light only its outline: its first and last rows, and its first and last columns. With a width or a height of 0, there is nothing to draw.',
        fr: 'Si `filled` vaut `True`, appelez `plot(x, y)` pour tous ses pixels. Sinon, n’allumez que son contour : la première et la dernière ligne, la première et la dernière colonne. Si la largeur ou la hauteur est nulle, il n’y a rien à tracer.',
      },
    },
  ),
  hints: [
    {
      en: 'A filled rectangle is a pile of horizontal lines: put a loop on x inside a loop on y.',
      fr: 'Un rectangle plein est une pile de segments horizontaux : placez une boucle sur x dans une boucle sur y.',
    },
    {
      en: 'Three columns that start at 2 are 2, 3 and 4. So the last column is left + width − 1.',
      fr: 'Trois colonnes à partir de 2, ce sont les colonnes 2, 3 et 4. La dernière colonne est donc left + width − 1.',
    },
    {
      en: 'The same loops can draw the outline: plot a pixel only if `filled || x === left || x === right || y === top || y === bottom`.',
      fr: 'Les mêmes boucles peuvent tracer le contour : n’allumez un pixel que si `filled || x === left || x === right || y === top || y === bottom`.',
      python: {
        en: 'The same loops can draw the outline: plot a pixel only if `filled or x == left or x == right or y == top or y == bottom`.',
        fr: 'Les mêmes boucles peuvent tracer le contour : n’allumez un pixel que si `filled or x == left or x == right or y == top or y == bottom`.',
      },
    },
  ],
  starter: starter(CALL, TO_DO, 'for (let x = left; x < left + width; x++) {', '  plot(x, top);', '}'),
  model: `export function ${CALL} {
  const right = left + width - 1;
  const bottom = top + height - 1;
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const onBorder = x === left || x === right || y === top || y === bottom;
      if (filled || onBorder) plot(x, y);
    }
  }
}
`,
  python: {
    starter: pythonStarter(CALL, TO_DO, 'for x in range(left, left + width):', '    plot(x, top)'),
    model: `def ${CALL}:
    right = left + width - 1
    bottom = top + height - 1
    for y in range(top, bottom + 1):
        for x in range(left, right + 1):
            on_border = x == left or x == right or y == top or y == bottom
            if filled or on_border:
                plot(x, y)
`,
  },
  call: CALL,
  grid: ({ left, top, width, height }) => ({
    width: Math.max(left + width + 2, 10),
    height: Math.max(top + height + 2, 8),
    outside: 'ignore',
  }),
  cases: [
    box(2, 1, 3, 2, true),
    box(1, 2, 5, 4, true),
    box(3, 1, 2, 5, true),
    box(2, 1, 5, 4, false),
    box(1, 2, 3, 4, false),
    box(0, 0, 6, 3, false),
    box(4, 3, 1, 1, true),
    box(2, 3, 5, 1, false),
    box(3, 1, 1, 4, false),
    box(3, 2, 0, 3, true),
    box(3, 2, 0, 3, false),
    box(3, 2, 4, 0, false),
  ],
  randomCount: 8,
  randomCase: (random) =>
    box(random.integer(0, 7), random.integer(0, 5), random.integer(2, 12), random.integer(2, 8), random.chance(0.5)),
  diagnose: likelyMistake<Rectangle>([
    {
      when: only(({ width, height }) => width * height === 0),
      en: 'Only empty rectangles fail. With a width or a height of 0, draw nothing.',
      fr: 'Seuls les rectangles vides échouent. Si la largeur ou la hauteur est nulle, ne tracez rien.',
    },
    {
      when: drawsWith(() => ({ height: 1 })),
      en: 'Only the first row is drawn. Repeat it for each y, with a second loop.',
      fr: 'Seule la première ligne est tracée. Répétez-la pour chaque y, avec une seconde boucle.',
    },
    {
      when: drawsWith(({ width, height }) => ({ width: width + 1, height: height + 1 })),
      en: 'It is one pixel too wide and too high. The last column is left + width − 1, and the last row top + height − 1.',
      fr: 'Il y a une colonne et une ligne de trop. La dernière colonne est left + width − 1, et la dernière ligne top + height − 1.',
    },
    {
      when: drawsWith(({ width, height }) => ({ width: width - 1, height: height - 1 })),
      en: 'The last column and the last row are missing. Your loops stop one turn too soon.',
      fr: 'Il manque la dernière colonne et la dernière ligne. Vos boucles s’arrêtent un tour trop tôt.',
      python: {
        en: 'The last column and the last row are missing. Your loops stop one turn too soon: `range` leaves out its end.',
        fr: 'Il manque la dernière colonne et la dernière ligne. Vos boucles s’arrêtent un tour trop tôt : `range` exclut sa borne de fin.',
      },
    },
    {
      when: drawsWith(() => ({ left: 0, top: 0 })),
      en: 'Your rectangle starts at (0, 0). Add left to each x, and top to each y.',
      fr: 'Votre rectangle commence en (0, 0). Ajoutez left à chaque x, et top à chaque y.',
    },
    {
      when: drawsWith(({ left, top, width, height }) => ({ width: width - left, height: height - top })),
      en: 'width and height are sizes, not the far corner. x must stop before left + width, and y before top + height.',
      fr: 'width et height sont des dimensions, et non le coin opposé. x doit s’arrêter avant left + width, et y avant top + height.',
    },
    swappedAxes(),
    {
      when: drawsWith(({ width, height }) => ({ width: height, height: width })),
      en: 'The width and the height are swapped. The width goes with x, and the height with y.',
      fr: 'La largeur et la hauteur sont inversées. La largeur va avec x, et la hauteur avec y.',
    },
    {
      when: drawsWith(() => ({ filled: true })),
      en: 'The rectangle is filled even when `filled` is `false`. In that case, light only its outline.',
      fr: 'Le rectangle est plein même quand `filled` vaut `false`. Dans ce cas, n’allumez que son contour.',
      python: {
        en: 'The rectangle is filled even when `filled` is `False`. In that case, light only its outline.',
        fr: 'Le rectangle est plein même quand `filled` vaut `False`. Dans ce cas, n’allumez que son contour.',
      },
    },
    {
      when: early(
        ({ input: { left, top, width, height, filled }, missing, extra }) =>
          !filled && extra.length === 0 && missing.every(([x, y]) => x === left + width - 1 || y === top + height - 1),
      ),
      en: 'The outline is open on the right or at the bottom. Those sides are at x = left + width − 1 and y = top + height − 1.',
      fr: 'Le contour est ouvert à droite ou en bas. Ces côtés sont en x = left + width − 1 et en y = top + height − 1.',
    },
  ]),
});
