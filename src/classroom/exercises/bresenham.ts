import type { Attempt } from '../grading/exercise.ts';
import type { Advice, Bilingual } from '../grading/wording.ts';
import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { hasValues, NO_VALUES, rightValues, THRESHOLDS, walk } from './decisions.ts';
import { ends, FIRST_PIXEL_MISSING, LAST_PIXEL_MISSING, type LineCase } from './line-ends.ts';
import { draws, early, everyPixel, isDrawn, likelyMistake, swappedAxes } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

const CALL = 'bresenham(x0, y0, x1, y1, plot)';
const TO_DO = {
  en: 'Add the variable d, and let it decide when y changes.',
  fr: 'Ajoutez la variable d, qui décide quand y change.',
};

const source = (stays: string) => `export function ${CALL} {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const decisions = [];
  let d = 2 * dy - dx;
  let y = y0;
  plot(x0, y0);
  for (let x = x0 + 1; x <= x1; x++) {
    decisions.push(d);
    if (${stays}) {
      d += 2 * dy;
    } else {
      y += 1;
      d += 2 * dy - 2 * dx;
    }
    plot(x, y);
  }
  return decisions;
}
`;

function hasPixels({ input, yours }: Attempt<LineCase>, threshold: number): boolean {
  const columns = walk(input, threshold);
  return everyPixel(yours, (x, y) => isDrawn(yours, x, y) === (columns[x - input.x0]?.y === y));
}

const RECORDED_LATE = { en: 'Record d before you change it.', fr: 'Notez d avant de le modifier.' };
const OTHER_START = {
  en: 'Other books start their error elsewhere: follow the statement.',
  fr: 'D’autres cours font partir l’erreur d’une autre valeur : suivez l’énoncé.',
};

/** Some books count the error the other way. Their list starts with −d, or with the next one if it is recorded late. */
function signFault(input: LineCase, values: unknown[]): Bilingual | undefined {
  const right = walk(input, 0).map(({ d }) => d);
  const isLate = values.length > 1 && values.every((value, step) => value === -right[step + 1]);
  if (!isLate && (right[0] === 0 || values[0] !== -right[0])) return undefined;
  const [wanted, found] = [right, values].map((list) => list.slice(0, 3).join(', ').slice(0, 40));
  return {
    en: `Your d has the opposite sign: your list starts with ${found}, and should start with ${wanted}. Here d starts at 2·dy − dx, and y changes when d is positive.`,
    fr: `Votre d est de signe opposé : votre liste commence par ${found} au lieu de ${wanted}. Ici, d vaut 2·dy − dx au départ, et y change quand d est positif.`,
  };
}

function listFault(attempt: Attempt<LineCase>): Advice | undefined {
  const { input, yours } = attempt;
  if (THRESHOLDS.some((threshold) => hasValues(attempt, threshold))) return undefined;
  if (!Array.isArray(yours.value) || yours.value.length === 0) return NO_VALUES;
  const sign = signFault(input, yours.value);
  if (sign) return sign;
  const threshold = rightValues(attempt, 1) > rightValues(attempt, 0) ? 1 : 0;
  const [columns, step] = [walk(input, threshold), rightValues(attempt, threshold)];
  if (step === yours.value.length || step === columns.length) {
    const [wanted, found] = [columns.length - 1, yours.value.length];
    return {
      en: `There is one value of d for each step, so ${wanted} here. Your list has ${found}.`,
      fr: `Il y a une valeur de d par pas, soit ${wanted} ici. Votre liste en contient ${found}.`,
    };
  }
  const [wanted, found] = [columns[step].d, String(yours.value[step]).slice(0, 20)];
  if (step === 0) {
    const cause = yours.value[0] === columns[1]?.d ? RECORDED_LATE : OTHER_START;
    return {
      en: `The first value of d must be 2·dy − dx, which is ${wanted} here, and yours is ${found}. ${cause.en}`,
      fr: `La première valeur de d doit être 2·dy − dx, soit ${wanted} ici, et la vôtre est ${found}. ${cause.fr}`,
    };
  }
  const before = columns[step - 1].d;
  const [moved, gain] = before < threshold ? [false, '2·dy'] : [true, '2·dy − 2·dx'];
  return {
    en: `After d = ${before}, y ${moved ? 'goes up by 1' : 'stays the same'} and d gains ${gain}, which makes ${wanted}. Your next value is ${found}.`,
    fr: `Après d = ${before}, y ${moved ? 'augmente de 1' : 'ne change pas'} et on ajoute ${gain} à d, ce qui donne ${wanted}. Votre valeur suivante est ${found}.`,
  };
}

const pixelFault = likelyMistake<LineCase>([
  {
    when: early(
      ({ input, missing, extra }) => extra.length === 0 && missing.length === 1 && missing[0][0] === input.x1,
    ),
    ...LAST_PIXEL_MISSING,
  },
  {
    when: early(
      ({ input, missing, extra }) => extra.length === 0 && missing.length === 1 && missing[0][0] === input.x0,
    ),
    ...FIRST_PIXEL_MISSING,
  },
  {
    when: draws((x, y, { input }) => y === input.y0 && x >= input.x0 && x <= input.x1),
    en: 'y never changes. At each step, test d to know whether y goes up by 1, then update d.',
    fr: 'y ne change jamais. À chaque pas, testez d pour savoir si y augmente de 1, puis mettez d à jour.',
  },
  swappedAxes(),
]);

/** Bresenham's line in the first octant. Its decision values show that the pixels came from the algorithm itself. */
export const bresenham = defineInBothSyntaxes<LineCase>({
  id: 'bresenham',
  title: { en: 'Bresenham’s line', fr: 'Le segment de Bresenham' },
  statement: paragraphs(
    {
      en: `Write \`${CALL}\`, which draws a line with whole numbers only, both ends included. With dx = x1 − x0 and dy = y1 − y0, you may rely on 0 ≤ dy ≤ dx.`,
      fr: `Écrivez \`${CALL}\`, qui trace un segment, extrémités comprises, en ne calculant que sur des entiers. Avec dx = x1 − x0 et dy = y1 − y0, on a toujours 0 ≤ dy ≤ dx.`,
    },
    {
      en: 'A decision variable d starts at 2·dy − dx. At each step, x goes up by 1. If d is negative, y stays the same and d gains 2·dy. If d is positive, y goes up by 1 and d gains 2·dy − 2·dx. Treat d = 0 as one or the other, always the same.',
      fr: 'Une variable de décision d vaut 2·dy − dx au départ. À chaque pas, x augmente de 1. Si d est négatif, y ne change pas et on ajoute 2·dy à d. Si d est positif, y augmente de 1 et on ajoute 2·dy − 2·dx à d. Rangez d = 0 dans l’un ou l’autre cas, toujours le même.',
    },
    {
      en: 'Call `plot(x, y)` for each pixel, and return the array of the values of d that you tested, one for each step. From (0, 0) to (5, 2), it is `[-1, 3, -3, 1, -5]`.',
      fr: 'Appelez `plot(x, y)` pour chaque pixel, et renvoyez le tableau des valeurs de d que vous avez testées, une par pas. De (0, 0) à (5, 2), c’est `[-1, 3, -3, 1, -5]`.',
      python: {
        en: 'Call `plot(x, y)` for each pixel, and return the list of the values of d that you tested, one for each step. From (0, 0) to (5, 2), it is `[-1, 3, -3, 1, -5]`.',
        fr: 'Appelez `plot(x, y)` pour chaque pixel, et renvoyez la liste des valeurs de d que vous avez testées, une par pas. De (0, 0) à (5, 2), c’est `[-1, 3, -3, 1, -5]`.',
      },
    },
  ),
  hints: [
    {
      en: 'Work the example on paper first, in a table of x, y and d. The sign of d tells which of two pixels is nearer to the ideal line.',
      fr: 'Déroulez d’abord l’exemple sur papier, dans un tableau de x, y et d. Le signe de d indique lequel de deux pixels est le plus proche du segment idéal.',
    },
    {
      en: 'Declare d before the loop. In the loop, keep this order: record d, test it and update it, then plot.',
      fr: 'Déclarez d avant la boucle. Dans la boucle, respectez cet ordre : noter d, le tester et le mettre à jour, puis tracer.',
      python: {
        en: 'Give d its first value before the loop. In the loop, keep this order: record d, test it and update it, then plot.',
        fr: 'Initialisez d avant la boucle. Dans la boucle, respectez cet ordre : noter d, le tester et le mettre à jour, puis tracer.',
      },
    },
    {
      en: 'After `decisions.push(d)`, write `if (d < 0) { d += 2 * dy; } else { … }`. The second branch changes both y and d.',
      fr: 'Après `decisions.push(d)`, écrivez `if (d < 0) { d += 2 * dy; } else { … }`. La seconde branche modifie à la fois y et d.',
      python: {
        en: 'After `decisions.append(d)`, write `if d < 0:` and, under it, `d += 2 * dy`. The `else` branch changes both y and d.',
        fr: 'Après `decisions.append(d)`, écrivez `if d < 0:` et, en dessous, `d += 2 * dy`. La branche `else` modifie à la fois y et d.',
      },
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'const decisions = [];',
    'let y = y0;',
    'plot(x0, y0);',
    'for (let x = x0 + 1; x <= x1; x++) {',
    '  plot(x, y);',
    '}',
    'return decisions;',
  ),
  model: source('d < 0'),
  otherModels: [source('d <= 0')],
  python: {
    starter: pythonStarter(
      CALL,
      TO_DO,
      'decisions = []',
      'y = y0',
      'plot(x0, y0)',
      'for x in range(x0 + 1, x1 + 1):',
      '    plot(x, y)',
      'return decisions',
    ),
    model: `def ${CALL}:
    dx, dy = x1 - x0, y1 - y0
    decisions = []
    d = 2 * dy - dx
    y = y0
    plot(x0, y0)
    for x in range(x0 + 1, x1 + 1):
        decisions.append(d)
        if d < 0:
            d += 2 * dy
        else:
            y += 1
            d += 2 * dy - 2 * dx
        plot(x, y)
    return decisions
`,
  },
  call: CALL,
  grid: ({ x1, y1 }) => ({ width: Math.max(x1, 6) + 3, height: Math.max(y1, 3) + 3, outside: 'ignore' }),
  cases: [
    ends(0, 0, 5, 2),
    ends(1, 2, 8, 5),
    ends(2, 1, 7, 5),
    ends(1, 2, 6, 2),
    ends(1, 1, 5, 5),
    ends(0, 0, 8, 5),
    ends(0, 0, 8, 3),
    ends(3, 2, 3, 2),
  ],
  randomCase(random, difficulty) {
    const [x, y, dx] = [random.integer(0, 4), random.integer(0, 3), random.integer(3, 8 + 12 * difficulty)];
    return ends(x, y, x + dx, y + random.integer(1, dx));
  },
  accept: (attempt) => THRESHOLDS.some((threshold) => hasPixels(attempt, threshold) && hasValues(attempt, threshold)),
  diagnose: (first, all) =>
    pixelFault(first, all) ??
    listFault(first) ?? {
      en: 'The values of d are right, but not the pixels. Each test of d chooses the y of the next pixel, not of the current one.',
      fr: 'Les valeurs de d sont justes, mais pas les pixels. Chaque test de d choisit le y du pixel suivant, et non celui du pixel courant.',
    },
});
