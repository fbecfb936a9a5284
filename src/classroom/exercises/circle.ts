import type { Attempt } from '../grading/exercise.ts';
import type { Bilingual } from '../grading/wording.ts';
import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { draws, early, everyPixel, forgottenCenter, isDrawn, likelyMistake, only, swappedAxes } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

type CircleCase = Record<'cx' | 'cy' | 'radius', number>;

const CALL = 'circle(cx, cy, radius, plot)';
const TO_DO = { en: 'This is the first pixel of one octant.', fr: 'Voici le premier pixel d’un octant.' };
const around = (radius: number): CircleCase => ({ cx: radius + 2, cy: radius + 1, radius });

/** A pixel's twin (i, j) in the octant where 0 ≤ i ≤ j. */
function folded([x, y]: number[], { cx, cy }: CircleCase): [number, number] {
  const [dx, dy] = [Math.abs(x - cx), Math.abs(y - cy)];
  return [Math.min(dx, dy), Math.max(dx, dy)];
}

/** Nothing is amiss but some missing pixels, which all pass a test. */
function lacks(test: (pixel: [number, number], attempt: Attempt<CircleCase>) => boolean) {
  const shows = early<CircleCase>(
    (attempt) => attempt.yours.plots > 0 && attempt.missing.every((pixel) => test(pixel, attempt)),
  );
  // On a small circle, a j that goes down too early only leaves a gap. A larger one tells the two apart.
  return (failed: Attempt<CircleCase>[]) => failed.every(({ extra }) => extra.length === 0) && shows(failed, []);
}

const lacksDiagonals = lacks((pixel, { input }) => new Set(folded(pixel, input)).size === 1);

function hasDiagonal({ input: { cx, cy, radius }, yours }: Attempt<CircleCase>): boolean {
  const i = Math.round(radius * Math.SQRT1_2);
  return radius > 1 && isDrawn(yours, cx + i, cy + i);
}

function hasTwin(pixel: number[], { input, yours }: Attempt<CircleCase>): boolean {
  const [i, j] = folded(pixel, input);
  const { cx, cy } = input;
  return [i, -i].some((a) => [j, -j].some((b) => isDrawn(yours, cx + a, cy + b) || isDrawn(yours, cx + b, cy + a)));
}

/** Whether the answer drew what Bresenham's method draws when it updates d from an i or a j that has already moved. */
function updatesLate({ input, yours }: Attempt<CircleCase>, iAhead: number, jAhead: number): boolean {
  const octant: number[] = [];
  for (let i = 0, j = input.radius, d = 3 - 2 * j; i <= j; i++) {
    octant.push(j);
    d += d < 0 ? 4 * (i + iAhead) + 6 : 4 * (i + iAhead - (j-- - jAhead)) + 10;
  }
  return everyPixel(yours, (x, y) => {
    const [i, j] = folded([x, y], input);
    return isDrawn(yours, x, y) === (octant[i] === j);
  });
}

const movesFirst = (iAhead: number, jAhead: number) => (failed: Attempt<CircleCase>[], passed: Attempt<CircleCase>[]) =>
  [...failed, ...passed].every((attempt) => updatesLate(attempt, iAhead, jAhead));

/** The first pixel of the octant that the answer lacks, and the one that it has next to it. */
function firstStray({ input, missing, extra }: Attempt<CircleCase>): Bilingual {
  const [[i, j]] = (missing.length > 0 ? missing : extra)
    .map((pixel) => folded(pixel, input))
    .sort(([a], [b]) => a - b);
  if (missing.length === 0) {
    return {
      en: `With radius ${input.radius}, the pixel (i, j) = (${i}, ${j}) is one too many.`,
      fr: `Avec un rayon de ${input.radius}, le pixel (i, j) = (${i}, ${j}) est en trop.`,
    };
  }
  const found = extra.map((pixel) => folded(pixel, input)).find(([column]) => column === i)?.[1];
  return {
    en: `With radius ${input.radius}, at i = ${i}, j should be ${j}${found === undefined ? '' : `, and yours is ${found}`}.`,
    fr: `Avec un rayon de ${input.radius}, pour i = ${i}, j devrait valoir ${j}${found === undefined ? '' : `, et le vôtre vaut ${found}`}.`,
  };
}

/** How far outside the ideal circle each pixel is that should not be there. */
const strays = (failed: Attempt<CircleCase>[]) =>
  failed.flatMap(({ input, extra }) =>
    extra.map((pixel) => folded(pixel, input)).map(([i, j]) => Math.sqrt(i * i + j * j) - input.radius),
  );

function isClose(failed: Attempt<CircleCase>[]): boolean {
  const gaps = strays(failed.slice(0, 3));
  return gaps.length > 0 && gaps.every((gap) => Math.abs(gap) < 2);
}

const NEAREST = {
  en: 'With a square root, round to nearest. With d, check its first value and what you add to it.',
  fr: 'Avec une racine carrée, arrondissez au plus proche. Avec d, vérifiez sa valeur initiale et ce que vous lui ajoutez.',
};

const lateUpdate = likelyMistake<CircleCase>([
  {
    when: movesFirst(0, 1),
    en: 'j goes down too early: d is updated with the new j. Update d first, and only then lower j.',
    fr: 'j diminue trop tôt : d est mis à jour avec le nouveau j. Mettez d’abord d à jour, et diminuez j ensuite.',
  },
  {
    when: (failed, passed) => [0, 1].some((jAhead) => movesFirst(1, jAhead)(failed, passed)),
    en: 'j goes down too early: d is updated with the new i. Update d first, and only then change i and j.',
    fr: 'j diminue trop tôt : d est mis à jour avec le nouveau i. Mettez d’abord d à jour, et modifiez i et j ensuite.',
  },
]);

const shapeFault = likelyMistake<CircleCase>([
  {
    when: only(({ radius }) => radius === 0),
    en: 'Only the radius of 0 fails. That circle has one pixel: its centre.',
    fr: 'Seul le rayon nul échoue. Ce cercle a un pixel : son centre.',
  },
  {
    when: draws((x, y, { input }) => x === input.cx && y === input.cy + input.radius),
    en: 'Only the first pixel is drawn. Go on to the next i in a loop, as long as i ≤ j.',
    fr: 'Seul le premier pixel est tracé. Passez au i suivant dans une boucle, tant que i ≤ j.',
  },
  {
    // If another circle has its diagonals, the loop goes far enough, and the gap comes from a j that went down too early.
    when: (failed, passed) => lacksDiagonals(failed) && !passed.some(hasDiagonal),
    en: 'The pixels on the diagonals are missing. Go on as long as i ≤ j, equality included.',
    fr: 'Il manque les pixels des diagonales. Continuez tant que i ≤ j, égalité comprise.',
  },
  {
    when: lacks((pixel, { input }) => folded(pixel, input)[0] === 0),
    en: 'Pixels on the axes are missing. Plot (0, radius) and its mirror images before the first step.',
    fr: 'Il manque des pixels sur les axes. Tracez (0, radius) et ses symétriques avant le premier pas.',
  },
  {
    when: lacks(hasTwin),
    en: 'Some octants are missing or have gaps. Each (i, j) gives eight pixels: (cx ± i, cy ± j) and (cx ± j, cy ± i).',
    fr: 'Certains octants manquent ou ont des trous. Chaque couple (i, j) donne huit pixels : (cx ± i, cy ± j) et (cx ± j, cy ± i).',
  },
  forgottenCenter(),
  swappedAxes(),
  {
    when: early(
      ({ input, yours, extra }) => extra.length > input.radius * input.radius && isDrawn(yours, input.cx, input.cy),
    ),
    en: 'The inside is filled. Draw the outline only: one j for each i.',
    fr: 'L’intérieur est rempli. Ne tracez que le contour : un seul j pour chaque i.',
  },
  {
    when: (failed) => failed.every(({ missing, extra }) => missing.length === 0 && extra.length > 0),
    en: 'The whole circle is there, but it is too thick in places. Take one j for each i, and stop once i passes j.',
    fr: 'Le cercle est complet, mais trop épais par endroits. Prenez un seul j pour chaque i, et arrêtez-vous dès que i dépasse j.',
  },
]);

const wrongRow = likelyMistake<CircleCase>([
  {
    when: (failed) => lacksDiagonals(failed) || (isClose(failed) && strays(failed).every((gap) => gap < 0)),
    en: `j goes down too early, so some pixels are not the nearest to the ideal circle. ${NEAREST.en}`,
    fr: `j diminue trop tôt : certains pixels ne sont donc pas les plus proches du cercle idéal. ${NEAREST.fr}`,
  },
  {
    when: (failed) => isClose(failed) && strays(failed).every((gap) => gap > 0),
    en: `j goes down too late, so some pixels are not the nearest to the ideal circle. ${NEAREST.en}`,
    fr: `j diminue trop tard : certains pixels ne sont donc pas les plus proches du cercle idéal. ${NEAREST.fr}`,
  },
  {
    when: isClose,
    en: `Some pixels are not the nearest to the ideal circle. ${NEAREST.en}`,
    fr: `Certains pixels ne sont pas les plus proches du cercle idéal. ${NEAREST.fr}`,
  },
]);

/** A circle's outline. Bresenham's, the midpoint and the rounded square root all give these pixels. */
export const circle = defineInBothSyntaxes<CircleCase>({
  id: 'circle',
  title: { en: 'A circle', fr: 'Un cercle' },
  statement: {
    en: `Write \`${CALL}\`, which calls \`plot(x, y)\` for each pixel of a circle’s outline.

Work out one eighth of it, in pixels (i, j) counted from the centre. Start at (0, radius). For each i, take the j that is nearest to the ideal circle, and go on as long as i ≤ j. The seven other eighths are its mirror images.

Use Bresenham’s method, the midpoint or a square root: they give the same pixels. You may plot a pixel twice. A radius of 0 gives the centre alone.`,
    fr: `Écrivez \`${CALL}\`, qui appelle \`plot(x, y)\` pour chaque pixel d’un cercle.

Calculez-en un huitième (un octant), en pixels (i, j) comptés à partir du centre. Partez de (0, radius). Pour chaque i, prenez le j le plus proche du cercle idéal, et continuez tant que i ≤ j. Les sept autres octants s’en déduisent par symétrie.

Utilisez la méthode de Bresenham, celle du point milieu ou une racine carrée : elles donnent les mêmes pixels. Vous pouvez tracer deux fois le même pixel. Un rayon nul donne le centre seul.`,
  },
  hints: [
    {
      en: 'Each (i, j) gives eight pixels: (cx ± i, cy ± j) and (cx ± j, cy ± i). Write a function that plots all eight.',
      fr: 'Chaque couple (i, j) donne huit pixels : (cx ± i, cy ± j) et (cx ± j, cy ± i). Écrivez une fonction qui les trace tous.',
    },
    {
      en: 'On the ideal circle, i² + j² = radius². From one i to the next, j stays the same or goes down by 1.',
      fr: 'Sur le cercle idéal, i² + j² = radius². D’un i au suivant, j ne change pas ou diminue de 1.',
    },
    {
      en: 'Bresenham starts with d = 3 − 2·radius. After plotting: if d < 0, add 4i + 6 to d; if not, add 4(i − j) + 10, then lower j. Only then raise i.',
      fr: 'Bresenham part de d = 3 − 2·radius. Après le tracé : si d < 0, ajoutez 4i + 6 à d ; sinon, ajoutez 4(i − j) + 10, puis diminuez j. Augmentez i en dernier.',
    },
  ],
  starter: starter(CALL, TO_DO, 'let i = 0;', 'let j = radius;', 'plot(cx + i, cy + j);'),
  model: `export function ${CALL} {
  let i = 0;
  let j = radius;
  let d = 3 - 2 * radius;
  while (i <= j) {
    for (const [a, b] of [[i, j], [j, i]]) {
      plot(cx + a, cy + b);
      plot(cx - a, cy + b);
      plot(cx + a, cy - b);
      plot(cx - a, cy - b);
    }
    if (d < 0) {
      d += 4 * i + 6;
    } else {
      d += 4 * (i - j) + 10;
      j -= 1;
    }
    i += 1;
  }
}
`,
  python: {
    starter: pythonStarter(CALL, TO_DO, 'i, j = 0, radius', 'plot(cx + i, cy + j)'),
    model: `def ${CALL}:
    i, j = 0, radius
    d = 3 - 2 * radius
    while i <= j:
        for a, b in [(i, j), (j, i)]:
            plot(cx + a, cy + b)
            plot(cx - a, cy + b)
            plot(cx + a, cy - b)
            plot(cx - a, cy - b)
        if d < 0:
            d += 4 * i + 6
        else:
            d += 4 * (i - j) + 10
            j -= 1
        i += 1
`,
  },
  call: CALL,
  grid: ({ cx, cy, radius }) => ({ width: cx + radius + 3, height: cy + radius + 2, outside: 'ignore' }),
  cases: [2, 3, 4, 5, 6, 7, 8, 10, 1, 0, 20, 33].map(around),
  randomCount: 4,
  randomCase(random) {
    const radius = random.integer(9, 15);
    return { cx: radius + random.integer(1, 5), cy: radius + random.integer(1, 3), radius };
  },
  diagnose(first, all) {
    const late = lateUpdate(first, all);
    const shape = late ? undefined : shapeFault(first, all);
    const cause = late ?? wrongRow(first, all);
    if (shape || !cause) return shape;
    const where = firstStray(first);
    return { en: `${cause.en} ${where.en}`, fr: `${cause.fr} ${where.fr}` };
  },
});
