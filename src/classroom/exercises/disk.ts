import { defineExercise } from '../grading/define-exercise.ts';
import { draws, early, forgottenCenter, likelyMistake, only, swappedAxes } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

type Disk = Record<'cx' | 'cy' | 'radius', number>;

const CALL = 'disk(cx, cy, radius, plot)';
const at = (cx: number, cy: number, radius: number): Disk => ({ cx, cy, radius });
const drawsWhere = (test: (dx: number, dy: number, radius: number) => boolean) =>
  draws<Disk>((x, y, { input }) => test(x - input.cx, y - input.cy, input.radius));

const SQUARE_COMMENT = {
  en: 'This draws a square. Keep only the pixels of the disk.',
  fr: 'Ceci trace un carré. Ne gardez que les pixels du disque.',
};

const SHARED_HINTS = [
  {
    en: 'The disk fits in a square. Visit each pixel of that square, and ask whether it is near enough to the centre.',
    fr: 'Le disque tient dans un carré. Parcourez les pixels de ce carré, et demandez-vous pour chacun s’il est assez près du centre.',
  },
  {
    en: 'Let dx and dy each go from −radius to radius, included. The pixel is then (cx + dx, cy + dy).',
    fr: 'Faites varier dx et dy de −radius à radius inclus. Le pixel est alors (cx + dx, cy + dy).',
  },
];

/** The Euclidean disk. */
export const disk = defineExercise<Disk>({
  id: 'disk',
  title: { en: 'A disk', fr: 'Un disque' },
  statement: {
    en: `Write \`${CALL}\`. It calls \`plot(x, y)\` for each pixel whose distance from the centre (cx, cy) is at most \`radius\`.

By Pythagoras, these are the pixels where (x − cx)² + (y − cy)² ≤ radius². A radius of 0 gives one pixel, a radius of 1 gives five, and a radius of 2 gives thirteen.`,
    fr: `Écrivez \`${CALL}\`. Cette fonction appelle \`plot(x, y)\` pour chaque pixel dont la distance au centre (cx, cy) est inférieure ou égale au rayon \`radius\`.

D’après le théorème de Pythagore, ce sont les pixels tels que (x − cx)² + (y − cy)² ≤ radius². Un rayon de 0 donne un pixel, un rayon de 1 en donne cinq, et un rayon de 2, treize.`,
  },
  hints: [
    ...SHARED_HINTS,
    {
      en: 'The test is `dx * dx + dy * dy <= radius * radius`. In JavaScript, `dx ^ 2` is not a square.',
      fr: 'Le test est `dx * dx + dy * dy <= radius * radius`. En JavaScript, `dx ^ 2` n’est pas un carré.',
    },
  ],
  starter: starter(
    CALL,
    SQUARE_COMMENT,
    'for (let dy = -radius; dy <= radius; dy++) {',
    '  for (let dx = -radius; dx <= radius; dx++) {',
    '    plot(cx + dx, cy + dy);',
    '  }',
    '}',
  ),
  model: `export function ${CALL} {
  for (let dy = -radius; dy <= radius; dy++) {
    for (let dx = -radius; dx <= radius; dx++) {
      if (dx * dx + dy * dy <= radius * radius) plot(cx + dx, cy + dy);
    }
  }
}
`,
  python: {
    hints: [
      ...SHARED_HINTS,
      {
        en: 'The test is `dx ** 2 + dy ** 2 <= radius ** 2`. In Python, `dx ^ 2` is not a square.',
        fr: 'Le test est `dx ** 2 + dy ** 2 <= radius ** 2`. En Python, `dx ^ 2` n’est pas un carré.',
      },
    ],
    starter: pythonStarter(
      CALL,
      SQUARE_COMMENT,
      'for dy in range(-radius, radius + 1):',
      '    for dx in range(-radius, radius + 1):',
      '        plot(cx + dx, cy + dy)',
    ),
    model: `def ${CALL}:
    for dy in range(-radius, radius + 1):
        for dx in range(-radius, radius + 1):
            if dx ** 2 + dy ** 2 <= radius ** 2:
                plot(cx + dx, cy + dy)
`,
  },
  call: CALL,
  grid: ({ cx, cy, radius }) => ({ width: cx + radius + 3, height: cy + radius + 3, outside: 'ignore' }),
  cases: [at(4, 3, 2), at(5, 4, 3), at(3, 2, 1), at(7, 6, 5), at(3, 2, 0), at(12, 11, 10)],
  randomCount: 6,
  randomCase(random, difficulty) {
    const radius = random.integer(2, 5 + 6 * difficulty);
    return at(radius + random.integer(1, 6), radius + random.integer(1, 3), radius);
  },
  diagnose: likelyMistake<Disk>([
    {
      when: only(({ radius }) => radius === 0),
      en: 'Only the radius of 0 fails. That disk has one pixel: its centre.',
      fr: 'Seul le rayon nul échoue. Ce disque a un pixel : son centre.',
    },
    {
      when: drawsWhere((dx, dy, radius) => Math.max(Math.abs(dx), Math.abs(dy)) <= radius),
      en: 'This is the whole square. Plot a pixel only if it is near enough to the centre.',
      fr: 'C’est le carré tout entier. N’allumez un pixel que s’il est assez près du centre.',
    },
    {
      when: drawsWhere((dx, dy, radius) => dx * dx + dy * dy < radius * radius),
      en: 'The pixels exactly one radius away are missing. They belong to the disk: use `<=`.',
      fr: 'Il manque les pixels situés exactement à un rayon du centre. Ils font partie du disque : utilisez `<=`.',
    },
    {
      when: drawsWhere((dx, dy, radius) => dx * dx + dy * dy <= radius),
      en: 'The disk is too small: you compare the square of the distance with the radius. Square the radius too.',
      fr: 'Le disque est trop petit : vous comparez le carré de la distance au rayon. Élevez aussi le rayon au carré.',
    },
    {
      when: drawsWhere(
        (dx, dy, radius) => Math.max(Math.abs(dx), Math.abs(dy)) <= radius && (dx ^ 2) + (dy ^ 2) <= (radius ^ 2),
      ),
      en: 'In JavaScript, `^` is not a power. For a square, write `dx * dx`.',
      fr: 'En JavaScript, `^` n’est pas une puissance. Pour un carré, écrivez `dx * dx`.',
      python: {
        en: 'In Python, `^` is not a power. For a square, write `dx ** 2`.',
        fr: 'En Python, `^` n’est pas une puissance. Pour un carré, écrivez `dx ** 2`.',
      },
    },
    {
      when: drawsWhere((dx, dy, radius) => Math.abs(dx) + Math.abs(dy) <= radius),
      en: 'This is a diamond. The distance is not |dx| + |dy|: add the squares, as Pythagoras does.',
      fr: 'C’est un losange. La distance n’est pas |dx| + |dy| : additionnez les carrés, comme dans le théorème de Pythagore.',
    },
    {
      when: early(
        ({ input: { cx, cy, radius }, missing, extra }) =>
          extra.length === 0 && missing.every(([x, y]) => x === cx + radius || y === cy + radius),
      ),
      en: 'The last pixel is missing on the right or at the bottom. Your loops must reach the radius: use `<=`.',
      fr: 'Il manque le dernier pixel à droite ou en bas. Vos boucles doivent atteindre le rayon : utilisez `<=`.',
      python: {
        en: 'The last pixel is missing on the right or at the bottom. `range` leaves out its end: go to `radius + 1`.',
        fr: 'Il manque le dernier pixel à droite ou en bas. `range` exclut sa borne de fin : allez jusqu’à `radius + 1`.',
      },
    },
    forgottenCenter(),
    swappedAxes(),
  ]),
});
