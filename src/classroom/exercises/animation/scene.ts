import { defineExercise } from '../../grading/define-exercise.ts';
import { type Bitmap, bitmap, car, gridOver, hills, mirrored, mountains, roadside, sky, walker } from './art.ts';
import { hazeOf } from './haze.ts';
import { PICTURE_WORDS, reworded } from './reworded.ts';
import { PAINT, Screen } from './screen.ts';
import { anyRounding, type Rounding, recognizingScrolling, SCROLLING_MISTAKES, scrolled } from './scrolling.ts';

interface Hike {
  sky: Bitmap;
  layers: (Bitmap & { depth: number })[];
  hero: { x: number; y: number; speed: number; rate: number; poses: Bitmap[] };
  /** Seconds, in eighths so that no product has rounding noise. */
  times: number[];
  /** The hazed colours, by depth and then by colour. */
  hazed: Record<number, Record<number, number | undefined>>;
}

const [WIDTH, HEIGHT] = [36, 18];
const blank = ({ sky: { width, height } }: Hike) => bitmap(width, height, () => 0x2b2438);

function hike(times: number[], x = 13, speed = 16, rate = 8, depths = [0.75, 0.5, 0]): Hike {
  const pictures = [mountains(40, HEIGHT), hills(26, HEIGHT), roadside(22, HEIGHT)];
  const layers = pictures.map((picture, index) => ({ ...picture, depth: depths[index] }));
  const hazed: Hike['hazed'] = {};
  for (const { pixels, depth } of layers) {
    hazed[depth] = {};
    for (const color of new Set(pixels)) if (color !== null) hazed[depth][color] = hazeOf(color, depth);
  }
  return { sky: sky(WIDTH, HEIGHT), layers, hero: { x, y: HEIGHT - 11, speed, rate, poses: walker() }, times, hazed };
}

/** A tall screen, a narrow layer that hangs from its top, and a hero who is wider than high, has three poses and stands elsewhere. */
function narrowHike(): Hike {
  const { hero, layers, hazed, times } = hike([0.5, 1, 1.5], 3, 16, 2);
  const ground = roadside(16, HEIGHT);
  const ceiling = { ...ground, pixels: ground.pixels.slice().reverse(), depth: 0 };
  return {
    times,
    hazed,
    layers: [...layers, ceiling],
    sky: sky(14, HEIGHT),
    hero: { ...hero, y: 12, poses: [car(), mirrored(car()), car()] },
  };
}

const MISTAKES = {
  noLayers: {
    en: 'The landscape is missing. After the sky, draw each of the `layers`.',
    fr: 'Il manque le paysage. Après le ciel, dessinez chacun des calques de `layers`.',
  },
  noHero: {
    en: 'The hero is missing. Draw the pose last, over the landscape, at (hero.x, hero.y).',
    fr: 'Il manque le personnage. Dessinez sa pose en dernier, par-dessus le paysage, en (hero.x, hero.y).',
  },
  heroBehind: {
    en: 'The landscape covers the hero. Draw the hero last.',
    fr: 'Le paysage recouvre le personnage. Dessinez celui-ci en dernier.',
  },
  clear: {
    en: 'There is no haze. Pass each colour of a layer through `haze(color, layer.depth)`.',
    fr: 'Il n’y a pas de brume. Faites passer chaque couleur d’un calque par `haze(color, layer.depth)`.',
  },
  ...SCROLLING_MISTAKES,
  farFaster: {
    en: 'The far layers scroll faster than the near ones. Multiply the camera by `1 - layer.depth`, not by the depth.',
    fr: 'Les calques lointains défilent plus vite que les proches. Multipliez la position de la caméra par `1 - layer.depth`, et non par la profondeur.',
  },
  frozen: {
    en: 'The hero slides along in the first pose. The number of poses gone by is `time * hero.rate`, rounded down.',
    fr: 'Le personnage glisse sans quitter sa première pose. Le nombre de poses écoulées est `time * hero.rate`, arrondi à l’entier inférieur.',
  },
  poseRounded: {
    en: 'The pose changes too early. Round `time * hero.rate` down, not to the nearest.',
    fr: 'La pose change trop tôt. Arrondissez `time * hero.rate` à l’entier inférieur, et non au plus proche.',
  },
  runsAhead: {
    en: 'The hero moves across the screen. The camera follows the walk, so draw the hero at `hero.x` in every frame.',
    fr: 'Le personnage se déplace dans l’écran. Or la caméra le suit : dessinez-le en `hero.x` à chaque image.',
  },
  noSky: {
    en: 'The sky is not drawn, so whatever moves leaves a trail. Start each frame with the sky.',
    fr: 'Le ciel n’est pas dessiné : tout ce qui bouge laisse donc une traînée. Commencez chaque image par le ciel.',
  },
};

function* rehearse(input: Hike, has: (mistake: keyof typeof MISTAKES) => boolean, round: Rounding) {
  const { hero, hazed } = input;
  const screen = new Screen(blank(input));
  const layers = has('noLayers') ? [] : has('frontFirst') ? [...input.layers].reverse() : input.layers;
  const isClear = has('clear');
  for (const time of input.times) {
    const camera = hero.speed * time;
    const posesOver = has('poseRounded') ? round(time * hero.rate, 0) : Math.floor(time * hero.rate);
    const pose = hero.poses[has('frozen') ? 0 : posesOver % hero.poses.length];
    const drawHero = () => screen.drawBitmap(pose, hero.x + (has('runsAhead') ? camera : 0), hero.y);
    if (!has('noSky')) screen.drawBitmap(input.sky, 0, 0);
    if (has('heroBehind')) drawHero();
    for (const layer of layers) {
      const factor = has('together') ? 1 : has('farFaster') ? layer.depth : 1 - layer.depth;
      const colorAt = scrolled(layer, camera * factor, round, has);
      screen.fill(0, 0, input.sky, (x, y) => {
        const color = colorAt(x, y);
        return typeof color === 'number' && !isClear ? hazed[layer.depth][color] : color;
      });
    }
    if (!has('noHero') && !has('heroBehind')) drawHero();
    yield screen;
  }
}

const BLIT = `function blit(picture, left, top, plot) {
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const color = picture.pixels[y * picture.width + x];
      if (color !== null) plot(left + x, top + y, color);
    }
  }
}
`;

const STATEMENT = {
  en: `Put it all together. Write \`scene(time, sky, layers, hero, haze, plot)\`, which draws the frame at \`time\` seconds (0 or more) with \`plot(x, y, color)\`. Every picture is \`{ width, height, pixels }\`. Its pixel (x, y) is \`pixels[y * width + x]\`, or \`null\` where it is transparent.

1. Draw the picture \`sky\` as it is. It has the size of the screen.

2. Draw the \`layers\`, from the first to the last. The camera is at \`hero.speed * time\`, and a layer’s shift is that times \`1 - layer.depth\`, rounded as you like. Column x of the screen shows column x + shift of the layer, which repeats. Plot each colour as \`haze(color, layer.depth)\`: this function is given.

3. Draw the hero, with no haze, top left corner at (hero.x, hero.y) on the screen. \`hero.poses\` is an array of pictures, played in a loop from the first, at \`hero.rate\` poses a second.`,
  fr: `Réunissez tout ce que vous avez appris. Écrivez \`scene(time, sky, layers, hero, haze, plot)\`, qui dessine avec \`plot(x, y, color)\` l’image de l’instant \`time\`, en secondes (positif ou nul). Chaque image est un objet \`{ width, height, pixels }\`. Son pixel (x, y) est \`pixels[y * width + x]\`, qui vaut \`null\` s’il est transparent.

1. Dessinez le ciel \`sky\` tel quel. Il a la taille de l’écran.

2. Dessinez les calques \`layers\`, du premier au dernier. La caméra est en \`hero.speed * time\` ; le décalage d’un calque est ce nombre multiplié par \`1 - layer.depth\`, arrondi à votre convenance. La colonne x de l’écran montre la colonne x + décalage du calque, qui se répète. Tracez chaque couleur sous la forme \`haze(color, layer.depth)\` : cette fonction est fournie.

3. Dessinez le personnage, sans brume, coin supérieur gauche en (hero.x, hero.y) à l’écran. \`hero.poses\` est un tableau d’images, jouées en boucle à partir de la première, à raison de \`hero.rate\` poses par seconde.`,
};

const HINTS = [
  {
    en: 'Take one step at a time, and check after each: the layers standing still, the hero, the haze, and then movement.',
    fr: 'Avancez par étapes, en vérifiant après chacune : les calques immobiles, le personnage, la brume, puis le mouvement.',
  },
  {
    en: 'Reuse your loops from the parallax exercise. The factor is now `1 - layer.depth`, and the screen is `sky.width` by `sky.height`.',
    fr: 'Reprenez vos boucles de l’exercice sur la parallaxe. Le facteur est maintenant `1 - layer.depth`, et l’écran mesure `sky.width` sur `sky.height`.',
  },
  {
    en: 'The column to read is `(x + shift) % layer.width`. The pose is `hero.poses[Math.floor(time * hero.rate) % hero.poses.length]`.',
    fr: 'La colonne à lire est `(x + shift) % layer.width`. La pose est `hero.poses[Math.floor(time * hero.rate) % hero.poses.length]`.',
  },
];

const PYTHON_START = `def blit(picture, left, top, plot):
    for y in range(picture.height):
        for x in range(picture.width):
            color = picture.pixels[y * picture.width + x]
            if color is not None:
                plot(left + x, top + y, color)


def scene(time, sky, layers, hero, haze, plot):
    blit(sky, 0, 0, plot)`;

/** @internal The finale: layers, parallax, haze and a walk cycle, all from the time. */
export const scene = defineExercise<Hike>({
  id: 'scene',
  title: { en: 'A walk in the mountains', fr: 'Une promenade en montagne' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: `${BLIT}
export function scene(time, sky, layers, hero, haze, plot) {
  blit(sky, 0, 0, plot);
  // Draw each layer, shifted and hazed.

  // Draw the hero in the right pose.
}
`,
    fr: `${BLIT}
export function scene(time, sky, layers, hero, haze, plot) {
  blit(sky, 0, 0, plot);
  // Dessinez chaque calque, décalé et voilé de brume.

  // Dessinez le personnage dans la bonne pose.
}
`,
  },
  model: `${BLIT}
export function scene(time, sky, layers, hero, haze, plot) {
  blit(sky, 0, 0, plot);

  const camera = hero.speed * time;
  for (const layer of layers) {
    const shift = Math.round(camera * (1 - layer.depth));
    for (let x = 0; x < sky.width; x++) {
      const column = (x + shift) % layer.width;
      for (let y = 0; y < sky.height; y++) {
        const color = layer.pixels[y * layer.width + column];
        if (color !== null) plot(x, y, haze(color, layer.depth));
      }
    }
  }

  const pose = Math.floor(time * hero.rate) % hero.poses.length;
  blit(hero.poses[pose], hero.x, hero.y, plot);
}
`,
  python: {
    statement: reworded(STATEMENT, {
      ...PICTURE_WORDS,
      'is `{ width, height, pixels }`': 'has the attributes `width`, `height` and `pixels`',
      'est un objet `{ width, height, pixels }`': 'a pour attributs `width`, `height` et `pixels`',
    }),
    hints: HINTS.map((hint) => reworded(hint, { 'Math.floor': 'int', 'hero.poses.length': 'len(hero.poses)' })),
    starter: {
      en: `${PYTHON_START}
    # Draw each layer, shifted and hazed.

    # Draw the hero in the right pose.
`,
      fr: `${PYTHON_START}
    # Dessinez chaque calque, décalé et voilé de brume.

    # Dessinez le personnage dans la bonne pose.
`,
    },
    model: `${PYTHON_START}

    camera = hero.speed * time
    for layer in layers:
        shift = round(camera * (1 - layer.depth))
        for x in range(sky.width):
            column = (x + shift) % layer.width
            for y in range(sky.height):
                color = layer.pixels[y * layer.width + column]
                if color is not None:
                    plot(x, y, haze(color, layer.depth))

    pose = int(time * hero.rate) % len(hero.poses)
    blit(hero.poses[pose], hero.x, hero.y, plot)
`,
  },
  call: 'scene(time, sky, layers, hero, haze, plot)',
  driver: `${PAINT}
const known = hazed;
function haze(color, depth) {
  if (typeof color !== 'number') return color;
  const ready = known[depth]?.[color];
  if (ready !== undefined) return ready;
  const channels = [color >> 16, (color >> 8) & 255, color & 255];
  const value = Math.max(...channels), light = value + depth * (230 - value);
  return channels.map((channel) => light - (1 - depth) * (light - (value ? (channel * light) / value : light)));
}
haze.isPure = true;
for (const time of times) {
  scene(time, sky, layers, hero, haze, paint);
  show();
}`,
  grid: (input) => gridOver(blank(input)),
  cases: [hike([0]), hike([0, 0.25]), hike(Array.from({ length: 12 }, (_, frame) => frame / 8)), narrowHike()],
  randomCount: 2,
  randomCase: (random) =>
    hike(
      [random.integer(9, 400) / 8],
      random.integer(4, 26),
      random.pick([8, 24]),
      random.pick([3, 5]),
      [0.625, 0.25, 0],
    ),
  ...anyRounding(rehearse),
  failedArguments: ({ input, frame }) => ({ time: input.times[frame] }),
  diagnoseIndex: () => ({
    en: 'The layers repeat, and so do the poses. A column needs `% layer.width`, and the number of a pose needs `% len(hero.poses)`.',
    fr: 'Les calques se répètent, et les poses aussi. Il faut `% layer.width` pour une colonne, et `% len(hero.poses)` pour le numéro d’une pose.',
  }),
  diagnose: recognizingScrolling(MISTAKES, rehearse),
});
