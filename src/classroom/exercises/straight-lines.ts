import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { ends, LAST_PIXEL_MISSING, type LineCase } from './line-ends.ts';
import { draws, isDrawn, likelyMistake, only, swappedAxes } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

const CALL = 'straightLine(x0, y0, x1, y1, plot)';
const PYTHON_CALL = 'straight_line(x0, y0, x1, y1, plot)';
const TO_DO = {
  en: 'This lights the first pixel. Light the others too.',
  fr: 'Ceci allume le premier pixel. Allumez aussi les autres.',
};

/** Part of a row or of a column. */
export const straightLines = defineInBothSyntaxes<LineCase>({
  id: 'straight-lines',
  title: { en: 'Horizontal and vertical lines', fr: 'Segments horizontaux et verticaux' },
  statement: {
    en: `\`plot(x, y)\` lights the pixel in column x and row y. Pixel (0, 0) is at the top left, and y grows downward.

Write \`${CALL}\`, which lights every pixel from (x0, y0) to (x1, y1), both ends included. The line is always horizontal (y0 = y1) or vertical (x0 = x1). Its ends come in either order, and may be the same pixel.`,
    fr: `\`plot(x, y)\` allume le pixel de la colonne x et de la ligne y. Le pixel (0, 0) est en haut à gauche, et y croît vers le bas.

Écrivez \`${CALL}\`, qui allume tous les pixels de (x0, y0) à (x1, y1), extrémités comprises. Le segment est toujours horizontal (y0 = y1) ou vertical (x0 = x1). Ses extrémités sont données dans un ordre quelconque, et peuvent être confondues.`,
  },
  hints: [
    {
      en: 'Along a horizontal line only x changes. One `for` loop can take it from one end to the other.',
      fr: 'Le long d’un segment horizontal, seul x change. Une boucle `for` suffit à le mener d’une extrémité à l’autre.',
    },
    {
      en: 'Tell the two kinds of line apart with `if (y0 === y1)`. For a vertical one, loop on y.',
      fr: 'Distinguez les deux sortes de segments avec `if (y0 === y1)`. Pour un segment vertical, faites varier y.',
      python: {
        en: 'Tell the two kinds of line apart with `if y0 == y1:`. For a vertical one, loop on y.',
        fr: 'Distinguez les deux sortes de segments avec `if y0 == y1:`. Pour un segment vertical, faites varier y.',
      },
    },
    {
      en: 'Whatever the order of the ends, x goes from `Math.min(x0, x1)` to `Math.max(x0, x1)`, included.',
      fr: 'Quel que soit l’ordre des extrémités, x va de `Math.min(x0, x1)` à `Math.max(x0, x1)` inclus.',
      python: {
        en: 'Whatever the order of the ends, x goes through `range(min(x0, x1), max(x0, x1) + 1)`. The `+ 1` is there because `range` leaves out its end.',
        fr: 'Quel que soit l’ordre des extrémités, x parcourt `range(min(x0, x1), max(x0, x1) + 1)`. Le `+ 1` est nécessaire, car `range` exclut sa borne de fin.',
      },
    },
  ],
  starter: starter(CALL, TO_DO, 'plot(x0, y0);'),
  model: `export function ${CALL} {
  if (y0 === y1) {
    for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) plot(x, y0);
  } else {
    for (let y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) plot(x0, y);
  }
}
`,
  python: {
    starter: pythonStarter(PYTHON_CALL, TO_DO, 'plot(x0, y0)'),
    model: `def ${PYTHON_CALL}:
    if y0 == y1:
        for x in range(min(x0, x1), max(x0, x1) + 1):
            plot(x, y0)
    else:
        for y in range(min(y0, y1), max(y0, y1) + 1):
            plot(x0, y)
`,
  },
  call: CALL,
  grid: ({ x0, y0, x1, y1 }) => ({
    width: Math.max(x0, x1, 7) + 3,
    height: Math.max(y0, y1, 5) + 3,
    outside: 'ignore',
  }),
  cases: [
    ends(1, 2, 5, 2),
    ends(3, 4, 7, 4),
    ends(0, 0, 6, 0),
    ends(3, 1, 3, 5),
    ends(6, 2, 6, 4),
    ends(6, 3, 2, 3),
    ends(2, 5, 2, 1),
    ends(4, 3, 4, 3),
  ],
  randomCase(random) {
    const [x, y] = [random.integer(0, 16), random.integer(0, 11)];
    return random.chance(0.5) ? ends(x, y, random.integer(0, 16), y) : ends(x, y, x, random.integer(0, 11));
  },
  diagnose: likelyMistake<LineCase>([
    {
      when: only(({ x0, y0, x1, y1 }) => x0 === x1 && y0 === y1),
      en: 'Only the line of a single pixel fails. When both ends are the same, light that pixel.',
      fr: 'Seul le segment réduit à un pixel échoue. Quand les extrémités sont confondues, allumez ce pixel.',
    },
    {
      when: only(({ x0, y0, x1, y1 }) => x1 < x0 || y1 < y0),
      en: 'It fails only on lines that go left or up. Start from the smaller coordinate, whichever end has it.',
      fr: 'Seuls les segments qui vont vers la gauche ou vers le haut échouent. Partez de la plus petite des deux coordonnées.',
    },
    {
      when: ([first], passed) => first.input.x0 === first.input.x1 && passed.length > 0,
      en: 'A horizontal line works, but not a vertical one. When x0 equals x1, it is y that goes from one end to the other.',
      fr: 'Un segment horizontal est juste, mais pas un segment vertical. Quand x0 est égal à x1, c’est y qui va d’une extrémité à l’autre.',
    },
    {
      when: draws((x, y, { input }) => x === input.x0 && y === input.y0),
      en: 'Only the first pixel is lit. Call `plot` in a loop, with a coordinate that changes at each turn.',
      fr: 'Seul le premier pixel est allumé. Appelez `plot` dans une boucle, avec une coordonnée qui change à chaque tour.',
    },
    {
      when: draws((x, y, { input, expected }) => isDrawn(expected, x, y) && (x !== input.x1 || y !== input.y1)),
      ...LAST_PIXEL_MISSING,
    },
    swappedAxes(),
  ]),
});
