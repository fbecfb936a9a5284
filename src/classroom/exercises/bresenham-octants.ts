import type { Attempt } from '../grading/exercise.ts';
import type { Advice } from '../grading/wording.ts';
import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { hasValues, NO_VALUES, THRESHOLDS, walk } from './decisions.ts';
import { ends, FIRST_PIXEL_MISSING, isPoint, isSteep, LAST_PIXEL_MISSING, type LineCase } from './line-ends.ts';
import { draws, early, everyPixel, isDrawn, likelyMistake, only } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

const CALL = 'bresenhamOctants(x0, y0, x1, y1, plot)';
const PYTHON_CALL = 'bresenham_octants(x0, y0, x1, y1, plot)';
const TO_DO = {
  en: 'This works in the first octant. Make it work in all eight.',
  fr: 'Ceci fonctionne dans le premier octant. Étendez-le aux huit.',
};

const source = (stays: string) => `export function ${CALL} {
  const width = Math.abs(x1 - x0);
  const height = Math.abs(y1 - y0);
  const stepX = Math.sign(x1 - x0);
  const stepY = Math.sign(y1 - y0);
  const long = Math.max(width, height);
  const short = Math.min(width, height);
  const decisions = [];
  let d = 2 * short - long;
  let x = x0;
  let y = y0;
  plot(x, y);
  for (let i = 0; i < long; i++) {
    decisions.push(d);
    if (${stays}) {
      if (width > height) x += stepX;
      else y += stepY;
      d += 2 * short;
    } else {
      x += stepX;
      y += stepY;
      d += 2 * short - 2 * long;
    }
    plot(x, y);
  }
  return decisions;
}
`;

/** The line's mirror image in the first octant, which has the same values of d. */
function folded({ x0, y0, x1, y1 }: LineCase): LineCase {
  const sides = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
  return ends(0, 0, Math.max(...sides), Math.min(...sides));
}

/** Drawn from its other end, a line has the pixels of the other threshold. So pixels and values may differ on that. */
function hasPixels({ input, yours }: Attempt<LineCase>): boolean {
  const [signX, signY] = [input.x1 < input.x0 ? -1 : 1, input.y1 < input.y0 ? -1 : 1];
  return THRESHOLDS.some((threshold) => {
    const columns = walk(folded(input), threshold);
    return everyPixel(yours, (x, y) => {
      const [i, j] = [signX * (x - input.x0), signY * (y - input.y0)];
      return isDrawn(yours, x, y) === (isSteep(input) ? columns[j]?.y === i : columns[i]?.y === j);
    });
  });
}

const hasDecisions = (attempt: Attempt<LineCase>) =>
  THRESHOLDS.some((threshold) => hasValues({ ...attempt, input: folded(attempt.input) }, threshold));

function listFault({ input, yours: { value } }: Attempt<LineCase>): Advice {
  if (!Array.isArray(value) || value.length === 0) return NO_VALUES;
  const { x1: long, y1: short } = folded(input);
  const wanted = walk(folded(input), 0)
    .slice(0, -1)
    .map(({ d }) => d)
    .join(', ');
  return {
    en: `The pixels are right, but not the values of d. Here \`long\` is ${long} and \`short\` is ${short}, which gives \`[${wanted}]\`. Record d before you change it, once for each step.`,
    fr: `Les pixels sont justes, mais pas les valeurs de d. Ici, \`long\` vaut ${long} et \`short\` vaut ${short}, ce qui donne \`[${wanted}]\`. Notez d avant de le modifier, une fois par pas.`,
  };
}

/** One end is missing, and nothing else is wrong but perhaps a tie. */
const lacksEnd = (end: (input: LineCase) => [number, number]) =>
  early<LineCase>(({ input, yours, expected }) => !isDrawn(yours, ...end(input)) && yours.plots === expected.plots - 1);

const pixelFault = likelyMistake<LineCase>([
  {
    when: only(isPoint),
    en: 'Only the line of a single pixel fails. It has no step: plot that pixel, and return no value of d.',
    fr: 'Seul le segment réduit à un pixel échoue. Il n’a aucun pas : tracez ce pixel, et ne renvoyez aucune valeur de d.',
  },
  { when: lacksEnd(({ x1, y1 }) => [x1, y1]), ...LAST_PIXEL_MISSING },
  { when: lacksEnd(({ x0, y0 }) => [x0, y0]), ...FIRST_PIXEL_MISSING },
  {
    when: ([{ input }], passed) =>
      passed.length > 0 && input.y1 < input.y0 && !passed.some((each) => each.input.y1 < each.input.y0),
    en: 'Lines that go up fail. Take the absolute value of y1 − y0, and let y move by −1 when y1 < y0.',
    fr: 'Les segments qui montent échouent. Prenez la valeur absolue de y1 − y0, et faites varier y de −1 quand y1 < y0.',
  },
  {
    when: ([{ input }], passed) =>
      passed.length > 0 && input.x1 < input.x0 && !passed.some((each) => each.input.x1 < each.input.x0),
    en: 'Lines that go left fail. Take the absolute value of x1 − x0, and let x move by −1 when x1 < x0.',
    fr: 'Les segments qui vont vers la gauche échouent. Prenez la valeur absolue de x1 − x0, et faites varier x de −1 quand x1 < x0.',
  },
  {
    when: (failed, passed) =>
      only(isSteep)(failed, passed) &&
      draws<LineCase>((x, y, { expected }) => isDrawn(expected, y, x))([failed[0]], []),
    en: 'Steep lines are mirrored in the diagonal. If you swap x and y to work them out, swap them back when you plot.',
    fr: 'Les segments de forte pente sont réfléchis par rapport à la diagonale. Si vous échangez x et y pour le calcul, rétablissez-les au moment de tracer.',
  },
  {
    when: ([{ input }], passed) => isSteep(input) && passed.length > 0,
    en: 'Gentle slopes work, but not steep lines. There, y moves at every step, and d decides whether x moves too.',
    fr: 'Les pentes douces sont justes, mais pas les fortes pentes. Pour celles-ci, y avance à chaque pas, et d décide si x avance aussi.',
  },
  {
    when: ([first]) => !hasDecisions(first),
    en: 'Check d first. It starts at 2·short − long. It gains 2·short on a straight step, and 2·short − 2·long on a diagonal one.',
    fr: 'Vérifiez d’abord d. Il vaut 2·short − long au départ. On lui ajoute 2·short pour un pas droit, et 2·short − 2·long pour un pas en diagonale.',
  },
]);

/** Bresenham's line in any direction. */
export const bresenhamOctants = defineInBothSyntaxes<LineCase>({
  id: 'bresenham-octants',
  title: { en: 'Bresenham in all directions', fr: 'Bresenham dans les huit octants' },
  statement: {
    en: `Write \`${CALL}\`, which draws a line in any direction, with whole numbers only. Call \`plot(x, y)\` for each pixel, both ends included.

Of |x1 − x0| and |y1 − y0|, call the larger one \`long\`, and the other \`short\`. The line takes \`long\` steps from (x0, y0), and d starts at 2·short − long.

If d is negative, step along the longer axis only, and add 2·short to d. If d is positive, step along both axes, and add 2·short − 2·long. Treat d = 0 as one or the other, always the same.

Return the values of d that you tested, one for each step. From (3, 6) to (1, 1), they are \`[-1, 3, -3, 1, -5]\`.`,
    fr: `Écrivez \`${CALL}\`, qui trace un segment de direction quelconque en ne calculant que sur des entiers. Appelez \`plot(x, y)\` pour chaque pixel, extrémités comprises.

Notons \`long\` le plus grand des nombres |x1 − x0| et |y1 − y0|, et \`short\` l’autre. Le nombre de pas à partir de (x0, y0) est \`long\`, et d vaut 2·short − long au départ.

Si d est négatif, n’avancez que selon l’axe le plus long, et ajoutez 2·short à d. Si d est positif, avancez selon les deux axes, et ajoutez 2·short − 2·long. Rangez d = 0 dans l’un ou l’autre cas, toujours le même.

Renvoyez les valeurs de d que vous avez testées, une par pas. De (3, 6) à (1, 1), ce sont \`[-1, 3, -3, 1, -5]\`.`,
  },
  hints: [
    {
      en: 'The eight octants are mirror images of the first, so d takes the same values in all of them. Only the moves of x and y differ.',
      fr: 'Les huit octants se déduisent du premier par symétrie : d y prend les mêmes valeurs. Seuls les déplacements de x et de y changent.',
    },
    {
      en: 'Before the loop, work out which way x moves, 1 or −1, and likewise for y. For the distances, use `Math.abs`.',
      fr: 'Avant la boucle, déterminez le sens dans lequel x avance, 1 ou −1, et de même pour y. Pour les distances, utilisez `Math.abs`.',
      python: {
        en: 'Before the loop, work out which way x moves, `step_x = 1 if x1 > x0 else -1`, and likewise for y. For the distances, use `abs`.',
        fr: 'Avant la boucle, déterminez le sens dans lequel x avance, `step_x = 1 if x1 > x0 else -1`, et de même pour y. Pour les distances, utilisez `abs`.',
      },
    },
    {
      en: 'A diagonal step always moves both x and y. A straight step moves x if the line is wider than it is tall, and y if not.',
      fr: 'Un pas en diagonale déplace toujours x et y. Un pas droit déplace x si le segment est plus large que haut, et y sinon.',
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'const long = x1 - x0;',
    'const short = y1 - y0;',
    'const decisions = [];',
    'let d = 2 * short - long;',
    'let x = x0;',
    'let y = y0;',
    'plot(x, y);',
    'for (let i = 0; i < long; i++) {',
    '  decisions.push(d);',
    '  if (d < 0) {',
    '    x += 1;',
    '    d += 2 * short;',
    '  } else {',
    '    x += 1;',
    '    y += 1;',
    '    d += 2 * short - 2 * long;',
    '  }',
    '  plot(x, y);',
    '}',
    'return decisions;',
  ),
  model: source('d < 0'),
  otherModels: [source('d <= 0')],
  python: {
    starter: pythonStarter(
      PYTHON_CALL,
      TO_DO,
      'long, short = x1 - x0, y1 - y0',
      'decisions = []',
      'd = 2 * short - long',
      'x, y = x0, y0',
      'plot(x, y)',
      'for _ in range(long):',
      '    decisions.append(d)',
      '    if d < 0:',
      '        x += 1',
      '        d += 2 * short',
      '    else:',
      '        x += 1',
      '        y += 1',
      '        d += 2 * short - 2 * long',
      '    plot(x, y)',
      'return decisions',
    ),
    model: `def ${PYTHON_CALL}:
    width, height = abs(x1 - x0), abs(y1 - y0)
    step_x = 1 if x1 > x0 else -1
    step_y = 1 if y1 > y0 else -1
    long, short = max(width, height), min(width, height)
    decisions = []
    d = 2 * short - long
    x, y = x0, y0
    plot(x, y)
    for _ in range(long):
        decisions.append(d)
        if d < 0:
            if width > height:
                x += step_x
            else:
                y += step_y
            d += 2 * short
        else:
            x += step_x
            y += step_y
            d += 2 * short - 2 * long
        plot(x, y)
    return decisions
`,
  },
  call: CALL,
  // A square, so that a line with x and y swapped still shows.
  grid({ x0, y0, x1, y1 }) {
    const side = Math.max(x0, y0, x1, y1) + 3;
    return { width: side, height: side, outside: 'ignore' };
  },
  cases: [
    ends(1, 2, 6, 4),
    ends(1, 4, 8, 1),
    ends(8, 1, 1, 3),
    ends(6, 5, 1, 2),
    ends(2, 1, 4, 6),
    ends(1, 8, 4, 1),
    ends(5, 1, 2, 6),
    ends(3, 6, 1, 1),
    ends(1, 2, 6, 2),
    ends(6, 3, 2, 3),
    ends(3, 1, 3, 5),
    ends(2, 5, 2, 1),
    ends(1, 1, 5, 5),
    ends(5, 1, 1, 5),
    ends(0, 0, 8, 3),
    ends(4, 9, 1, 1),
    ends(1, 1, 5, 4),
    ends(1, 1, 4, 5),
    ends(3, 3, 2, 3),
    ends(3, 3, 4, 3),
    ends(3, 3, 3, 2),
    ends(3, 3, 3, 4),
    ends(3, 2, 3, 2),
  ],
  randomCount: 8,
  randomCase: (random) =>
    ends(random.integer(0, 18), random.integer(0, 18), random.integer(0, 18), random.integer(0, 18)),
  accept: (attempt) => hasPixels(attempt) && hasDecisions(attempt),
  diagnose: (first, all) => (hasPixels(first) ? listFault(first) : pixelFault(first, all)),
});
