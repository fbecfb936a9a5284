import { defineExercise } from '../../grading/define-exercise.ts';
import { pythonStarter, starter } from '../starter.ts';
import { type Bitmap, bitmap, gridOver, mirrored, ovalBall, walker } from './art.ts';
import { type Rehearsal, recognizing } from './mistakes.ts';
import { PICTURE_WORDS, reworded } from './reworded.ts';
import { HOLE, Screen } from './screen.ts';

interface Flipbook {
  /** Each is a picture, with its place on the paper. */
  drawings: (Bitmap & { left: number; top: number })[];
  count: number;
  /** The value of `current` in each frame. */
  pages: number[];
}

const [WIDTH, HEIGHT, GROUND] = [32, 15, 13];
const paper = () => bitmap(WIDTH, HEIGHT, (_, y) => (y < GROUND ? 0xfff8ec : y === GROUND ? 0x8d93a3 : 0xe4e2ee));

/** The ball stretches as it falls, and is squashed on the ground. Its drawings overlap, so that their order shows. */
const BOUNCE = [
  [0, 0, 5, 5],
  [3, 1, 5, 5],
  [7, 3, 4, 6],
  [10, 6, 4, 7],
  [12, 10, 8, 3],
  [17, 5, 4, 7],
  [20, 2, 4, 6],
  [23, 1, 5, 5],
  [26, 0, 5, 5],
].map(([left, top, width, height]) => ({ ...ovalBall(width, height), left, top }));

const stroll = (stride: number) =>
  [...walker(), ...walker()].map((pose, index) => ({
    ...(stride < 0 ? mirrored(pose) : pose),
    left: (stride < 0 ? WIDTH - 8 : 2) + index * stride,
    top: GROUND - pose.height,
  }));

function flipbook(drawings: Flipbook['drawings'], count: number, first: number, last = drawings.length - 1): Flipbook {
  return { drawings, count, pages: Array.from({ length: last - first + 1 }, (_, page) => first + page) };
}

const MISTAKES = {
  alone: {
    en: 'Only the current drawing shows. Draw the earlier ones first, in a loop.',
    fr: 'On ne voit que le dessin courant. Tracez d’abord les précédents, dans une boucle.',
  },
  newestFirst: {
    en: 'The faint drawings are on top of the current one. Start with the oldest, and finish with the current one.',
    fr: 'Les dessins pâles recouvrent le dessin courant. Commencez par le plus ancien, et terminez par le dessin courant.',
  },
  ghostsReversed: {
    en: 'The older drawings are on top of the more recent ones. Start with the oldest, whose age is `count`.',
    fr: 'Les dessins anciens recouvrent les plus récents. Commencez par le plus ancien, dont l’âge est `count`.',
  },
  noCurrent: {
    en: 'The current drawing is missing. Its age is 0, and it comes last.',
    fr: 'Il manque le dessin courant. Son âge est 0, et il vient en dernier.',
    python: {
      en: 'The current drawing is missing. Its age is 0, and it comes last. Remember that `range` leaves out its end.',
      fr: 'Il manque le dessin courant. Son âge est 0, et il vient en dernier. N’oubliez pas que `range` exclut sa borne de fin.',
    },
  },
  tooFew: {
    en: 'The oldest drawing is missing. There are `count` earlier drawings, as well as the current one.',
    fr: 'Il manque le dessin le plus ancien. Il faut `count` dessins précédents, en plus du dessin courant.',
  },
  tooMany: {
    en: 'There is one drawing too many. The oldest is number `current - count`.',
    fr: 'Il y a un dessin de trop. Le plus ancien porte le numéro `current - count`.',
  },
  all: {
    en: 'Every earlier drawing shows. Go back only as far as number `current - count`.',
    fr: 'Tous les dessins précédents apparaissent. Ne remontez que jusqu’au numéro `current - count`.',
  },
  opaque: {
    en: 'The earlier drawings are as strong as the current one. Give `draw` an opacity that is halved at each step back.',
    fr: 'Les dessins précédents sont aussi marqués que le dessin courant. Donnez à `draw` une opacité divisée par deux à chaque pas en arrière.',
  },
  even: {
    en: 'The earlier drawings all have the same opacity. Halve it again at each step back: 1/2, 1/4, 1/8…',
    fr: 'Les dessins précédents ont tous la même opacité. Divisez-la encore par deux à chaque pas en arrière : 1/2, 1/4, 1/8…',
  },
  harmonic: {
    en: 'The opacities are 1/2, 1/3, 1/4… They should be 1/2, 1/4, 1/8…: use a power of 2.',
    fr: 'Les opacités valent 1/2, 1/3, 1/4… Il faut 1/2, 1/4, 1/8… : utilisez une puissance de 2.',
  },
  inverted: {
    en: 'The oldest drawing is the strongest. It should be the faintest: the opacity depends on the age, which is 0 for the current drawing.',
    fr: 'Le dessin le plus ancien est le plus marqué. Il doit être le plus pâle : l’opacité dépend de l’âge, qui vaut 0 pour le dessin courant.',
  },
  beforeFirst: {
    en: 'You ask for a drawing that does not exist, which shows here as a magenta bar. Skip the numbers below 0.',
    fr: 'Vous demandez un dessin qui n’existe pas, ce qui apparaît ici comme une barre magenta. Sautez les numéros inférieurs à 0.',
  },
  wraps: {
    en: 'The last drawings show before the first. Skip the numbers below 0.',
    fr: 'Les derniers dessins apparaissent avant le premier. Sautez les numéros inférieurs à 0.',
    python: {
      en: 'The last drawings show before the first, because `drawings[-1]` is the last of the list. Skip the numbers below 0.',
      fr: 'Les derniers dessins apparaissent avant le premier, car `drawings[-1]` est le dernier de la liste. Sautez les numéros inférieurs à 0.',
    },
  },
  noZero: {
    en: 'Drawing number 0 never shows, yet it exists. Test with `>= 0`.',
    fr: 'Le dessin numéro 0 n’apparaît jamais, alors qu’il existe. Testez avec `>= 0`.',
  },
};

const blend = (under: number, over: number, opacity: number) =>
  [16, 8, 0].reduce(
    (color, shift) =>
      color * 256 + Math.round(((under >> shift) & 255) * (1 - opacity) + ((over >> shift) & 255) * opacity),
    0,
  );

const rehearse: Rehearsal<Flipbook, keyof typeof MISTAKES> = function* ({ drawings, count, pages }, has) {
  const backdrop = paper();
  for (const current of pages) {
    const screen = new Screen(backdrop);
    const oldest = has('alone') ? 0 : has('all') ? current : count + (has('tooFew') ? -1 : has('tooMany') ? 1 : 0);
    const ages = Array.from({ length: oldest }, (_, step) => (has('ghostsReversed') ? step + 1 : oldest - step));
    if (!has('noCurrent')) ages.push(0);
    for (const age of has('newestFirst') ? ages.reverse() : ages) {
      const halvings = has('opaque') ? 0 : has('even') ? Math.min(age, 1) : has('inverted') ? oldest - age : age;
      const opacity = has('harmonic') ? 1 / (age + 1) : 1 / (1 << halvings);
      const drawing = has('wraps') ? drawings.at(current - age) : drawings[current - age];
      if (!drawing && has('beforeFirst')) screen.fill(0, HEIGHT - 1, { width: WIDTH, height: 1 }, () => HOLE);
      if (!drawing || (has('noZero') && age === current)) continue;
      const { left, top, width, pixels } = drawing;
      screen.fill(left, top, drawing, (x, y) => {
        const color = pixels[y * width + x];
        return color === null ? undefined : blend(screen.pixels[(top + y) * WIDTH + left + x] ?? 0, color, opacity);
      });
    }
    yield screen;
  }
};

const STATEMENT = {
  en: `Animators work on thin paper, to see the last few drawings through the new one. This is called onion skin.

\`drawings\` is an array of the drawings of an animation, numbered from 0. Write \`onionSkin(drawings, current, count, draw)\`, which shows drawing number \`current\` over the \`count\` drawings before it. Near the start there are fewer of them: nothing comes before drawing 0.

\`draw(drawing, opacity)\` lays one drawing over what is on the paper. Go from the oldest to the current one. The current drawing has an opacity of 1, and each step back halves it: 1/2, 1/4, 1/8…`,
  fr: `En dessin animé, on travaille sur du papier fin, pour voir les derniers dessins à travers le nouveau. C’est la « pelure d’oignon ».

\`drawings\` est un tableau qui contient les dessins d’une animation, numérotés à partir de 0. Écrivez \`onionSkin(drawings, current, count, draw)\`, qui affiche le dessin numéro \`current\` par-dessus les \`count\` dessins qui le précèdent. Au début, il y en a moins : rien ne précède le dessin 0.

\`draw(drawing, opacity)\` pose un dessin sur ce qui est déjà sur le papier. Allez du plus ancien au dessin courant. Celui-ci a une opacité de 1, et chaque pas en arrière la divise par deux : 1/2, 1/4, 1/8…`,
};

const FIRST_HINTS = [
  {
    en: 'Give each drawing an age: 0 for the current one, 1 for the one before, and so on. Its number is `current - age`.',
    fr: 'Donnez un âge à chaque dessin : 0 pour le dessin courant, 1 pour le précédent, et ainsi de suite. Son numéro est `current - age`.',
  },
  {
    en: 'The opacity is `1 / 2 ** age`. Call `draw` only if the number of the drawing is 0 or more.',
    fr: 'L’opacité vaut `1 / 2 ** age`. N’appelez `draw` que si le numéro du dessin est positif ou nul.',
  },
];

const LOOP = 'for (let age = count; age >= 0; age--)';
const PYTHON_LOOP = 'for age in range(count, -1, -1):';
const loopHint = (loop: string) => ({
  en: `The oldest comes first, so count down to 0: \`${loop}\`.`,
  fr: `Le plus ancien vient en premier. Comptez donc à rebours jusqu’à 0, avec \`${loop}\`.`,
});

const TO_DO = {
  en: 'Draw the earlier drawings first, fainter as they get older.',
  fr: 'Tracez d’abord les dessins précédents, d’autant plus pâles qu’ils sont anciens.',
};

/** @internal The drawings before this one, fainter with age. */
export const onionSkin = defineExercise<Flipbook>({
  id: 'onion-skin',
  title: { en: 'Onion skin', fr: 'La pelure d’oignon' },
  statement: STATEMENT,
  hints: [...FIRST_HINTS, loopHint(LOOP)],
  starter: starter('onionSkin(drawings, current, count, draw)', TO_DO, 'draw(drawings[current], 1);'),
  model: `export function onionSkin(drawings, current, count, draw) {
  ${LOOP} {
    const index = current - age;
    if (index >= 0) draw(drawings[index], 1 / 2 ** age);
  }
}
`,
  python: {
    statement: reworded(STATEMENT, { ...PICTURE_WORDS, onionSkin: 'onion_skin' }),
    hints: [...FIRST_HINTS, loopHint(PYTHON_LOOP)],
    starter: pythonStarter('onion_skin(drawings, current, count, draw)', TO_DO, 'draw(drawings[current], 1)'),
    model: `def onion_skin(drawings, current, count, draw):
    ${PYTHON_LOOP}
        index = current - age
        if index >= 0:
            draw(drawings[index], 1 / 2 ** age)
`,
  },
  call: 'onionSkin(drawings, current, count, draw)',
  // Each frame gets its own array, so that an answer may reverse it or cut it.
  driver: `const under = [];
function paint(x, y, colorOver) {
  const before = read(x, y);
  under.push(before, y, x);
  plot(x, y, colorOver(before));
}
function draw(drawing, opacity = 1) {
  if (typeof opacity !== 'number' || typeof drawing === 'number') throw new TypeError('not a drawing and an opacity');
  if (!drawing) for (let x = 0; x < ${WIDTH}; x++) paint(x, ${HEIGHT - 1}, () => ${HOLE});
  const share = opacity > 0 ? Math.min(opacity, 1) : 0;
  drawing?.pixels.forEach((color, i) => {
    if (color === null) return;
    paint(drawing.left + (i % drawing.width), drawing.top + Math.floor(i / drawing.width), (before) =>
      [16, 8, 0].map((shift) => ((before >> shift) & 255) * (1 - share) + ((color >> shift) & 255) * share));
  });
}
for (const current of pages) {
  while (under.length > 0) plot(under.pop(), under.pop(), under.pop());
  onionSkin([...drawings], current, count, draw);
  show();
}`,
  grid: () => gridOver(paper()),
  cases: [
    flipbook(BOUNCE, 3, 4),
    flipbook(stroll(3), 1, 2, 4),
    flipbook(BOUNCE, 3, 0, 4),
    flipbook(stroll(3), 0, 0, 2),
    flipbook(stroll(-3), 5, 4),
    flipbook(BOUNCE.slice(3, 6), 3, 0),
  ],
  randomCount: 2,
  randomCase(random) {
    const page = random.integer(0, 6);
    return flipbook(stroll(random.pick([-2, 2])), random.integer(2, 4), page, page + 1);
  },
  failedArguments: ({ input, frame }) => ({ current: input.pages[frame] }),
  diagnoseIndex: () => ({
    en: 'Use only the drawings whose numbers are from 0 to `current`.',
    fr: 'N’utilisez que les dessins dont le numéro est compris entre 0 et `current`.',
  }),
  diagnose: recognizing(MISTAKES, rehearse),
});
