import type { Point } from '../../../basics/box.ts';
import { defineExercise } from '../../grading/define-exercise.ts';
import { pythonStarter } from '../starter.ts';
import { type Bitmap, balloon, chick, gridOver, meadow, parcel, toadstool } from './art.ts';
import { type Rehearsal, recognizing } from './mistakes.ts';
import { alsoInPython, reworded } from './reworded.ts';
import { PAINT, Screen } from './screen.ts';

interface Journey {
  background: Bitmap;
  sprite: Bitmap;
  path: Point[];
  /** Where the toadstool is, if not on the right. */
  obstacle?: Point;
}

const [WIDTH, HEIGHT] = [24, 12];

/** No path covers the toadstool, which is there to show up an answer that erases too much. */
const withToadstool = ({ background, obstacle = { x: WIDTH - 4, y: HEIGHT - 6 } }: Journey) =>
  new Screen(background).drawBitmap(toadstool(), obstacle.x, obstacle.y);

function journey(sprite: Bitmap, x: number, y: number, dx: number, dy: number, length: number): Journey {
  const path = Array.from({ length }, (_, frame) => ({ x: x + frame * dx, y: y + frame * dy }));
  return { background: meadow(WIDTH, HEIGHT), sprite, path };
}

/** The parcel touches each side of the toadstool in turn, then leaves the bird's corner. */
function roundTheToadstool(): Journey {
  const path = [
    [1, 7],
    [5, 3],
    [10, 7],
    [5, 11],
    [0, 0],
    [10, 14],
  ].map(([x, y]) => ({ x, y }));
  return { background: meadow(16, 18), sprite: parcel(), path, obstacle: { x: 6, y: 7 } };
}

const MISTAKES = {
  trail: {
    en: 'The sprite leaves a trail. Before you draw it, copy the background over its old rectangle, at `from`.',
    fr: 'Le sprite laisse une traînée. Avant de le dessiner, recopiez le fond sur son ancien rectangle, en `from`.',
  },
  newPlace: {
    en: 'Your code erases at the new place. The old picture of the sprite is at `from`, not at `to`.',
    fr: 'Votre code efface à la nouvelle position. L’ancien dessin du sprite se trouve en `from`, et non en `to`.',
  },
  after: {
    en: 'The erase takes a bite out of the new sprite, where the two rectangles overlap. Erase first, then draw.',
    fr: 'L’effacement ronge le nouveau sprite, là où les deux rectangles se chevauchent. Effacez d’abord, dessinez ensuite.',
  },
  corner: {
    en: 'The patch comes from the top left corner of the background. Read the background at the very place where you plot.',
    fr: 'Le morceau recopié vient du coin supérieur gauche du fond. Lisez le fond à l’endroit même où vous tracez.',
  },
  stride: {
    en: 'The patch comes from the wrong part of the background. To read it, multiply the row by `background.width`.',
    fr: 'Le morceau recopié vient d’une autre partie du fond. Pour le lire, multipliez la ligne par `background.width`.',
  },
  everything: {
    en: 'The toadstool has gone: you copy the whole background. Copy only the sprite’s old rectangle.',
    fr: 'Le champignon a disparu : vous recopiez tout le fond. Ne recopiez que l’ancien rectangle du sprite.',
  },
  short: {
    en: 'The last row or column of the old sprite stays behind. Erase all of its width and height.',
    fr: 'La dernière ligne ou colonne de l’ancien sprite reste à l’écran. Effacez sur toute sa largeur et toute sa hauteur.',
  },
  wide: {
    en: 'You erase one row or column too many, which bites into the toadstool. The last column is `from.x + sprite.width - 1`.',
    fr: 'Vous effacez une ligne ou une colonne de trop, ce qui entame le champignon. La dernière colonne est `from.x + sprite.width - 1`.',
  },
  undrawn: {
    en: 'The sprite is not drawn at its new place. Finish with `blit(sprite, to.x, to.y)`.',
    fr: 'Le sprite n’est pas dessiné à sa nouvelle position. Terminez par `blit(sprite, to.x, to.y)`.',
  },
};

const rehearse: Rehearsal<Journey, keyof typeof MISTAKES> = function* (input, has) {
  const { background, sprite, path } = input;
  const screen = withToadstool(input).drawBitmap(sprite, path[0].x, path[0].y);
  const margin = has('short') ? -1 : has('wide') ? 1 : 0;
  const size = { width: sprite.width + margin, height: sprite.height + margin };
  yield screen;
  for (const [index, to] of path.slice(1).entries()) {
    const patch = has('newPlace') ? to : path[index];
    const source = has('corner') ? { x: 0, y: 0 } : patch;
    const stride = has('stride') ? sprite.width : background.width;
    if (has('after')) screen.drawBitmap(sprite, to.x, to.y);
    if (has('everything')) screen.drawBitmap(background, 0, 0);
    else if (!has('trail')) {
      screen.fill(patch.x, patch.y, size, (x, y) => background.pixels[(source.y + y) * stride + source.x + x]);
    }
    if (!has('after') && !has('undrawn')) screen.drawBitmap(sprite, to.x, to.y);
    yield screen;
  }
};

const STATEMENT = {
  en: `A sprite is on the screen, with its top left corner at (from.x, from.y). Write \`moveSprite(background, sprite, from, to, plot, blit)\`, which moves it to (to.x, to.y).

First erase it: with \`plot(x, y, color)\`, copy the picture \`background\` over the rectangle that the sprite covered, \`sprite.width\` by \`sprite.height\`. Then draw it with \`blit(sprite, x, y)\`. The background’s pixel (x, y) is \`background.pixels[y * background.width + x]\`.

Leave the rest of the screen alone: the toadstool is not part of the background, and must stay. The sprite never leaves the screen.`,
  fr: `Un sprite est à l’écran, son coin supérieur gauche en (from.x, from.y). Écrivez \`moveSprite(background, sprite, from, to, plot, blit)\`, qui le déplace en (to.x, to.y).

Effacez-le d’abord : avec \`plot(x, y, color)\`, recopiez l’image de fond \`background\` sur le rectangle qu’il occupait, de \`sprite.width\` sur \`sprite.height\` pixels. Dessinez-le ensuite avec \`blit(sprite, x, y)\`. Le pixel (x, y) du fond est \`background.pixels[y * background.width + x]\`.

Ne touchez pas au reste de l’écran : le champignon ne fait pas partie du fond et doit rester. Le sprite ne sort jamais de l’écran.`,
};

const HINTS = [
  {
    en: 'No single colour can erase a sprite from a landscape. Each pixel must get back the colour that the background has there.',
    fr: 'Aucune couleur unie ne peut effacer un sprite sur un paysage. Chaque pixel doit retrouver la couleur qu’a le fond à cet endroit.',
  },
  {
    en: 'Let x go from `from.x` to `from.x + sprite.width - 1`, and likewise for y.',
    fr: 'Faites varier x de `from.x` à `from.x + sprite.width - 1`, et de même pour y.',
  },
  {
    en: 'In the two loops, call `plot(x, y, background.pixels[y * background.width + x])`. The `blit` comes after them.',
    fr: 'Dans les deux boucles, appelez `plot(x, y, background.pixels[y * background.width + x])`. Le `blit` vient après.',
  },
];

/** `from` is a keyword of Python, so the two places are `old` and `new` there. */
const IN_PYTHON = {
  moveSprite: 'move_sprite',
  'from, to,': 'old, new,',
  '`from`': '`old`',
  '`to`': '`new`',
  'from.x': 'old.x',
  'from.y': 'old.y',
  'to.x': 'new.x',
  'to.y': 'new.y',
};

/** @internal Animation in two dimensions: erase by background copy, then blit. */
export const erase = defineExercise<Journey>({
  id: 'erase',
  title: { en: 'Erase with the background', fr: 'Effacer avec le fond' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: `export function moveSprite(background, sprite, from, to, plot, blit) {
  // Erase the sprite from its old place here.

  blit(sprite, to.x, to.y);
}
`,
    fr: `export function moveSprite(background, sprite, from, to, plot, blit) {
  // Effacez ici le sprite de son ancienne position.

  blit(sprite, to.x, to.y);
}
`,
  },
  model: `export function moveSprite(background, sprite, from, to, plot, blit) {
  for (let y = from.y; y < from.y + sprite.height; y++) {
    for (let x = from.x; x < from.x + sprite.width; x++) {
      plot(x, y, background.pixels[y * background.width + x]);
    }
  }
  blit(sprite, to.x, to.y);
}
`,
  python: {
    parameters: ['background', 'sprite', 'old', 'new', 'plot', 'blit'],
    statement: reworded(STATEMENT, IN_PYTHON),
    hints: [
      HINTS[0],
      {
        en: 'Use two loops: `for x in range(old.x, old.x + sprite.width):`, and likewise for y.',
        fr: 'Imbriquez deux boucles : `for x in range(old.x, old.x + sprite.width):`, et de même pour y.',
      },
      HINTS[2],
    ],
    starter: pythonStarter(
      'move_sprite(background, sprite, old, new, plot, blit)',
      { en: 'Erase the sprite from its old place here.', fr: 'Effacez ici le sprite de son ancienne position.' },
      '',
      'blit(sprite, new.x, new.y)',
    ),
    model: `def move_sprite(background, sprite, old, new, plot, blit):
    for y in range(old.y, old.y + sprite.height):
        for x in range(old.x, old.x + sprite.width):
            plot(x, y, background.pixels[y * background.width + x])
    blit(sprite, new.x, new.y)
`,
  },
  call: 'moveSprite(background, sprite, from, to, plot, blit)',
  driver: `${PAINT}
const blit = ({ width, pixels }, left, top) =>
  pixels.forEach((color, i) => color === null || paint(left + (i % width), top + Math.floor(i / width), color));
blit(sprite, path[0].x, path[0].y);
show();
for (let i = 1; i < path.length; i++) {
  moveSprite(background, sprite, { ...path[i - 1] }, { ...path[i] }, paint, blit);
  show();
}`,
  grid: (input) => gridOver({ ...input.background, pixels: withToadstool(input).pixels }),
  cases: [
    journey(chick(), 4, 5, 3, 0, 3),
    journey(parcel(), 9, 0, 0, 2, 4),
    journey(parcel(), 15, 6, -7, 0, 3),
    journey(balloon(), 6, 3, 0, 0, 2),
    journey(balloon(), 2, 6, 2, -1, 7),
    journey(balloon(), 15, 4, -4, 0, 2),
    roundTheToadstool(),
  ],
  randomCount: 4,
  randomCase(random) {
    const sprite = random.pick([chick, balloon, parcel])();
    return journey(sprite, random.integer(6, 8), random.integer(2, 4), random.integer(-3, 3), random.integer(-1, 1), 3);
  },
  failedArguments: ({ input: { path }, frame }) => ({ from: path[frame - 1], to: path[frame] }),
  diagnose: recognizing(alsoInPython(MISTAKES, IN_PYTHON), rehearse),
});
