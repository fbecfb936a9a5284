import type { Attempt } from '../grading/exercise.ts';
import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { type Bucket, bucket, bucketGrid, CORNERS, randomBucket, SIDES, SPILLS, spreads } from './buckets.ts';
import { early, likelyMistake, pixelAt } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

const CALL = 'scanFill(x, y, width, height, read, paint)';
const PYTHON_CALL = 'scan_fill(x, y, width, height, read, paint)';
const TO_DO = {
  en: 'This paints the seed. Paint its whole run, then the runs that touch it.',
  fr: 'Ceci peint le germe. Peignez toute sa plage, puis celles qui la touchent.',
};

/** Lends `paint` to the answer, and counts its calls: they show that the fill went run by run. */
const DRIVER = `let runs = 0;
scanFill(x, y, width, height, read, function paint(left, right, row) {
  runs += 1;
  plot(left, row, color);
  for (let column = left + 1; column <= right; column++) plot(column, row, color);
});
return 'paint × ' + runs;`;

const spreadsBy = (steps: number[][]) => early<Bucket>((attempt) => spreads(attempt, steps));
const [RIGHT, LEFT, DOWN, UP] = SIDES;
const hasPicture = ({ missing, extra }: Attempt<Bucket>) => missing.length + extra.length === 0;

function leaksThroughCorner({ input: { x, y, rows, color }, expected, extra }: Attempt<Bucket>): boolean {
  const touches = ([i, j]: number[]) => CORNERS.some(([dx, dy]) => pixelAt(expected, i + dx, j + dy) === color);
  return extra.every(([i, j]) => rows[j][i] === rows[y][x]) && extra.some(touches);
}

/** The paint bucket, a run of pixels at a time. */
export const scanFill = defineInBothSyntaxes<Bucket>({
  id: 'scan-fill',
  title: { en: 'Scan fill', fr: 'Remplissage par balayage' },
  statement: {
    en: `Write a faster paint bucket, \`${CALL}\`. It fills the same region as flood fill: the pixels of the seed’s colour that can be reached from the seed (x, y), with no diagonal step.

A run is a piece of one row of that region, which goes as far as it can to the left and to the right. \`paint(left, right, y)\` paints row y from column \`left\` to column \`right\`, both included. Call it exactly once for each run, in any order.

\`read(x, y)\` gives the colour of a pixel, as one number. Stay inside the picture, which is \`width\` × \`height\` pixels. The paint never has the seed’s colour.`,
    fr: `Écrivez un « pot de peinture » plus rapide, \`${CALL}\`. Il remplit la même région que le remplissage par diffusion : les pixels de la couleur du germe (x, y) que l’on peut atteindre depuis lui, sans pas en diagonale.

Une plage est un morceau d’une ligne de cette région, prolongé autant que possible à gauche et à droite. \`paint(left, right, y)\` peint la ligne y de la colonne \`left\` à la colonne \`right\` incluses. Appelez cette fonction exactement une fois par plage, dans l’ordre de votre choix.

\`read(x, y)\` donne la couleur d’un pixel, sous la forme d’un seul nombre. Ne sortez pas de l’image, qui fait \`width\` × \`height\` pixels. La peinture n’a jamais la couleur du germe.`,
  },
  hints: [
    {
      en: 'Write a small function that tells whether a pixel is in the picture and has the old colour. With it, move left from the seed as far as you can, then right, and paint that run.',
      fr: 'Écrivez une petite fonction qui dit si un pixel est dans l’image et a l’ancienne couleur. Avec elle, allez le plus loin possible à gauche du germe, puis à droite, et peignez cette plage.',
    },
    {
      en: 'Keep a queue of seeds. After painting a run, look along the row above it and the row below it, from left to right. Add one seed for each run that you meet there.',
      fr: 'Tenez une file de germes. Après avoir peint une plage, parcourez la ligne du dessus et celle du dessous, de left à right. Ajoutez un germe pour chaque plage que vous y rencontrez.',
    },
    {
      en: 'A run can be reached from two sides, and so be in the queue twice. When you take a seed out, skip it if it no longer has the old colour.',
      fr: 'Une plage peut être atteinte par deux côtés, et donc figurer deux fois dans la file. Quand vous retirez un germe, ignorez-le s’il n’a plus l’ancienne couleur.',
    },
  ],
  starter: starter(CALL, TO_DO, 'const old = read(x, y);', 'paint(x, x, y);'),
  model: `export function ${CALL} {
  const old = read(x, y);
  const isOld = (i, j) => i >= 0 && i < width && j >= 0 && j < height && read(i, j) === old;
  const queue = [[x, y]];
  while (queue.length > 0) {
    const [i, j] = queue.shift();
    if (!isOld(i, j)) continue;
    let left = i;
    let right = i;
    while (isOld(left - 1, j)) left--;
    while (isOld(right + 1, j)) right++;
    paint(left, right, j);
    for (const row of [j - 1, j + 1]) {
      for (let column = left; column <= right; column++) {
        if (isOld(column, row) && (column === left || !isOld(column - 1, row))) queue.push([column, row]);
      }
    }
  }
}
`,
  python: {
    starter: importing(
      'from collections import deque',
      pythonStarter(PYTHON_CALL, TO_DO, 'old = read(x, y)', 'paint(x, x, y)'),
    ),
    model: `from collections import deque


def ${PYTHON_CALL}:
    old = read(x, y)

    def is_old(i, j):
        return 0 <= i < width and 0 <= j < height and read(i, j) == old

    queue = deque([(x, y)])
    while queue:
        i, j = queue.popleft()
        if not is_old(i, j):
            continue
        left = right = i
        while is_old(left - 1, j):
            left -= 1
        while is_old(right + 1, j):
            right += 1
        paint(left, right, j)
        for row in (j - 1, j + 1):
            for column in range(left, right + 1):
                if is_old(column, row) and (column == left or not is_old(column - 1, row)):
                    queue.append((column, row))
`,
  },
  call: CALL,
  driver: DRIVER,
  grid: bucketGrid,
  cases: [
    bucket(3, 2, '#######', '#.....#', '#.....#', '#.....#', '#######'),
    bucket(2, 2, '#########', '#...#...#', '#...#...#', '#...#...#', '#########'),
    bucket(4, 3, '#########', '###...###', '##.....##', '#.......#', '##.....##', '###...###', '#########'),
    bucket(4, 2, '#########', '#.#.#.#.#', '#.......#', '#.#.#.#.#', '#########'),
    bucket(1, 1, '#########', '#.#...#.#', '#.#.#.#.#', '#...#...#', '#########'),
    bucket(3, 1, '#######', '#.....#', '#.###.#', '#.....#', '#######'),
    bucket(3, 2, '########', '#.####.#', '##....##', '#.####.#', '########'),
    bucket(3, 2, '........', '.oooo.o.', '.o.oo.o.', '.oo.....', '........'),
    bucket(2, 2, '########', '#...*..#', '#...*..#', '#...o..#', '########'),
    bucket(1, 1, '....#..', '....#..', '..###..', '..#....'),
    bucket(5, 2, '..#....', '..#....', '..###..', '....#..'),
    bucket(2, 1, '#####', '##.##', '#####'),
    bucket(1, 1, '...', '..#', '#..', '...', '.#.', '...', '#..'),
    bucket(1, 1, 'kkk#k', 'kkk#k', 'k.k#k'),
  ],
  randomCount: 4,
  randomCase: randomBucket,
  // With the right picture, as few calls as the model's means one for each run.
  accept: ({ yours, expected }, matches) => matches && yours.value === expected.value,
  diagnose: likelyMistake<Bucket>([
    {
      when: spreadsBy([]),
      en: 'Only the seed is painted. Move left, then right, as long as the pixels have the seed’s colour, and paint that whole run.',
      fr: 'Seul le germe est peint. Avancez à gauche, puis à droite, tant que les pixels ont la couleur du germe, et peignez toute cette plage.',
    },
    {
      when: spreadsBy([LEFT, RIGHT]),
      en: 'Only the first run is painted. Look for new seeds in the row above it and in the row below it.',
      fr: 'Seule la première plage est peinte. Cherchez de nouveaux germes dans la ligne du dessus et dans celle du dessous.',
    },
    {
      when: (failed, passed) => [UP, DOWN].some((way) => spreadsBy([LEFT, RIGHT, way])(failed, passed)),
      en: 'The paint goes only up, or only down. After each run, look at both rows: y − 1 and y + 1.',
      fr: 'La peinture ne fait que monter, ou que descendre. Après chaque plage, examinez les deux lignes : y − 1 et y + 1.',
    },
    {
      when: ([first]) => hasPicture(first) && first.yours.value === `paint × ${first.yours.plots}`,
      en: 'The picture is right, but it is painted pixel by pixel. Find both ends of a run first, then call `paint` once for all of it.',
      fr: 'L’image est juste, mais elle est peinte pixel par pixel. Cherchez d’abord les deux extrémités d’une plage, puis appelez `paint` une seule fois.',
    },
    {
      when: ([first]) => hasPicture(first) && first.yours.plots > first.expected.plots,
      en: 'The picture is right, but some pixels are painted twice. A seed may have been painted while it waited: check its colour again before you use it.',
      fr: 'L’image est juste, mais des pixels sont peints deux fois. Un germe a pu être peint pendant qu’il attendait : vérifiez de nouveau sa couleur avant de l’utiliser.',
    },
    {
      when: ([first]) => hasPicture(first),
      en: 'The picture is right, but some runs are painted in several pieces. Stretch each run both left and right before you call `paint`.',
      fr: 'L’image est juste, mais des plages sont peintes en plusieurs morceaux. Prolongez chaque plage à gauche et à droite avant d’appeler `paint`.',
    },
    {
      when: ([first]) => leaksThroughCorner(first),
      en: 'The paint leaks through diagonals. In the rows above and below a run, look only from its left end to its right end.',
      fr: 'La peinture fuit par les diagonales. Au-dessus et en dessous d’une plage, ne cherchez qu’entre ses deux extrémités.',
    },
    ...SPILLS,
    {
      when: ([{ missing, extra }]) => extra.length === 0 && missing.length > 0,
      en: 'Part of the region is not reached. Several runs may touch the one that you have painted: look above and below each of its pixels, both ends included.',
      fr: 'Une partie de la région n’est pas atteinte. Plusieurs plages peuvent toucher celle que vous venez de peindre : regardez au-dessus et en dessous de chacun de ses pixels, extrémités comprises.',
    },
  ]),
});
