import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { type Bucket, bucket, bucketGrid, COLORS, CORNERS, randomBucket, SIDES, SPILLS, spreads } from './buckets.ts';
import { early, likelyMistake } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

const CALL = 'floodFill(x, y, color, width, height, read, plot)';
const PYTHON_CALL = 'flood_fill(x, y, color, width, height, read, plot)';
const TO_DO = {
  en: 'This paints the seed. Spread to its neighbours.',
  fr: 'Ceci peint le germe. Propagez la couleur à ses voisins.',
};

const ALREADY_PAINTED = {
  en: 'Here the seed already has the new colour, so a painted pixel still looks unpainted and is visited again and again. In that case, return at once.',
  fr: 'Ici, le germe a déjà la nouvelle couleur : un pixel peint semble donc toujours à peindre, et il est revisité sans fin. Dans ce cas, quittez la fonction tout de suite.',
};

/** The paint bucket. */
export const floodFill = defineInBothSyntaxes<Bucket>({
  id: 'flood-fill',
  title: { en: 'Flood fill', fr: 'Remplissage par diffusion' },
  statement: paragraphs(
    {
      en: `Write the paint bucket, \`${CALL}\`. Here a colour is one number: \`read(x, y)\` gives a pixel’s, and \`plot(x, y, color)\` changes it. Neither may go outside the picture, which is \`width\` × \`height\` pixels.`,
      fr: `Écrivez l’outil « pot de peinture », \`${CALL}\`. Ici, une couleur est un seul nombre : \`read(x, y)\` donne celle d’un pixel, et \`plot(x, y, color)\` la change. Aucun des deux ne doit sortir de l’image, qui fait \`width\` × \`height\` pixels.`,
    },
    {
      en: 'Paint the seed (x, y), and every pixel that can be reached from it through pixels of the seed’s colour. You can step left, right, up and down, but not diagonally.',
      fr: 'Peignez le germe (x, y), ainsi que tous les pixels que l’on peut atteindre depuis lui en ne traversant que des pixels de sa couleur. On se déplace à gauche, à droite, en haut et en bas, mais pas en diagonale.',
    },
    {
      en: 'The seed may have the new colour already. A region may hold more than a thousand pixels, which is too deep for a function that calls itself for each: keep a list of the pixels to visit.',
      fr: 'Le germe peut déjà avoir la nouvelle couleur. Une région peut compter plus de mille pixels, trop pour une fonction qui s’appelle elle-même à chacun : tenez une liste des pixels à visiter.',
      python: {
        en: 'The seed may have the new colour already. A region may hold more than a thousand pixels, which is too many for a recursive function, because Python stops at about a thousand nested calls. Keep a queue or a stack of the pixels to visit.',
        fr: 'Le germe peut déjà avoir la nouvelle couleur. Une région peut compter plus de mille pixels, trop pour une fonction récursive, car Python s’arrête à un millier d’appels imbriqués. Tenez une file ou une pile des pixels à visiter.',
      },
    },
  ),
  hints: [
    {
      en: 'Read the seed’s colour before you paint anything. If it is the new colour, there is nothing to do.',
      fr: 'Lisez la couleur du germe avant de peindre quoi que ce soit. Si c’est déjà la nouvelle couleur, il n’y a rien à faire.',
    },
    {
      en: 'Start with `const queue = [[x, y]]`. While it is not empty, take a pixel out with `queue.shift()`.',
      fr: 'Partez d’une file, `const queue = [[x, y]]`. Tant qu’elle n’est pas vide, retirez-en un pixel avec `queue.shift()`.',
      python: {
        en: 'Start with a queue, `queue = deque([(x, y)])`. While it is not empty, take a pixel out with `i, j = queue.popleft()`.',
        fr: 'Partez d’une file, `queue = deque([(x, y)])`. Tant qu’elle n’est pas vide, retirez-en un pixel avec `i, j = queue.popleft()`.',
      },
    },
    {
      en: 'If that pixel is in the picture and has the old colour, paint it and `push` its four neighbours. If not, go on to the next.',
      fr: 'Si ce pixel est dans l’image et qu’il a l’ancienne couleur, peignez-le et ajoutez ses quatre voisins avec `push`. Sinon, passez au suivant.',
      python: {
        en: 'If that pixel is in the picture and has the old colour, paint it and add its four neighbours with `queue.append`. If not, go on to the next.',
        fr: 'Si ce pixel est dans l’image et qu’il a l’ancienne couleur, peignez-le et ajoutez ses quatre voisins avec `queue.append`. Sinon, passez au suivant.',
      },
    },
  ],
  starter: starter(CALL, TO_DO, 'const old = read(x, y);', 'plot(x, y, color);'),
  model: `export function ${CALL} {
  const old = read(x, y);
  if (old === color) return;
  const queue = [[x, y]];
  while (queue.length > 0) {
    const [i, j] = queue.shift();
    const inside = i >= 0 && i < width && j >= 0 && j < height;
    if (inside && read(i, j) === old) {
      plot(i, j, color);
      queue.push([i + 1, j], [i - 1, j], [i, j + 1], [i, j - 1]);
    }
  }
}
`,
  python: {
    starter: importing(
      'from collections import deque',
      pythonStarter(PYTHON_CALL, TO_DO, 'old = read(x, y)', 'plot(x, y, color)'),
    ),
    model: `from collections import deque


def ${PYTHON_CALL}:
    old = read(x, y)
    if old == color:
        return
    queue = deque([(x, y)])
    while queue:
        i, j = queue.popleft()
        if 0 <= i < width and 0 <= j < height and read(i, j) == old:
            plot(i, j, color)
            queue.extend([(i + 1, j), (i - 1, j), (i, j + 1), (i, j - 1)])
`,
  },
  call: CALL,
  grid: bucketGrid,
  cases: [
    bucket(3, 2, '#######', '#.....#', '#.....#', '#.....#', '#######'),
    bucket(2, 2, '#########', '#...#...#', '#...#...#', '#...#...#', '#########'),
    bucket(1, 1, '#########', '#.#...#.#', '#.#.#.#.#', '#...#...#', '#########'),
    bucket(2, 2, '########', '#...#..#', '#...#..#', '#..#...#', '###....#', '########'),
    bucket(2, 2, '########', '#...o..#', '#...o..#', '#...o..#', '########'),
    bucket(3, 2, '........', '.oooo.o.', '.o.oo.o.', '.oo.....', '........'),
    bucket(2, 2, '########', '#...*..#', '#...*..#', '#...*..#', '########'),
    bucket(1, 1, '....#..', '....#..', '..###..', '..#....'),
    bucket(5, 2, '..#....', '..#....', '..###..', '....#..'),
    bucket(2, 1, '#####', '##.##', '#####'),
    bucket(2, 2, '######', '#***.#', '#***.#', '######'),
    bucket(1, 1, '...', '..#', '#..', '...', '.#.', '...', '#..'),
    bucket(1, 1, 'kkk#k', 'kkk#k', 'k.k#k'),
    { ...bucket(1, 1, '...k.', '...k.', '.o.k.'), color: COLORS.k },
    // Too deep for a recursion in either language, and no larger, because each `read` from Python is slow.
    bucket(0, 0, ...Array.from({ length: 30 }, () => '.'.repeat(40))),
  ],
  randomCount: 5,
  randomCase: randomBucket,
  diagnoseStopped: ({ x, y, color, rows }) => (COLORS[rows[y][x]] === color ? ALREADY_PAINTED : undefined),
  diagnose: likelyMistake<Bucket>([
    {
      when: early((attempt) => spreads(attempt, [])),
      en: 'Only the seed is painted. Go on to its four neighbours, and compare them with the colour that the seed had before.',
      fr: 'Seul le germe est peint. Passez à ses quatre voisins, et comparez-les à la couleur qu’avait le germe auparavant.',
    },
    {
      when: early((attempt) => spreads(attempt, [...SIDES, ...CORNERS])),
      en: 'The paint leaks through diagonals. A pixel has four neighbours: left, right, above and below.',
      fr: 'La peinture fuit par les diagonales. Un pixel a quatre voisins : à gauche, à droite, en haut et en bas.',
    },
    ...SPILLS,
    {
      when: early((attempt) =>
        SIDES.some((lost) =>
          spreads(
            attempt,
            SIDES.filter((side) => side !== lost),
          ),
        ),
      ),
      en: 'The paint never goes in one of the four directions. Check your neighbours: x + 1, x − 1, y + 1 and y − 1.',
      fr: 'La peinture ne va jamais dans l’une des quatre directions. Vérifiez vos voisins : x + 1, x − 1, y + 1 et y − 1.',
    },
    {
      when: ([{ input, missing, extra }]) =>
        extra.length === 0 &&
        missing.length > 0 &&
        missing.every(([x, y]) => x * y === 0 || x === input.width - 1 || y === input.height - 1),
      en: 'The paint stops short of the picture’s edge. x goes from 0 to width − 1, and y from 0 to height − 1, all included.',
      fr: 'La peinture s’arrête avant le bord de l’image. x va de 0 à width − 1, et y de 0 à height − 1, bornes comprises.',
    },
  ]),
});
