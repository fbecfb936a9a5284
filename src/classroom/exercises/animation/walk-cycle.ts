import { defineExercise } from '../../grading/define-exercise.ts';
import { generalMistake } from '../../grading/general-mistake.ts';
import { adviceFor } from '../../grading/wording.ts';
import { type Bitmap, bitmap, car, gridOver, meadow, mirrored, pixelOf, walker } from './art.ts';
import { DRAWS_TRANSPARENT, recognizing } from './mistakes.ts';
import { PICTURE_WORDS, reworded } from './reworded.ts';
import { PAINT, Screen } from './screen.ts';
import { halfEven } from './scrolling.ts';

interface Walk {
  sheet: Bitmap & { count: number; hold: number };
  /** Where the walker is at tick 0. It gains a pixel with each tick. */
  start: number;
  ticks: number;
  /** The row of the walker's top, if it is not the usual. */
  row?: number;
}

const [WIDTH, HEIGHT, TOP] = [28, 14, 3];

function walk(count: number, hold: number, start: number, ticks: number, poses = walker()): Walk {
  const { width, height } = poses[0];
  const sheet = bitmap(width * count, height, (x, y) => pixelOf(poses[Math.floor(x / width)], x % width, y));
  return { sheet: { ...sheet, count, hold }, start, ticks };
}

const MISTAKES = {
  frozen: {
    en: 'The walker slides along in the first pose. Work out the pose from `tick`, and read that part of the sheet.',
    fr: 'Le personnage glisse sans quitter sa première pose. Calculez la pose à partir de `tick`, puis lisez cette partie de la planche.',
  },
  transparent: DRAWS_TRANSPARENT,
  hurried: {
    en: 'The pose changes in every frame. Each must last `sheet.hold` frames: divide `tick` by it, and round down.',
    fr: 'La pose change à chaque image. Chacune doit durer `sheet.hold` images : divisez `tick` par ce nombre et arrondissez à l’entier inférieur.',
    python: {
      en: 'The pose changes in every frame. Each must last `sheet.hold` frames: use the quotient `tick // sheet.hold`.',
      fr: 'La pose change à chaque image. Chacune doit durer `sheet.hold` images : utilisez le quotient `tick // sheet.hold`.',
    },
  },
  endless: {
    en: 'After the last pose, you read past the end of the sheet’s row. Go back to pose 0 with `% sheet.count`.',
    fr: 'Après la dernière pose, vous lisez au-delà du bord de la planche. Revenez à la pose 0 avec `% sheet.count`.',
  },
  rounded: {
    en: 'The pose changes too early. Round down with `Math.floor`, not to the nearest.',
    fr: 'La pose change trop tôt. Arrondissez à l’entier inférieur avec `Math.floor`, et non au plus proche.',
    python: {
      en: 'The pose changes too early. Do not round to the nearest: take the quotient, with `//`.',
      fr: 'La pose change trop tôt. N’arrondissez pas au plus proche : prenez le quotient de la division euclidienne, avec `//`.',
    },
  },
  unrounded: {
    en: 'The pose is not a whole number, so you draw parts of two poses. After dividing `tick` by `sheet.hold`, round down with `Math.floor`.',
    fr: 'Le numéro de la pose n’est pas entier : vous dessinez donc des morceaux de deux poses. Après avoir divisé `tick` par `sheet.hold`, arrondissez à l’entier inférieur avec `Math.floor`.',
    python: {
      en: 'The pose is not a whole number, so you draw parts of two poses. Divide `tick` by `sheet.hold` with `//`, not with `/`.',
      fr: 'Le numéro de la pose n’est pas entier : vous dessinez donc des morceaux de deux poses. Divisez `tick` par `sheet.hold` avec `//`, et non avec `/`.',
    },
  },
  skipsLast: {
    en: 'The last pose never shows. `n % sheet.count` already goes from 0 to `sheet.count - 1`.',
    fr: 'La dernière pose n’apparaît jamais. `n % sheet.count` va déjà de 0 à `sheet.count - 1`.',
  },
  creeps: {
    en: 'You move along the sheet by one pixel for each pose. Pose n starts at column n × the width of a pose.',
    fr: 'Vous n’avancez que d’un pixel par pose dans la planche. La pose n commence à la colonne n × la largeur d’une pose.',
  },
  stride: {
    en: 'The rows are scrambled. To read the sheet, multiply y by `sheet.width`, not by the width of a pose.',
    fr: 'Les lignes sont mélangées. Pour lire la planche, multipliez y par `sheet.width`, et non par la largeur d’une pose.',
  },
};

function* rehearse(
  { sheet, start, ticks, row = TOP }: Walk,
  has: (mistake: keyof typeof MISTAKES) => boolean,
  round = Math.round,
) {
  const backdrop = meadow(WIDTH, HEIGHT);
  const width = sheet.width / sheet.count;
  for (let tick = 0; tick < ticks; tick++) {
    const elapsed = has('hurried') ? tick : tick / sheet.hold;
    const turn = has('unrounded') ? elapsed : has('rounded') ? round(elapsed) : Math.floor(elapsed);
    const pose = has('endless') ? turn : turn % (has('skipsLast') ? sheet.count - 1 : sheet.count);
    const offset = has('frozen') ? 0 : pose * (has('creeps') ? 1 : width);
    yield new Screen(backdrop).fill(start + tick, row, { width, height: sheet.height }, (x, y) => {
      const color = sheet.pixels[y * (has('stride') ? width : sheet.width) + offset + x];
      return has('transparent') ? color : (color ?? undefined);
    });
  }
}

const recognize = {
  javascript: recognizing<Walk, keyof typeof MISTAKES>(MISTAKES, rehearse),
  python: recognizing(MISTAKES, (input: Walk, has) => rehearse(input, has, halfEven)),
};

const drawing = (before: string, column: string) => `export function drawWalker(sheet, tick, left, top, plot) {
  const poseWidth = sheet.width / sheet.count;
  ${before}
  for (let y = 0; y < sheet.height; y++) {
    for (let x = 0; x < poseWidth; x++) {
      const color = sheet.pixels[y * sheet.width + ${column}];
      if (color !== null) plot(left + x, top + y, color);
    }
  }
}
`;

const STATEMENT = {
  en: `The picture \`sheet\` holds \`sheet.count\` poses of a walker, side by side and all of the same width. Its pixel (x, y) is \`sheet.pixels[y * sheet.width + x]\`, which is \`null\` where it is transparent.

Write \`drawWalker(sheet, tick, left, top, plot)\`. It draws the pose for frame number \`tick\` with \`plot(x, y, color)\`, top left corner at (left, top). The erasing is done for you.

\`tick\` counts from 0. Each pose lasts \`sheet.hold\` frames, and after the last comes the first again. With 3 poses and a hold of 2, the poses are 0, 0, 1, 1, 2, 2, 0, 0…`,
  fr: `La planche \`sheet\` contient \`sheet.count\` poses d’un personnage, côte à côte et toutes de même largeur. Son pixel (x, y) est \`sheet.pixels[y * sheet.width + x]\`, qui vaut \`null\` s’il est transparent.

Écrivez \`drawWalker(sheet, tick, left, top, plot)\`. Cette fonction dessine avec \`plot(x, y, color)\` la pose de l’image numéro \`tick\`, coin supérieur gauche en (left, top). L’effacement est fait pour vous.

\`tick\` commence à 0. Chaque pose dure \`sheet.hold\` images et, après la dernière, on revient à la première. Avec 3 poses qui durent 2 images, on obtient 0, 0, 1, 1, 2, 2, 0, 0…`,
};

const HINTS = [
  {
    en: 'Ask two questions: which pose is it at this tick, and at which column of the sheet does that pose start?',
    fr: 'Posez-vous deux questions : quelle pose faut-il à cet instant, et à quelle colonne de la planche commence-t-elle ?',
  },
  {
    en: '`Math.floor(tick / sheet.hold)` counts the poses that are over. The remainder, `%`, makes a count go round in a loop.',
    fr: '`Math.floor(tick / sheet.hold)` compte les poses déjà terminées. Le reste de la division, `%`, fait tourner un compteur en boucle.',
  },
  {
    en: 'The pose is `Math.floor(tick / sheet.hold) % sheet.count`. Read the sheet at column `pose * poseWidth + x`.',
    fr: 'La pose est `Math.floor(tick / sheet.hold) % sheet.count`. Lisez la planche à la colonne `pose * poseWidth + x`.',
  },
];

const pythonDrawing = (before: string, column: string) => `def draw_walker(sheet, tick, left, top, plot):
    pose_width = sheet.width // sheet.count
    ${before}
    for y in range(sheet.height):
        for x in range(pose_width):
            color = sheet.pixels[y * sheet.width + ${column}]
            if color is not None:
                plot(left + x, top + y, color)
`;

/** @internal Choosing a pose from the time, and cutting it out of a sheet. */
export const walkCycle = defineExercise<Walk>({
  id: 'walk-cycle',
  title: { en: 'A walk cycle', fr: 'Un cycle de marche' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: drawing('// This always draws pose 0. Choose the pose from tick.', 'x'),
    fr: drawing('// Ce code dessine toujours la pose 0. Choisissez la pose selon tick.', 'x'),
  },
  model: drawing('const pose = Math.floor(tick / sheet.hold) % sheet.count;', 'pose * poseWidth + x'),
  python: {
    statement: reworded(STATEMENT, { ...PICTURE_WORDS, drawWalker: 'draw_walker' }),
    hints: HINTS.map((hint) =>
      reworded(hint, {
        'Math.floor(tick / sheet.hold) %': '(tick // sheet.hold) %',
        'Math.floor(tick / sheet.hold)': 'tick // sheet.hold',
        poseWidth: 'pose_width',
      }),
    ),
    starter: {
      en: pythonDrawing('# This always draws pose 0. Choose the pose from tick.', 'x'),
      fr: pythonDrawing('# Ce code dessine toujours la pose 0. Choisissez la pose selon tick.', 'x'),
    },
    model: pythonDrawing('pose = (tick // sheet.hold) % sheet.count', 'pose * pose_width + x'),
  },
  call: 'drawWalker(sheet, tick, left, top, plot)',
  driver: `${PAINT}
const under = [];
const remember = function plot(x, y, color) {
  const before = Number.isInteger(x) && Number.isInteger(y) ? read(x, y) : -1;
  if (before >= 0) under.push(before, y, x);
  paint(x, y, color);
};
const top = typeof row === 'undefined' ? ${TOP} : row;
for (let tick = 0; tick < ticks; tick++) {
  while (under.length > 0) paint(under.pop(), under.pop(), under.pop());
  drawWalker(sheet, tick, start + tick, top, remember);
  show();
}`,
  grid: () => gridOver(meadow(WIDTH, HEIGHT)),
  cases: [
    walk(4, 1, 7, 4),
    walk(4, 2, 7, 7),
    walk(2, 1, 8, 5),
    walk(3, 3, 6, 11),
    walk(4, 2, 2, 20),
    walk(1, 2, 4, 3),
    { ...walk(2, 2, 4, 5, [car(), mirrored(car())]), row: 9 },
  ],
  randomCount: 2,
  randomCase: (random) => walk(random.integer(2, 4), random.integer(1, 4), random.integer(0, 10), 10),
  failedArguments: ({ input: { start, row = TOP }, frame }) => ({ tick: frame, left: start + frame, top: row }),
  diagnoseIndex: () => ({
    en: 'Do you read past the last pose? `% sheet.count` goes back to pose 0, and a pose is `sheet.width // sheet.count` wide.',
    fr: 'Lisez-vous au-delà de la dernière pose ? `% sheet.count` ramène à la pose 0, et une pose a pour largeur `sheet.width // sheet.count`.',
  }),
  diagnose(first, all) {
    const { syntax = 'javascript' } = all;
    const cause = adviceFor(recognize[syntax](first, all) ?? generalMistake(first), syntax);
    const [tick, { count, hold }] = [first.frame, first.input.sheet];
    const values = `\`tick\` = ${tick}, \`sheet.hold\` = ${hold}, \`sheet.count\` = ${count}`;
    const pose = Math.floor(tick / hold) % count;
    return {
      en: `${cause.en} With ${values}, the pose is number ${pose}.`,
      fr: `${cause.fr} Avec ${values}, la pose est la numéro ${pose}.`,
    };
  },
});
