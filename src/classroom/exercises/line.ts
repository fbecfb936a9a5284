import { TRANSPARENT } from '../grading/cases.ts';
import { defineExercise } from '../grading/define-exercise.ts';
import type { Attempt } from '../grading/exercise.ts';
import { ends, FIRST_PIXEL_MISSING, isPoint, isSteep, LAST_PIXEL_MISSING, type LineCase } from './line-ends.ts';
import { pythonStarter } from './starter.ts';

const goesBack = ({ x0, y0, x1, y1 }: LineCase) => x1 < x0 || y1 < y0;

/** Whether a pixel is within half a pixel of the ideal line, across the longer axis. At a tie, two are. */
function isNearest({ x0, y0, x1, y1 }: LineCase, [x, y]: [number, number]): boolean {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  return 2 * Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) <= steps;
}

/** The faults that remain once each of the model's pixels may be swapped for its twin at a tie. */
function faults({ input, missing, extra }: Attempt<LineCase>) {
  const along = isSteep(input) ? 1 : 0;
  const twins = (a: [number, number], b: [number, number]) => a[along] === b[along];
  const swapped = extra.filter((pixel) => isNearest(input, pixel) && missing.some((gap) => twins(gap, pixel)));
  return {
    swapped,
    gaps: missing.filter((gap) => !swapped.some((pixel) => twins(gap, pixel))),
    strays: extra.filter((pixel) => !swapped.includes(pixel)),
  };
}

function lacksOnlyAnEnd(attempt: Attempt<LineCase>, x: number, y: number): boolean {
  const { gaps, strays } = faults(attempt);
  return strays.length === 0 && gaps.length === 1 && gaps[0][0] === x && gaps[0][1] === y;
}

const SHARED_HINTS = [
  {
    en: 'A steep line needs one pixel for each y instead. In every direction, the number of steps is the larger of |x1 − x0| and |y1 − y0|.',
    fr: 'Un segment de forte pente demande un pixel pour chaque y. Dans toutes les directions, le nombre de pas est le plus grand de |x1 − x0| et |y1 − y0|.',
  },
  {
    en: 'At step i of n, the exact point is x0 + (x1 − x0) × i / n, and likewise for y. Mind the case n = 0.',
    fr: 'Au pas i sur n, le point exact est x0 + (x1 − x0) × i / n, et de même pour y. Attention au cas n = 0.',
  },
];

/** Any line, by any method. */
export const line = defineExercise<LineCase>({
  id: 'line',
  title: { en: 'A line', fr: 'Un segment' },
  statement: {
    en: `Write \`line(x0, y0, x1, y1, plot)\`. It calls \`plot(x, y)\` for each pixel of the line from (x0, y0) to (x1, y1), both ends included, whatever its direction.

There is one pixel for each whole number along the longer axis: the one nearest to the ideal line. When two are equally near, take either.`,
    fr: `Écrivez \`line(x0, y0, x1, y1, plot)\`. Cette fonction appelle \`plot(x, y)\` pour chaque pixel du segment qui va de (x0, y0) à (x1, y1), extrémités comprises, quelle que soit sa direction.

Il faut un pixel pour chaque entier le long de l’axe le plus long : celui qui est le plus proche du segment idéal. En cas d’égalité, prenez l’un ou l’autre.`,
  },
  hints: [
    {
      en: 'Start with a gentle slope from left to right: for each x, work out the exact y, and round it with `Math.round`.',
      fr: 'Commencez par une pente douce, de gauche à droite : pour chaque x, calculez le y exact, puis arrondissez-le avec `Math.round`.',
    },
    ...SHARED_HINTS,
  ],
  starter: {
    en: `export function line(x0, y0, x1, y1, plot) {
  // Call plot(x, y) for each pixel of the line.
  plot(x0, y0);
  plot(x1, y1);
}
`,
    fr: `export function line(x0, y0, x1, y1, plot) {
  // Appelez plot(x, y) pour chaque pixel du segment.
  plot(x0, y0);
  plot(x1, y1);
}
`,
  },
  model: `export function line(x0, y0, x1, y1, plot) {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  plot(x0, y0);
  for (let i = 1; i <= steps; i++) {
    plot(Math.round(x0 + (dx * i) / steps), Math.round(y0 + (dy * i) / steps));
  }
}
`,
  python: {
    hints: [
      {
        en: 'Start with a gentle slope from left to right: for each x, work out the exact y, and round it with `round`.',
        fr: 'Commencez par une pente douce, de gauche à droite : pour chaque x, calculez le y exact, puis arrondissez-le avec `round`.',
      },
      ...SHARED_HINTS,
    ],
    starter: pythonStarter(
      'line(x0, y0, x1, y1, plot)',
      { en: 'Call plot(x, y) for each pixel of the line.', fr: 'Appelez plot(x, y) pour chaque pixel du segment.' },
      'plot(x0, y0)',
      'plot(x1, y1)',
    ),
    model: `def line(x0, y0, x1, y1, plot):
    dx, dy = x1 - x0, y1 - y0
    steps = max(abs(dx), abs(dy))
    plot(x0, y0)
    for i in range(1, steps + 1):
        plot(round(x0 + dx * i / steps), round(y0 + dy * i / steps))
`,
  },
  call: 'line(x0, y0, x1, y1, plot)',
  grid: ({ x0, y0, x1, y1 }) => ({ width: Math.max(x0, x1, 7) + 3, height: Math.max(y0, y1, 4) + 3 }),
  cases: [
    ends(1, 2, 6, 2),
    ends(1, 1, 5, 5),
    ends(1, 1, 8, 3),
    ends(0, 0, 8, 3),
    ends(0, 0, 8, 5),
    ends(1, 1, 3, 6),
    ends(3, 1, 3, 5),
    ends(1, 4, 8, 1),
    ends(6, 2, 1, 2),
    ends(8, 3, 1, 1),
    ends(8, 1, 1, 4),
    ends(3, 5, 3, 1),
    ends(3, 6, 1, 1),
    ends(1, 6, 4, 1),
    ends(4, 1, 1, 6),
    ends(5, 1, 1, 5),
    ends(2, 7, 1, 1),
    ends(3, 3, 3, 3),
  ],
  randomCount: 22,
  randomCase(random, difficulty) {
    const [right, bottom] = [10 + 20 * difficulty, 8 + 14 * difficulty];
    return ends(
      random.integer(0, right),
      random.integer(0, bottom),
      random.integer(0, right),
      random.integer(0, bottom),
    );
  },
  accept(attempt) {
    const { gaps, strays } = faults(attempt);
    return gaps.length === 0 && strays.length === 0;
  },
  otherOutcomes(attempt) {
    const { gaps, swapped } = faults(attempt);
    const [frame] = attempt.expected.frames;
    const pixels = [...frame.pixels];
    for (const [x, y] of attempt.missing.filter((gap) => !gaps.includes(gap)))
      pixels[y * frame.width + x] = TRANSPARENT;
    for (const [x, y] of swapped) pixels[y * frame.width + x] = attempt.yours.frames[0].pixels[y * frame.width + x];
    return [{ ...attempt.expected, frames: [{ ...frame, pixels }] }];
  },
  diagnose(first, { failed, passed }) {
    const { input } = first;
    const { gaps, strays } = faults(first);
    if (failed.every((each) => isPoint(each.input))) {
      return {
        en: 'Only the line of a single pixel fails. When both ends are the same, take care not to divide by zero.',
        fr: 'Seul le segment réduit à un pixel échoue. Quand les extrémités sont confondues, attention à la division par zéro.',
      };
    }
    if (lacksOnlyAnEnd(first, input.x1, input.y1)) return LAST_PIXEL_MISSING;
    if (lacksOnlyAnEnd(first, input.x0, input.y0)) return FIRST_PIXEL_MISSING;
    if (failed.every((each) => each.yours.plots === 2) && strays.length === 0) {
      return {
        en: 'The pixels between the two ends are missing. Write a loop that goes from one end to the other.',
        fr: 'Il manque les pixels entre les deux extrémités. Écrivez une boucle qui va de l’une à l’autre.',
      };
    }
    if (failed.every((each) => isSteep(each.input) || isPoint(each.input))) {
      return {
        en: 'It fails on steep lines only. When a line is taller than it is wide, step along y and work out x.',
        fr: 'Seuls les segments de forte pente échouent. Quand un segment est plus haut que large, avancez selon y et calculez x.',
      };
    }
    if (
      failed.every((each) => goesBack(each.input) || isPoint(each.input)) &&
      (gaps.length > strays.length || strays.length > 2)
    ) {
      return {
        en: 'It fails only on lines that go left or up. Step by −1 in those directions, or swap the ends.',
        fr: 'Seuls les segments qui vont vers la gauche ou vers le haut échouent. Avancez de −1 dans ces directions, ou échangez les extrémités.',
      };
    }
    if (isSteep(input) && passed.length > 0 && gaps.length > strays.length) {
      return {
        en: 'Gentle slopes work, but steep lines have gaps. When a line is taller than it is wide, step along y and work out x.',
        fr: 'Les pentes douces sont justes, mais les segments de forte pente ont des trous. Quand un segment est plus haut que large, avancez selon y et calculez x.',
      };
    }
    if (gaps.length > 0 && gaps.length === strays.length) {
      return {
        en: 'Some pixels are not the nearest to the ideal line. Round to the nearest whole number, rather than down, and check the slope.',
        fr: 'Certains pixels ne sont pas les plus proches du segment idéal. Arrondissez à l’entier le plus proche au lieu de tronquer, et vérifiez la pente.',
      };
    }
    if (gaps.length === 0 && strays.length > 0) {
      return {
        en: 'There are too many pixels. Plot exactly one for each step along the longer axis, and stop at the end.',
        fr: 'Il y a trop de pixels. Tracez-en exactement un à chaque pas le long de l’axe le plus long, et arrêtez-vous à l’extrémité.',
      };
    }
    return undefined;
  },
});
