import type { Attempt } from '../grading/exercise.ts';
import type { Outcome } from '../grading/grade.ts';
import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { ends, isPoint, isSteep, LAST_PIXEL_MISSING, type LineCase } from './line-ends.ts';
import { early, everyPixel, likelyMistake, only, pixelAt } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

const CALL = 'smoothLine(x0, y0, x1, y1, plot)';
const PYTHON_CALL = 'smooth_line(x0, y0, x1, y1, plot)';
const TO_DO = {
  en: 'This line is jagged. Share the ink between two pixels.',
  fr: 'Ce segment est crénelé. Partagez l’encre entre deux pixels.',
};

function coverage(outcome: Outcome, x: number, y: number): number {
  const color = pixelAt(outcome, x, y);
  return color === undefined ? 0 : 1 - (color >>> 24) / 255;
}

/** The answer's coverage is, all over, what `wrong` makes of the right one. */
function covers(wrong: (right: number, x: number, y: number, attempt: Attempt<LineCase>) => number) {
  return early<LineCase>((attempt) => {
    const { expected, yours } = attempt;
    return everyPixel(
      yours,
      (x, y) => Math.abs(coverage(yours, x, y) - wrong(coverage(expected, x, y), x, y, attempt)) < 0.01,
    );
  });
}

/** Whether a pixel is the first of the two that share a step: the one at the floor. */
function isAtFloor(x: number, y: number, { input, expected }: Attempt<LineCase>): boolean {
  return (isSteep(input) ? coverage(expected, x - 1, y) : coverage(expected, x, y - 1)) === 0;
}

/** An anti-aliased line. */
export const smoothLine = defineInBothSyntaxes<LineCase>({
  id: 'smooth-line',
  title: { en: 'An anti-aliased line', fr: 'Un segment anticrénelé' },
  statement: paragraphs(
    {
      en: `Here \`plot(x, y, coverage)\` sets a pixel’s ink, from 0 (none) to 1 (full), in place of what it had. Write \`${CALL}\`, which draws a line without jagged steps, both ends included, in any direction.`,
      fr: `Ici, \`plot(x, y, coverage)\` donne à un pixel une part d’encre, de 0 (aucune) à 1 (toute), qui remplace celle qu’il avait. Écrivez \`${CALL}\`, qui trace un segment sans effet d’escalier, extrémités comprises, dans toutes les directions.`,
    },
    {
      en: 'For each whole x, the ideal line passes between two pixels, which share the ink. If f is the fractional part of its exact y, the pixel at `Math.floor(y)` gets 1 − f, and the next gets f. So y = 2.25 gives 0.75 to row 2, and 0.25 to row 3.',
      fr: 'Pour chaque x entier, le segment idéal passe entre deux pixels, qui se partagent l’encre. Si f est la partie fractionnaire de son y exact, le pixel en `Math.floor(y)` reçoit 1 − f, et le suivant reçoit f. Ainsi, y = 2,25 donne 0,75 à la ligne 2 et 0,25 à la ligne 3.',
      python: {
        en: 'For each whole x, the ideal line passes between two pixels, which share the ink. If f is the fractional part of its exact y, the pixel at `floor(y)` gets 1 − f, and the next gets f. So y = 2.25 gives 0.75 to row 2, and 0.25 to row 3.',
        fr: 'Pour chaque x entier, le segment idéal passe entre deux pixels, qui se partagent l’encre. Si f est la partie fractionnaire de son y exact, le pixel en `floor(y)` reçoit 1 − f, et le suivant reçoit f. Ainsi, y = 2,25 donne 0,75 à la ligne 2 et 0,25 à la ligne 3.',
      },
    },
    {
      en: 'When the line is taller than it is wide, x and y swap roles. When its ends are the same, it is one full pixel.',
      fr: 'Quand le segment est plus haut que large, x et y échangent leurs rôles. Quand ses extrémités sont confondues, c’est un seul pixel plein.',
    },
  ),
  hints: [
    {
      en: 'Start with a gentle slope. Where you used to round y, split it: `const row = Math.floor(y)` and `const f = y - row`.',
      fr: 'Commencez par une pente douce. Là où vous arrondissiez y, décomposez-le : `const row = Math.floor(y)` et `const f = y - row`.',
      python: {
        en: 'Start with a gentle slope. Where you used to round y, split it: `row = floor(y)` and `f = y - row`.',
        fr: 'Commencez par une pente douce. Là où vous arrondissiez y, décomposez-le : `row = floor(y)` et `f = y - row`.',
      },
    },
    {
      en: 'The nearer pixel gets more ink: `plot(x, row, 1 - f)`, then `plot(x, row + 1, f)`.',
      fr: 'Le pixel le plus proche reçoit le plus d’encre : `plot(x, row, 1 - f)`, puis `plot(x, row + 1, f)`.',
    },
    {
      en: 'If |y1 − y0| > |x1 − x0|, go through each whole y instead, and share the ink between two pixels side by side.',
      fr: 'Si |y1 − y0| > |x1 − x0|, parcourez plutôt les y entiers, et partagez l’encre entre deux pixels côte à côte.',
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let x = x0; x <= x1; x++) {',
    '  const y = x === x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);',
    '  plot(x, Math.round(y), 1);',
    '}',
  ),
  model: `export function ${CALL} {
  const dx = x1 - x0;
  const dy = y1 - y0;
  if (dx === 0 && dy === 0) {
    plot(x0, y0, 1);
  } else if (Math.abs(dx) >= Math.abs(dy)) {
    for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
      const y = y0 + (dy * (x - x0)) / dx;
      const row = Math.floor(y);
      plot(x, row, 1 - (y - row));
      plot(x, row + 1, y - row);
    }
  } else {
    for (let y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
      const x = x0 + (dx * (y - y0)) / dy;
      const column = Math.floor(x);
      plot(column, y, 1 - (x - column));
      plot(column + 1, y, x - column);
    }
  }
}
`,
  python: {
    starter: importing(
      'from math import floor',
      pythonStarter(
        PYTHON_CALL,
        TO_DO,
        'slope = (y1 - y0) / (x1 - x0) if x1 != x0 else 0',
        'for x in range(x0, x1 + 1):',
        '    y = y0 + slope * (x - x0)',
        '    plot(x, round(y), 1)',
      ),
    ),
    model: `from math import floor


def ${PYTHON_CALL}:
    dx, dy = x1 - x0, y1 - y0
    if dx == 0 and dy == 0:
        plot(x0, y0, 1)
    elif abs(dx) >= abs(dy):
        for x in range(min(x0, x1), max(x0, x1) + 1):
            y = y0 + dy * (x - x0) / dx
            row = floor(y)
            plot(x, row, 1 - (y - row))
            plot(x, row + 1, y - row)
    else:
        for y in range(min(y0, y1), max(y0, y1) + 1):
            x = x0 + dx * (y - y0) / dy
            column = floor(x)
            plot(column, y, 1 - (x - column))
            plot(column + 1, y, x - column)
`,
  },
  call: CALL,
  grid: ({ x0, y0, x1, y1 }) => ({
    width: Math.max(x0, x1, 6) + 3,
    height: Math.max(y0, y1, 3) + 3,
    paint: 'coverage',
    outside: 'ignore',
  }),
  tolerance: 1,
  cases: [
    ends(1, 2, 5, 3),
    ends(1, 1, 8, 4),
    ends(1, 4, 6, 2),
    ends(1, 2, 6, 2),
    ends(1, 1, 5, 5),
    ends(2, 1, 3, 5),
    ends(1, 1, 4, 8),
    ends(3, 1, 3, 5),
    ends(8, 3, 1, 1),
    ends(7, 1, 2, 4),
    ends(4, 6, 1, 1),
    ends(1, 7, 3, 2),
    ends(5, 1, 2, 8),
    ends(3, 5, 3, 1),
    ends(1, 1, 5, 6),
    ends(1, 6, 5, 1),
    ends(3, 2, 3, 2),
  ],
  randomCase: (random) =>
    ends(random.integer(1, 18), random.integer(1, 13), random.integer(1, 18), random.integer(1, 13)),
  diagnose: likelyMistake<LineCase>([
    {
      when: only(isPoint),
      en: 'Only the line of a single pixel fails. When both ends are the same, take care not to divide by zero.',
      fr: 'Seul le segment réduit à un pixel échoue. Quand les extrémités sont confondues, attention à la division par zéro.',
    },
    {
      when: covers((right, x, y, { input }) => (x === input.x1 && y === input.y1 ? 0 : right)),
      ...LAST_PIXEL_MISSING,
    },
    {
      when: covers((right, x, y, attempt) => {
        const { input, expected } = attempt;
        const before = isSteep(input) ? coverage(expected, x - 1, y) : coverage(expected, x, y - 1);
        return right > 0 && isAtFloor(x, y, attempt)
          ? 1 - right
          : before > 0 && (right > 0 || before === 1)
            ? before
            : 0;
      }),
      en: 'The two shares are swapped. The nearer pixel gets more ink: 1 − f at the floor, and f at the next.',
      fr: 'Les deux parts sont inversées. Le pixel le plus proche reçoit le plus d’encre : 1 − f pour la partie entière, et f pour le suivant.',
    },
    {
      when: covers((right, x, y, attempt) => (isAtFloor(x, y, attempt) ? right : 0)),
      en: 'Only one pixel of each pair has ink. Give the rest, f, to the next pixel.',
      fr: 'Un seul pixel de chaque paire reçoit de l’encre. Donnez le reste, f, au pixel suivant.',
    },
    {
      when: only((input) => input.x1 < input.x0 || input.y1 < input.y0 || isPoint(input)),
      en: 'It fails only on lines that go left or up. Start from the end with the smaller coordinate, and mind the slope’s sign.',
      fr: 'Seuls les segments qui vont vers la gauche ou vers le haut échouent. Partez de la plus petite coordonnée, et attention au signe de la pente.',
    },
    {
      when: ([first], passed) => isSteep(first.input) && passed.length > 0,
      en: 'A gentle slope works, but not steep lines. When a line is taller than it is wide, step along y and share the ink between two columns.',
      fr: 'Une pente douce est juste, mais pas une forte pente. Quand un segment est plus haut que large, avancez selon y et partagez l’encre entre deux colonnes.',
    },
    {
      when: early(({ yours }) => yours.plots > 0 && everyPixel(yours, (x, y) => coverage(yours, x, y) % 1 === 0)),
      en: 'Every pixel is full or empty, so the line is still jagged. Share the ink by the fractional part of y, without rounding it.',
      fr: 'Chaque pixel est plein ou vide : le segment reste crénelé. Partagez l’encre selon la partie fractionnaire de y, sans l’arrondir.',
    },
  ]),
});
