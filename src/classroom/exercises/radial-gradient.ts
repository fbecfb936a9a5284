import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { draws, fade, forgottenCenter, likelyMistake, only, paints, type Rgb, randomRgb } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

interface Glow {
  cx: number;
  cy: number;
  radius: number;
  inner: Rgb;
  outer: Rgb;
}

const CALL = 'radialGradient(cx, cy, radius, inner, outer, plot)';
const PYTHON_CALL = 'radial_gradient(cx, cy, radius, inner, outer, plot)';
const TO_DO = {
  en: 'This disk is plain. Make its colour depend on the distance.',
  fr: 'Ce disque est uni. Faites dépendre sa couleur de la distance.',
};
const glow = (radius: number, inner: Rgb, outer: Rgb): Glow => ({
  cx: radius + 2,
  cy: radius + 1,
  radius,
  inner,
  outer,
});
const distance = (x: number, y: number, { cx, cy }: Glow) => Math.sqrt((x - cx) * (x - cx) + (y - cy) * (y - cy));

/** Inside the rim, the answer fades as `share` says. */
const fadesBy = (share: (distance: number, radius: number) => number) =>
  paints<Glow>((x, y, input) => {
    const away = distance(x, y, input);
    return away < input.radius || away === 0 ? fade(input.inner, input.outer, share(away, input.radius)) : undefined;
  });

/** A disk that fades from its centre to its rim. */
export const radialGradient = defineInBothSyntaxes<Glow>({
  id: 'radial-gradient',
  title: { en: 'A radial gradient', fr: 'Un dégradé radial' },
  statement: {
    en: `Write \`${CALL}\`. With \`plot(x, y, [red, green, blue])\`, it paints the pixels at most \`radius\` away from (cx, cy), and no others.

The centre has the colour \`inner\`, and a pixel exactly \`radius\` away has the colour \`outer\`. In between, the colour changes in proportion to the distance: half-way out, it is the average of the two. A radius of 0 gives one pixel, of the colour \`inner\`.`,
    fr: `Écrivez \`${CALL}\`. Avec \`plot(x, y, [rouge, vert, bleu])\`, cette fonction peint les pixels dont la distance à (cx, cy) ne dépasse pas \`radius\`, et eux seuls.

Le centre a la couleur \`inner\`, et un pixel situé exactement à la distance \`radius\` a la couleur \`outer\`. Entre les deux, la couleur varie proportionnellement à la distance : à mi-chemin, c’est la moyenne des deux. Un rayon nul donne un seul pixel, de couleur \`inner\`.`,
  },
  hints: [
    {
      en: 'As in a linear gradient, you need a number t from 0 to 1. This time it is 0 at the centre and 1 on the rim.',
      fr: 'Comme pour un dégradé linéaire, il vous faut un nombre t entre 0 et 1. Cette fois, il vaut 0 au centre et 1 sur le bord.',
    },
    {
      en: 'The distance to the centre is `Math.sqrt(dx * dx + dy * dy)`. Do not round it.',
      fr: 'La distance au centre est `Math.sqrt(dx * dx + dy * dy)`. Ne l’arrondissez pas.',
      python: {
        en: 'The distance to the centre is `sqrt(dx ** 2 + dy ** 2)`. Do not round it.',
        fr: 'La distance au centre est `sqrt(dx ** 2 + dy ** 2)`. Ne l’arrondissez pas.',
      },
    },
    {
      en: 't is distance / radius, or 0 if the radius is 0. Channel i is `(1 - t) * inner[i] + t * outer[i]`.',
      fr: 't vaut distance / radius, ou 0 si le rayon est nul. La composante i vaut `(1 - t) * inner[i] + t * outer[i]`.',
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let dy = -radius; dy <= radius; dy++) {',
    '  for (let dx = -radius; dx <= radius; dx++) {',
    '    if (dx * dx + dy * dy <= radius * radius) {',
    '      plot(cx + dx, cy + dy, inner);',
    '    }',
    '  }',
    '}',
  ),
  model: `export function ${CALL} {
  for (let dy = -radius; dy <= radius; dy++) {
    for (let dx = -radius; dx <= radius; dx++) {
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance <= radius) {
        const t = radius === 0 ? 0 : distance / radius;
        const color = [0, 1, 2].map((i) => (1 - t) * inner[i] + t * outer[i]);
        plot(cx + dx, cy + dy, color);
      }
    }
  }
}
`,
  python: {
    starter: importing(
      'from math import sqrt',
      pythonStarter(
        PYTHON_CALL,
        TO_DO,
        'for dy in range(-radius, radius + 1):',
        '    for dx in range(-radius, radius + 1):',
        '        if dx ** 2 + dy ** 2 <= radius ** 2:',
        '            plot(cx + dx, cy + dy, inner)',
      ),
    ),
    model: `from math import sqrt


def ${PYTHON_CALL}:
    for dy in range(-radius, radius + 1):
        for dx in range(-radius, radius + 1):
            distance = sqrt(dx ** 2 + dy ** 2)
            if distance <= radius:
                t = distance / radius if radius > 0 else 0
                color = [(1 - t) * inner[i] + t * outer[i] for i in range(3)]
                plot(cx + dx, cy + dy, color)
`,
  },
  call: CALL,
  grid: ({ cx, cy, radius }) => ({
    width: cx + radius + 3,
    height: cy + radius + 2,
    paint: 'color',
    outside: 'ignore',
  }),
  tolerance: 1,
  isExact: ({ radius }) => radius <= 1,
  cases: [
    glow(2, [255, 230, 90], [200, 70, 30]),
    glow(4, [255, 255, 255], [0, 40, 160]),
    glow(5, [0, 0, 0], [100, 250, 200]),
    glow(1, [255, 0, 0], [0, 0, 255]),
    glow(0, [255, 128, 0], [0, 0, 255]),
  ],
  randomCount: 5,
  randomCase: (random, difficulty) => glow(random.integer(3, 4 + 4 * difficulty), randomRgb(random), randomRgb(random)),
  diagnose: likelyMistake<Glow>([
    {
      when: only(({ radius }) => radius === 0),
      en: 'Only the radius of 0 fails. Its one pixel has the colour `inner`: take care not to divide by zero.',
      fr: 'Seul le rayon nul échoue. Son unique pixel a la couleur `inner` : attention à la division par zéro.',
    },
    {
      when: fadesBy(() => 0),
      en: 'The whole disk has the inner colour. Mix in more of `outer` as the distance grows.',
      fr: 'Tout le disque a la couleur du centre. Ajoutez-y de plus en plus de `outer` à mesure que la distance croît.',
    },
    {
      when: fadesBy((away, radius) => (away * away) / (radius * radius)),
      en: 'Your gradient goes by the square of the distance, so the centre spreads too far. Take the square root.',
      fr: 'Votre dégradé suit le carré de la distance : le centre s’étale trop. Prenez la racine carrée.',
    },
    {
      when: fadesBy((away, radius) => 1 - away / radius),
      en: 'The colours are swapped. At the centre, where t is 0, `inner` must have all the weight.',
      fr: 'Les couleurs sont inversées. Au centre, où t vaut 0, c’est `inner` qui doit avoir tout le poids.',
    },
    {
      when: (failed, passed) =>
        [Math.round, Math.floor].some((whole) => fadesBy((away, radius) => whole(away) / radius)(failed, passed)),
      en: 'The distance is rounded, which makes rings. Keep its fractional part.',
      fr: 'La distance est arrondie, ce qui forme des anneaux. Gardez sa partie décimale.',
    },
    {
      when: draws((x, y, { input }) => distance(x, y, input) < input.radius),
      en: 'The pixels exactly one radius away are missing. They belong to the disk: use `<=`.',
      fr: 'Il manque les pixels situés exactement à un rayon du centre. Ils font partie du disque : utilisez `<=`.',
    },
    {
      when: ([{ missing, extra }]) => missing.length === 0 && extra.length > 0,
      en: 'You paint outside the disk. Skip the pixels that are more than `radius` from the centre.',
      fr: 'Vous peignez hors du disque. Laissez de côté les pixels à plus de `radius` du centre.',
    },
    forgottenCenter(),
  ]),
});
