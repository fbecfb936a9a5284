import { defineExercise } from '../../grading/define-exercise.ts';
import { type Bitmap, bitmap, gridOver, hills, mountains, roadside, sky } from './art.ts';
import { PICTURE_WORDS, reworded } from './reworded.ts';
import { PAINT, Screen } from './screen.ts';
import { anyRounding, type Rounding, recognizingScrolling, SCROLLING_MISTAKES, scrolled } from './scrolling.ts';

interface Pan {
  layers: (Bitmap & { factor: number })[];
  width: number;
  height: number;
  /** The camera in each frame. */
  cameras: number[];
}

const [WIDTH, HEIGHT] = [24, 16];
const blank = ({ width, height }: Pan) => bitmap(width, height, () => 0x2b2438);

function pan(cameras: number[], factors = [0.25, 1], nearWidth = 36): Pan {
  const pictures = [mountains(32, HEIGHT), hills(18, HEIGHT), roadside(nearWidth, HEIGHT)];
  const chosen = factors.length === 3 ? pictures : [pictures[0], pictures[2]];
  const layers = [{ ...sky(WIDTH, HEIGHT), factor: 0 }, ...chosen.map((each, i) => ({ ...each, factor: factors[i] }))];
  return { layers, width: WIDTH, height: HEIGHT, cameras };
}

const MISTAKES = {
  ...SCROLLING_MISTAKES,
  negative: {
    en: 'It goes wrong where the column is negative. In JavaScript `-1 % 10` is −1, not 9: add `layer.width` to a negative remainder.',
    fr: 'Le résultat est faux là où la colonne est négative. En JavaScript, `-1 % 10` vaut −1 et non 9 : ajoutez `layer.width` à un reste négatif.',
    python: {
      en: 'It goes wrong where the column is negative. `% layer.width` is enough to bring it back: in Python, `-1 % 10` is 9.',
      fr: 'Le résultat est faux là où la colonne est négative. `% layer.width` suffit à la ramener dans le calque : en Python, `-1 % 10` vaut 9.',
    },
  },
  fraction: {
    en: 'A layer vanishes when its shift is not a whole number, since an array has no index 2.5. Round the shift.',
    fr: 'Un calque disparaît quand son décalage n’est pas entier, car un tableau n’a pas d’indice 2,5. Arrondissez le décalage.',
    python: {
      en: 'A layer vanishes when its shift is not a whole number. Round the shift with `round`.',
      fr: 'Un calque disparaît quand son décalage n’est pas entier. Arrondissez le décalage avec `round`.',
    },
  },
};

function* rehearse(input: Pan, has: (mistake: keyof typeof MISTAKES) => boolean, round: Rounding) {
  const screen = new Screen(blank(input));
  for (const camera of input.cameras) {
    for (const layer of has('frontFirst') ? [...input.layers].reverse() : input.layers) {
      const shift = has('together') ? camera : camera * layer.factor;
      screen.fill(0, 0, input, scrolled(layer, shift, has('fraction') ? () => shift : round, has, has('negative')));
    }
    yield screen;
  }
}

const drawing = (before: string, column: string) => `export function parallax(layers, camera, width, height, plot) {
  for (const layer of layers) {
    ${before}
    for (let x = 0; x < width; x++) {
      ${column}
      for (let y = 0; y < height; y++) {
        const color = layer.pixels[y * layer.width + column];
        if (color !== null) plot(x, y, color);
      }
    }
  }
}
`;

const STATEMENT = {
  en: `From a train, the trees rush past while the mountains hardly move. Write \`parallax(layers, camera, width, height, plot)\`, which draws one frame, \`width\` by \`height\`, with \`plot(x, y, color)\`.

\`layers\` goes from the back to the front. Each is a picture \`{ width, height, pixels, factor }\` as tall as the screen. Its pixel (x, y) is \`layer.pixels[y * layer.width + x]\`, or \`null\` where it is transparent. Its shift is \`camera * layer.factor\`, rounded as you like: column x of the screen shows column x + shift of the layer.

A layer repeats for ever on both sides: after its last column comes its column 0. \`camera\` may be negative.`,
  fr: `Vus du train, les arbres filent alors que les montagnes bougent à peine. Écrivez \`parallax(layers, camera, width, height, plot)\`, qui dessine une image de \`width\` sur \`height\` pixels avec \`plot(x, y, color)\`.

\`layers\` contient les calques, de l’arrière vers l’avant. Chacun est une image \`{ width, height, pixels, factor }\` de la hauteur de l’écran. Son pixel (x, y) est \`layer.pixels[y * layer.width + x]\`, qui vaut \`null\` s’il est transparent. Son décalage est \`camera * layer.factor\`, arrondi à votre convenance : la colonne x de l’écran montre la colonne x + décalage du calque.

Un calque se répète à l’infini des deux côtés : après sa dernière colonne vient sa colonne 0. \`camera\` peut être négatif.`,
};

const HINTS = [
  {
    en: 'Work out one shift for each layer, before its loops. It changes where you read, not where you plot.',
    fr: 'Calculez un décalage par calque, avant ses boucles. Il change l’endroit où vous lisez, pas celui où vous tracez.',
  },
  {
    en: 'The remainder makes a layer repeat: `(x + shift) % layer.width`. Each layer has its own width.',
    fr: 'Le reste de la division fait se répéter un calque : `(x + shift) % layer.width`. Chaque calque a sa propre largeur.',
  },
  {
    en: 'In JavaScript the remainder of a negative number is negative. Follow it with `if (column < 0) column += layer.width;`',
    fr: 'En JavaScript, le reste d’un nombre négatif est négatif. Ajoutez ensuite `if (column < 0) column += layer.width;`',
  },
];

const pythonDrawing = (before: string, column: string) => `def parallax(layers, camera, width, height, plot):
    for layer in layers:
        ${before}
        for x in range(width):
            column = ${column}
            for y in range(height):
                color = layer.pixels[y * layer.width + column]
                if color is not None:
                    plot(x, y, color)
`;

/** @internal Repeating layers that scroll at different speeds. */
export const parallax = defineExercise<Pan>({
  id: 'parallax',
  title: { en: 'Parallax', fr: 'La parallaxe' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: drawing('// Work out this layer’s shift, and use it to choose the column.', 'let column = x;'),
    fr: drawing(
      '// Calculez le décalage de ce calque, puis servez-vous-en pour choisir la colonne.',
      'let column = x;',
    ),
  },
  model: drawing(
    'const shift = Math.round(camera * layer.factor);',
    'let column = (x + shift) % layer.width;\n      if (column < 0) column += layer.width;',
  ),
  python: {
    statement: reworded(STATEMENT, {
      ...PICTURE_WORDS,
      'picture `{ width, height, pixels, factor }` as tall as the screen':
        'picture as tall as the screen, with the attributes `width`, `height`, `pixels` and `factor`',
      '`{ width, height, pixels, factor }` de la hauteur de l’écran':
        'de la hauteur de l’écran, qui a pour attributs `width`, `height`, `pixels` et `factor`',
    }),
    hints: [
      HINTS[0],
      {
        en: 'An index must be a whole number: `shift = round(camera * layer.factor)`.',
        fr: 'Un indice doit être un entier : `shift = round(camera * layer.factor)`.',
      },
      {
        en: 'The remainder makes a layer repeat: `(x + shift) % layer.width`. It works on the left too, since `-1 % 10` is 9.',
        fr: 'Le reste de la division euclidienne fait se répéter un calque : `(x + shift) % layer.width`. Cela vaut aussi à gauche, car `-1 % 10` vaut 9.',
      },
    ],
    starter: {
      en: pythonDrawing('# Work out this layer’s shift, and use it to choose the column.', 'x'),
      fr: pythonDrawing('# Calculez le décalage de ce calque, puis servez-vous-en pour choisir la colonne.', 'x'),
    },
    model: pythonDrawing('shift = round(camera * layer.factor)', '(x + shift) % layer.width'),
  },
  call: 'parallax(layers, camera, width, height, plot)',
  driver: `${PAINT}
for (const camera of cameras) {
  parallax(layers, camera, width, height, paint);
  show();
}`,
  grid: (input) => gridOver(blank(input)),
  cases: [
    pan([0, 4, 8]),
    pan([16, 24], [0.25, 1], 16),
    pan([1, 2]),
    pan([-4, -40]),
    pan([0, 2, 4, 6, 8, 10], [0.25, 0.5, 1], 24),
    { ...pan([8, -8], [0.25, 1], 12), width: 10 },
  ],
  randomCount: 2,
  randomCase: (random) => pan([random.integer(-500, 500)], [0.125, 0.75, 1.5], random.integer(14, 30)),
  ...anyRounding(rehearse),
  failedArguments: ({ input, frame }) => ({ camera: input.cameras[frame] }),
  diagnoseIndex: () => ({
    en: 'A layer may be narrower than the screen, and it repeats. Bring the column back into it with `% layer.width`, after you have added the shift and rounded.',
    fr: 'Un calque peut être plus étroit que l’écran, et il se répète. Ramenez-y la colonne avec `% layer.width`, après avoir ajouté le décalage et arrondi.',
  }),
  diagnose: recognizingScrolling(MISTAKES, rehearse),
});
