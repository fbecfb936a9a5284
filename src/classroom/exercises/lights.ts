import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { everyPixel, likelyMistake, only, paints, pixelAt, type Rgb, randomRgb } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

interface Lamp {
  x: number;
  y: number;
  radius: number;
  color: Rgb;
}

interface Room {
  width: number;
  height: number;
  lamps: Lamp[];
}

const CALL = 'lights(width, height, lamps, plot)';
const TO_DO = { en: 'Add the light of each lamp to total.', fr: 'Ajoutez à total la lumière de chaque lampe.' };
/** A room has three lamps at most, and an answer may truncate the light of each. */
const TOLERANCE = 3;

const lamp = (x: number, y: number, radius: number, color: Rgb): Lamp => ({ x, y, radius, color });
const room = (width: number, height: number, ...lamps: Lamp[]): Room => ({ width, height, lamps });
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const fading = (share: number) => Math.max(0, 1 - share);

/** The answer is what comes of joining the lamps' channels by `combine`, each dimmed by `strength` of distance / radius. */
function lightsBy(combine: (channels: number[]) => number, strength = fading) {
  return paints<Room>((x, y, { lamps }) => {
    const strengths = lamps.map((each) =>
      strength(Math.sqrt((x - each.x) * (x - each.x) + (y - each.y) * (y - each.y)) / each.radius),
    );
    return [0, 1, 2].map((channel) => {
      const total = combine(lamps.map(({ color }, index) => color[channel] * strengths[index]));
      return Math.max(0, Math.min(255, total));
    });
  }, TOLERANCE);
}

/** Additive colour: lamps in a dark room. */
export const lights = defineInBothSyntaxes<Room>({
  id: 'lights',
  title: { en: 'Add lights', fr: 'Additionner des lumières' },
  statement: paragraphs(
    {
      en: `Coloured lamps shine on a black wall of \`width\` × \`height\` pixels. Write \`${CALL}\`, which paints the wall with \`plot(x, y, [red, green, blue])\`. Each item of the array \`lamps\` is an object \`{ x, y, radius, color }\`.`,
      fr: `Des lampes de couleur éclairent un mur noir de \`width\` × \`height\` pixels. Écrivez \`${CALL}\`, qui peint le mur avec \`plot(x, y, [rouge, vert, bleu])\`. Chaque élément du tableau \`lamps\` est un objet \`{ x, y, radius, color }\`.`,
      python: {
        en: `Coloured lamps shine on a black wall of \`width\` × \`height\` pixels. Write \`${CALL}\`, which paints the wall with \`plot(x, y, [red, green, blue])\`. Each \`lamp\` of the list \`lamps\` has a position, \`lamp.x\` and \`lamp.y\`, a radius, \`lamp.radius\`, and a colour, \`lamp.color\`, which is a list of three channels.`,
        fr: `Des lampes de couleur éclairent un mur noir de \`width\` × \`height\` pixels. Écrivez \`${CALL}\`, qui peint le mur avec \`plot(x, y, [rouge, vert, bleu])\`. Chaque élément \`lamp\` de la liste \`lamps\` a une position, \`lamp.x\` et \`lamp.y\`, un rayon, \`lamp.radius\`, et une couleur, \`lamp.color\`, qui est une liste de trois composantes.`,
      },
    },
    {
      en: 'At a distance d, a lamp gives its colour multiplied by 1 − d / radius. Beyond its radius it gives nothing.',
      fr: 'À la distance d, une lampe apporte sa couleur multipliée par 1 − d / radius. Au-delà de son rayon, elle n’apporte rien.',
    },
    {
      en: 'A pixel’s colour is the sum of what all the lamps give it, with each channel clamped to 255. `plot` replaces a pixel, so add the lights up before you call it.',
      fr: 'La couleur d’un pixel est la somme des apports de toutes les lampes, chaque composante étant bornée à 255. `plot` remplace le pixel : additionnez donc les lumières avant de l’appeler.',
    },
  ),
  hints: [
    {
      en: 'Work pixel by pixel, not lamp by lamp. Start from black, and go through the lamps with `for (const lamp of lamps)`.',
      fr: 'Procédez pixel par pixel, et non lampe par lampe. Partez du noir, et parcourez les lampes avec `for (const lamp of lamps)`.',
      python: {
        en: 'Work pixel by pixel, not lamp by lamp. Start from black, and go through the lamps with `for lamp in lamps:`.',
        fr: 'Procédez pixel par pixel, et non lampe par lampe. Partez du noir, et parcourez les lampes avec `for lamp in lamps:`.',
      },
    },
    {
      en: 'The distance is `Math.hypot(x - lamp.x, y - lamp.y)`. Far from the lamp, 1 − d / radius is negative: use 0 instead.',
      fr: 'La distance est `Math.hypot(x - lamp.x, y - lamp.y)`. Loin de la lampe, 1 − d / radius est négatif : prenez 0 à la place.',
      python: {
        en: 'The distance is `sqrt((x - lamp.x) ** 2 + (y - lamp.y) ** 2)`. Far from the lamp, 1 − d / radius is negative: use 0 instead.',
        fr: 'La distance est `sqrt((x - lamp.x) ** 2 + (y - lamp.y) ** 2)`. Loin de la lampe, 1 − d / radius est négatif : prenez 0 à la place.',
      },
    },
    {
      en: 'For each lamp and each channel i, do `total[i] += strength * lamp.color[i]`. At the end, keep `Math.min(total[i], 255)`.',
      fr: 'Pour chaque lampe et chaque composante i, faites `total[i] += strength * lamp.color[i]`. À la fin, gardez `Math.min(total[i], 255)`.',
      python: {
        en: 'For each lamp and each channel i, do `total[i] += strength * lamp.color[i]`. At the end, keep `min(total[i], 255)`.',
        fr: 'Pour chaque lampe et chaque composante i, faites `total[i] += strength * lamp.color[i]`. À la fin, gardez `min(total[i], 255)`.',
      },
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let y = 0; y < height; y++) {',
    '  for (let x = 0; x < width; x++) {',
    '    const total = [0, 0, 0];',
    '',
    '    plot(x, y, total);',
    '  }',
    '}',
  ),
  model: `export function ${CALL} {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const total = [0, 0, 0];
      for (const lamp of lamps) {
        const distance = Math.hypot(x - lamp.x, y - lamp.y);
        const strength = Math.max(0, 1 - distance / lamp.radius);
        for (let i = 0; i < 3; i++) total[i] += strength * lamp.color[i];
      }
      plot(x, y, total.map((channel) => Math.min(channel, 255)));
    }
  }
}
`,
  python: {
    starter: importing(
      'from math import sqrt',
      pythonStarter(
        CALL,
        TO_DO,
        'for y in range(height):',
        '    for x in range(width):',
        '        total = [0, 0, 0]',
        '',
        '        plot(x, y, total)',
      ),
    ),
    model: `from math import sqrt


def ${CALL}:
    for y in range(height):
        for x in range(width):
            total = [0, 0, 0]
            for lamp in lamps:
                distance = sqrt((x - lamp.x) ** 2 + (y - lamp.y) ** 2)
                strength = max(0, 1 - distance / lamp.radius)
                for i in range(3):
                    total[i] += strength * lamp.color[i]
            plot(x, y, [min(channel, 255) for channel in total])
`,
  },
  call: CALL,
  grid: ({ width, height }) => ({ width, height, background: 0, paint: 'color', outside: 'ignore' }),
  tolerance: TOLERANCE,
  isExact: ({ lamps }) => lamps.every(({ radius }) => radius === 1),
  cases: [
    room(9, 7, lamp(4, 3, 4, [255, 200, 80])),
    room(11, 7, lamp(4, 3, 5, [255, 0, 0]), lamp(6, 3, 5, [0, 255, 0])),
    room(11, 7, lamp(4, 3, 4, [120, 60, 0]), lamp(7, 3, 4, [100, 60, 200])),
    room(11, 7, lamp(4, 3, 6, [255, 220, 120]), lamp(6, 3, 6, [255, 160, 200])),
    room(13, 11, lamp(6, 3, 8, [255, 0, 0]), lamp(4, 7, 8, [0, 255, 0]), lamp(8, 7, 8, [0, 0, 255])),
    room(5, 4),
    room(5, 9, lamp(2, 6, 5, [80, 160, 255])),
    room(5, 3, lamp(1, 1, 1, [200, 100, 0]), lamp(1, 1, 1, [100, 154, 1]), lamp(3, 1, 1, [0, 255, 255])),
  ],
  randomCount: 4,
  randomCase(random) {
    const place = () => lamp(random.integer(0, 11), random.integer(0, 7), random.integer(3, 9), randomRgb(random));
    return room(12, 8, ...Array.from({ length: random.integer(2, 3) }, place));
  },
  diagnose: likelyMistake<Room>([
    {
      when: ([{ yours }]) => everyPixel(yours, (x, y) => pixelAt(yours, x, y) === 0),
      en: 'The wall stays black. Add the light of each lamp to the pixel’s colour before you plot it.',
      fr: 'Le mur reste noir. Ajoutez la lumière de chaque lampe à la couleur du pixel avant de le peindre.',
    },
    {
      // `plot` refuses a channel above 255, which leaves a hole just where the light is fullest.
      when: ([{ expected, missing, extra, miscolored }]) =>
        extra.length + miscolored.length === 0 &&
        missing.length > 0 &&
        missing.every(([x, y]) =>
          [16, 8, 0].some((shift) => (((pixelAt(expected, x, y) ?? 0) >> shift) & 255) === 255),
        ),
      en: 'The brightest pixels are missing. Once the lights are added up, clamp each channel to 255.',
      fr: 'Il manque les pixels les plus éclairés. Une fois les lumières additionnées, bornez chaque composante à 255.',
    },
    {
      when: lightsBy((channels) => sum(channels) / channels.length),
      en: 'You take the average of the lamps, so a second lamp dims the first. Lights add up: do not divide.',
      fr: 'Vous faites la moyenne des lampes : une seconde lampe affaiblit la première. Les lumières s’ajoutent : ne divisez pas.',
    },
    {
      when: lightsBy((channels) => Math.max(...channels)),
      en: 'You keep the brightest lamp in each channel. Add them all instead.',
      fr: 'Vous gardez la lampe la plus forte pour chaque composante. Additionnez-les toutes.',
    },
    {
      when: lightsBy(sum, (share) => 1 - share),
      en: 'Beyond its radius, a lamp takes light away from the others. Its strength must not go below 0.',
      fr: 'Au-delà de son rayon, une lampe retire de la lumière aux autres. Son intensité ne doit pas descendre sous 0.',
    },
    {
      when: lightsBy(sum, (share) => fading(share * share)),
      en: 'The light fades by the square of the distance. Take the square root.',
      fr: 'La lumière décroît selon le carré de la distance. Prenez la racine carrée.',
    },
    {
      when: lightsBy((channels) => Math.round(sum(channels)) % 256),
      en: 'Channels wrap round past 255, so the brightest places turn dark. Stop at 255 instead.',
      fr: 'Les composantes repartent de 0 après 255 : les endroits les plus éclairés deviennent sombres. Arrêtez-vous à 255.',
    },
    {
      when: lightsBy((channels) => channels[channels.length - 1]),
      en: 'Only the last lamp shows: each one replaces the one before. Add them up with `+=`, then plot once.',
      fr: 'Seule la dernière lampe se voit : chacune remplace la précédente. Additionnez-les avec `+=`, puis peignez une seule fois.',
    },
    {
      when: (failed, passed) =>
        failed[0].input.lamps.length === 2 && only<Room>(({ lamps }) => lamps.length > 1)(failed, passed),
      en: 'One lamp works, but not several. Where they overlap, add their channels, then plot the pixel once.',
      fr: 'Une lampe seule est juste, mais pas plusieurs. Là où elles se recouvrent, additionnez leurs composantes, puis peignez le pixel une seule fois.',
    },
  ]),
});
