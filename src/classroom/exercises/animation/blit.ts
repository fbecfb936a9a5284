import { defineExercise } from '../../grading/define-exercise.ts';
import { type Bitmap, balloon, chick, gridOver, meadow, parcel } from './art.ts';
import { DRAWS_TRANSPARENT, type Rehearsal, recognizing } from './mistakes.ts';
import { HOLE, Screen } from './screen.ts';

interface Trip {
  sprite: Bitmap;
  /** The sprite's top left corner in each frame. */
  path: number[][];
  /** The screen's width and height, if they are not the usual. */
  size?: number[];
}

const [WIDTH, HEIGHT] = [18, 12];

const trip = (sprite: Bitmap, x: number, y: number, dx: number, dy: number, length: number): Trip => ({
  sprite,
  path: Array.from({ length }, (_, frame) => [x + frame * dx, y + frame * dy]),
});

const MISTAKES = {
  nothing: {
    en: 'The sprite does not appear. Copy each of its pixels into `screen.pixels`.',
    fr: 'Le sprite n’apparaît pas. Copiez chacun de ses pixels dans `screen.pixels`.',
  },
  transparent: DRAWS_TRANSPARENT,
  wraps: {
    en: 'What goes past the side wraps onto the next row, or the one before. Skip a pixel unless its column is from 0 to `screen.width - 1`.',
    fr: 'Ce qui dépasse sur le côté réapparaît sur la ligne suivante ou précédente. Ne copiez un pixel que si sa colonne est comprise entre 0 et `screen.width - 1`.',
  },
  wrapsLeft: {
    en: 'What goes past the left edge comes back on the right, one row higher. Skip a pixel whose column is negative.',
    fr: 'Ce qui dépasse à gauche réapparaît à droite, une ligne plus haut. Sautez tout pixel dont la colonne est négative.',
  },
  wrapsOne: {
    en: 'One column wraps onto the next row. The last column of the screen is `screen.width - 1`.',
    fr: 'Une colonne déborde sur la ligne suivante. La dernière colonne de l’écran est `screen.width - 1`.',
  },
  vanishes: {
    en: 'The whole sprite vanishes when it crosses an edge. Test each pixel, and draw those that are on the screen.',
    fr: 'Le sprite disparaît en entier dès qu’il franchit un bord. Testez chaque pixel et dessinez ceux qui sont dans l’écran.',
  },
  noZero: {
    en: 'Nothing is drawn in column 0 or row 0, yet they are on the screen. Test with `>= 0`.',
    fr: 'Rien n’est dessiné dans la colonne 0 ni dans la ligne 0, qui font pourtant partie de l’écran. Testez avec `>= 0`.',
  },
  corner: {
    en: 'The sprite stays in the corner. Add `left` and `top` to find where each pixel lands.',
    fr: 'Le sprite reste dans le coin. Ajoutez `left` et `top` pour savoir où arrive chaque pixel.',
  },
  stride: {
    en: 'The sprite’s rows land in the wrong places. To write to the screen, multiply the row by `screen.width`, not `sprite.width`.',
    fr: 'Les lignes du sprite arrivent au mauvais endroit. Pour écrire dans l’écran, multipliez la ligne par `screen.width`, et non par `sprite.width`.',
  },
};

const rehearse: Rehearsal<Trip, keyof typeof MISTAKES> = function* ({ sprite, path, size = [WIDTH, HEIGHT] }, has) {
  const [width, height] = size;
  const backdrop = meadow(width, height);
  const least = has('noZero') ? 1 : 0;
  for (const position of path) {
    const [left, top] = has('corner') ? [0, 0] : position;
    const screen = new Screen(backdrop);
    const crosses = left < 0 || top < 0 || left + sprite.width > width || top + sprite.height > height;
    sprite.pixels.forEach((color, index) => {
      const [x, y] = [left + (index % sprite.width), top + Math.floor(index / sprite.width)];
      if (has('nothing') || (has('vanishes') && crosses) || (color === null && !has('transparent'))) return;
      if (y < least || (x < least && !has('wraps') && !has('wrapsLeft'))) return;
      if (x >= (has('wrapsOne') ? width + 1 : width) && !has('wraps')) return;
      const target = y * (has('stride') ? sprite.width : width) + x;
      screen.plot(target % width, Math.floor(target / width), color);
    });
    yield screen;
  }
};

const recognize = recognizing(MISTAKES, rehearse);

const TASK = {
  en: `Write \`blit(screen, sprite, left, top)\`, which copies the picture \`sprite\` into the picture \`screen\`, with its top left corner at (left, top). Where the sprite is transparent, the screen does not change.

The sprite may stick out on any side. Clip it: copy the pixels that land on the screen, and write nothing for the others.`,
  fr: `Écrivez \`blit(screen, sprite, left, top)\`, qui copie l’image \`sprite\` dans l’image \`screen\`, en plaçant son coin supérieur gauche en (left, top). Là où le sprite est transparent, l’écran ne change pas.

Le sprite peut dépasser de n’importe quel côté. Découpez-le (c’est le « clipping ») : copiez les pixels qui tombent dans l’écran et n’écrivez rien pour les autres.`,
};

const PYTHON_LOOPS = `def blit(screen, sprite, left, top):
    for y in range(sprite.height):
        for x in range(sprite.width):
            color = sprite.pixels[y * sprite.width + x]
`;

const SHARED_HINTS = [
  {
    en: 'Go through the sprite with two loops, one for y and one for x. Its pixel (x, y) lands at (left + x, top + y).',
    fr: 'Parcourez le sprite avec deux boucles, l’une sur y, l’autre sur x. Son pixel (x, y) arrive en (left + x, top + y).',
  },
  {
    en: 'Each picture has its own width: read with `sprite.width`, and write with `screen.width`.',
    fr: 'Chaque image a sa propre largeur : lisez avec `sprite.width`, écrivez avec `screen.width`.',
  },
];

/** @internal Copying a sprite into a framebuffer, with transparency and clipping. */
export const blit = defineExercise<Trip>({
  id: 'blit',
  title: { en: 'Blit a sprite', fr: 'Copier un sprite' },
  statement: {
    en: `A picture is an object \`{ width, height, pixels }\`. The array \`pixels\` holds its colours row after row, so pixel (x, y) is \`pixels[y * width + x]\`. A transparent pixel is \`null\`.

${TASK.en}`,
    fr: `Une image est un objet \`{ width, height, pixels }\`. Le tableau \`pixels\` contient ses couleurs ligne après ligne : le pixel (x, y) est donc \`pixels[y * width + x]\`. Un pixel transparent vaut \`null\`.

${TASK.fr}`,
  },
  hints: [
    ...SHARED_HINTS,
    {
      en: 'Write a pixel only if its colour is not `null`, 0 ≤ column < `screen.width` and 0 ≤ row < `screen.height`.',
      fr: 'N’écrivez un pixel que si sa couleur n’est pas `null`, si 0 ≤ colonne < `screen.width` et si 0 ≤ ligne < `screen.height`.',
    },
  ],
  starter: {
    en: `export function blit(screen, sprite, left, top) {
  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      const color = sprite.pixels[y * sprite.width + x];
      // Write this colour at the right place in screen.pixels.
    }
  }
}
`,
    fr: `export function blit(screen, sprite, left, top) {
  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      const color = sprite.pixels[y * sprite.width + x];
      // Écrivez cette couleur au bon endroit dans screen.pixels.
    }
  }
}
`,
  },
  model: `export function blit(screen, sprite, left, top) {
  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      const color = sprite.pixels[y * sprite.width + x];
      const column = left + x;
      const row = top + y;
      const inside = column >= 0 && column < screen.width && row >= 0 && row < screen.height;
      if (inside && color !== null) screen.pixels[row * screen.width + column] = color;
    }
  }
}
`,
  python: {
    statement: {
      en: `A picture is an object with the attributes \`width\`, \`height\` and \`pixels\`. The list \`pixels\` holds its colours row after row, so pixel (x, y) is \`pixels[y * width + x]\`. A transparent pixel is \`None\`.

${TASK.en}`,
      fr: `Une image est un objet qui a pour attributs \`width\`, \`height\` et \`pixels\`. La liste \`pixels\` contient ses couleurs ligne après ligne : le pixel (x, y) est donc \`pixels[y * width + x]\`. Un pixel transparent vaut \`None\`.

${TASK.fr}`,
    },
    hints: [
      ...SHARED_HINTS,
      {
        en: 'Write a pixel only if `color is not None`, `0 <= column < screen.width` and `0 <= row < screen.height`.',
        fr: 'N’écrivez un pixel que si `color is not None`, `0 <= column < screen.width` et `0 <= row < screen.height`.',
      },
    ],
    starter: {
      en: `${PYTHON_LOOPS}            # Write this colour at the right place in screen.pixels.\n`,
      fr: `${PYTHON_LOOPS}            # Écrivez cette couleur au bon endroit dans screen.pixels.\n`,
    },
    model: `${PYTHON_LOOPS}            column, row = left + x, top + y
            inside = 0 <= column < screen.width and 0 <= row < screen.height
            if inside and color is not None:
                screen.pixels[row * screen.width + column] = color
`,
  },
  call: 'blit(screen, sprite, left, top)',
  // A write above or below the screen shows in no frame, so the driver returns a word about it.
  driver: `const [width, height] = typeof size === 'undefined' ? [${WIDTH}, ${HEIGHT}] : size;
const backdrop = Array.from({ length: width * height }, (_, i) => read(i % width, Math.floor(i / width)));
let shown = backdrop, spills = false;
for (const [left, top] of path) {
  const screen = { width, height, pixels: backdrop.slice() };
  blit(screen, sprite, left, top);
  const { pixels } = screen;
  for (let i = 0; i < backdrop.length; i++) {
    if (pixels[i] !== shown[i]) plot(i % width, Math.floor(i / width), pixels[i] === null ? ${HOLE} : pixels[i]);
  }
  if (top < 0 || top + sprite.height > height) spills ||= Object.keys(pixels).length > backdrop.length;
  shown = pixels;
  show();
}
if (spills) return 'outside';`,
  grid: ({ size: [width, height] = [WIDTH, HEIGHT] }) => gridOver(meadow(width, height)),
  cases: [
    trip(parcel(), 8, 6, 0, 0, 1),
    trip(chick(), 3, 5, 3, 0, 3),
    trip(chick(), 10, 5, 2, 0, 5),
    trip(balloon(), 1, 2, -2, 0, 4),
    trip(balloon(), 7, 2, 0, -2, 4),
    trip(parcel(), 7, 6, 0, 2, 4),
    trip(balloon(), -4, 9, 2, -1, 12),
    { ...trip(parcel(), 2, 9, 3, 3, 3), size: [10, 16] },
  ],
  randomCount: 5,
  randomCase(random) {
    const sprite = random.pick([chick, balloon, parcel])();
    return trip(sprite, random.integer(-6, WIDTH), random.integer(-6, HEIGHT), random.integer(-4, 4), 1, 2);
  },
  failedArguments: ({ input: { path }, yours, frame }) =>
    yours.value === undefined ? { left: path[frame][0], top: path[frame][1] } : undefined,
  accept: ({ yours }, matches) => matches && yours.value === undefined,
  diagnoseIndex: () => ({
    en: 'Write a pixel only if its column is less than `screen.width`, and its row less than `screen.height`.',
    fr: 'N’écrivez un pixel que si sa colonne est inférieure à `screen.width`, et sa ligne inférieure à `screen.height`.',
  }),
  diagnose(first, all) {
    if (first.yours.value === undefined || first.missing.length + first.extra.length + first.miscolored.length > 0) {
      return recognize(first, all);
    }
    return {
      en: 'The picture looks right, but you write outside the array `screen.pixels`. Skip a pixel unless its row is from 0 to `screen.height - 1`.',
      fr: 'L’image semble juste, mais vous écrivez en dehors du tableau `screen.pixels`. Ne copiez un pixel que si sa ligne est comprise entre 0 et `screen.height - 1`.',
    };
  },
});
