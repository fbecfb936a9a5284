import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { early, fade, likelyMistake, paints, type Rgb, randomRgb } from './mistakes.ts';
import { gridOf, HOUSE, type RgbImage, randomPicture, readingChannels } from './pictures.ts';
import { pythonStarter, starter } from './starter.ts';

interface Glass extends RgbImage {
  cx: number;
  cy: number;
  radius: number;
  color: Rgb;
  opacity: number;
}

const CALL = 'mixDisk(cx, cy, radius, color, opacity, read, plot)';
const PYTHON_CALL = 'mix_disk(cx, cy, radius, color, opacity, read, plot)';
const TO_DO = {
  en: 'This disk hides the picture. Let the picture show through.',
  fr: 'Ce disque cache l’image. Laissez-la voir par transparence.',
};

const glass = (cx: number, cy: number, radius: number, color: Rgb, opacity: number, under = HOUSE): Glass => ({
  ...under,
  cx,
  cy,
  radius,
  color,
  opacity,
});

/** Negative inside the disk, and 0 on its rim. */
const beyondRim = (x: number, y: number, { cx, cy, radius }: Glass) =>
  (x - cx) * (x - cx) + (y - cy) * (y - cy) - radius * radius;

/** Inside the disk, the answer makes this of the colour that was there. */
const mixes = (mixture: (old: Rgb, input: Glass) => Rgb) =>
  paints<Glass>((x, y, input) => (beyondRim(x, y, input) <= 0 ? mixture(input.pixels[y][x], input) : undefined));

/** A disk of tinted glass over a picture. */
export const mixDisk = defineInBothSyntaxes<Glass>({
  id: 'mix-disk',
  title: { en: 'A see-through disk', fr: 'Un disque translucide' },
  statement: {
    en: `Lay a disk of tinted glass over a picture. \`read(x, y)\` gives the colour of a pixel, \`[red, green, blue]\`. \`plot(x, y, [red, green, blue])\` changes it, and rounds its channels for you.

Write \`${CALL}\`. It changes the pixels at most \`radius\` away from (cx, cy), and no others. The disk always fits in the picture.

Each of these pixels becomes (1 − opacity) × its old colour + opacity × \`color\`, channel by channel. So an \`opacity\` of 0 changes nothing, and an \`opacity\` of 1 hides the picture.`,
    fr: `Posez un disque de verre teinté sur une image. \`read(x, y)\` donne la couleur d’un pixel, \`[rouge, vert, bleu]\`. \`plot(x, y, [rouge, vert, bleu])\` la change, et arrondit les composantes pour vous.

Écrivez \`${CALL}\`. Cette fonction modifie les pixels dont la distance à (cx, cy) ne dépasse pas \`radius\`, et eux seuls. Le disque tient toujours dans l’image.

Chacun de ces pixels devient (1 − opacity) × son ancienne couleur + opacity × \`color\`, composante par composante. Une opacité de 0 ne change donc rien, et une opacité de 1 cache l’image.`,
  },
  hints: [
    {
      en: 'The new colour depends on what is under the glass, so it differs from pixel to pixel. Work it out inside the loops.',
      fr: 'La nouvelle couleur dépend de ce qui est sous le verre : elle varie d’un pixel à l’autre. Calculez-la à l’intérieur des boucles.',
    },
    {
      en: 'Read the very pixel that you are about to write, `read(cx + dx, cy + dy)`, and call its colour `old`.',
      fr: 'Lisez le pixel même que vous allez écrire, `read(cx + dx, cy + dy)`, et appelez sa couleur `old`.',
    },
    {
      en: 'For i from 0 to 2, channel i is `(1 - opacity) * old[i] + opacity * color[i]`. Put the three in a new colour, and leave `color` as it is.',
      fr: 'Pour i de 0 à 2, la composante i vaut `(1 - opacity) * old[i] + opacity * color[i]`. Rangez les trois dans une nouvelle couleur, sans modifier `color`.',
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let dy = -radius; dy <= radius; dy++) {',
    '  for (let dx = -radius; dx <= radius; dx++) {',
    '    if (dx * dx + dy * dy <= radius * radius) {',
    '      plot(cx + dx, cy + dy, color);',
    '    }',
    '  }',
    '}',
  ),
  model: `export function ${CALL} {
  for (let dy = -radius; dy <= radius; dy++) {
    for (let dx = -radius; dx <= radius; dx++) {
      if (dx * dx + dy * dy <= radius * radius) {
        const old = read(cx + dx, cy + dy);
        const mixed = [0, 1, 2].map((i) => (1 - opacity) * old[i] + opacity * color[i]);
        plot(cx + dx, cy + dy, mixed);
      }
    }
  }
}
`,
  python: {
    starter: pythonStarter(
      PYTHON_CALL,
      TO_DO,
      'for dy in range(-radius, radius + 1):',
      '    for dx in range(-radius, radius + 1):',
      '        if dx ** 2 + dy ** 2 <= radius ** 2:',
      '            plot(cx + dx, cy + dy, color)',
    ),
    model: `def ${PYTHON_CALL}:
    for dy in range(-radius, radius + 1):
        for dx in range(-radius, radius + 1):
            if dx ** 2 + dy ** 2 <= radius ** 2:
                old = read(cx + dx, cy + dy)
                mixed = [(1 - opacity) * old[i] + opacity * color[i] for i in range(3)]
                plot(cx + dx, cy + dy, mixed)
`,
  },
  call: CALL,
  driver: readingChannels(CALL),
  grid: gridOf,
  tolerance: 1,
  isExact: ({ opacity }) => Number.isInteger(opacity),
  cases: [
    glass(4, 3, 2, [0, 0, 255], 0.5),
    glass(5, 3, 3, [255, 0, 0], 0.25),
    glass(3, 3, 3, [255, 255, 255], 0.75),
    glass(2, 4, 1, [0, 0, 0], 0.6),
    glass(6, 2, 2, [140, 40, 200], 1),
    glass(4, 3, 2, [140, 40, 200], 0),
    glass(7, 1, 0, [20, 60, 220], 0.5),
  ],
  randomCount: 4,
  randomCase(random, difficulty) {
    const radius = Math.round(4 + 3 * difficulty);
    const [cx, cy] = [radius + random.integer(0, 3), radius + random.integer(0, 2)];
    const under = randomPicture(random, cx + radius + 2, cy + radius + 2);
    return glass(cx, cy, radius, randomRgb(random), random.integer(2, 8) / 10, under);
  },
  diagnose: likelyMistake<Glass>([
    {
      when: mixes((_, { color }) => color),
      en: 'The disk hides the picture. Read each pixel with `read`, and mix its colour with `color`.',
      fr: 'Le disque cache l’image. Lisez chaque pixel avec `read`, et mélangez sa couleur avec `color`.',
    },
    {
      when: mixes((old, { color, opacity }) => fade(color, old, opacity)),
      en: 'The weights are swapped: opacity goes with `color`, and 1 − opacity with the old colour.',
      fr: 'Les coefficients sont inversés : opacity va avec `color`, et 1 − opacity avec l’ancienne couleur.',
    },
    {
      when: mixes((old, { color }) => fade(old, color, 0.5)),
      en: 'You always take the average of the two colours. Their weights are 1 − opacity and opacity.',
      fr: 'Vous faites toujours la moyenne des deux couleurs. Leurs coefficients sont 1 − opacity et opacity.',
    },
    {
      when: mixes((_, { color, opacity }) => fade([0, 0, 0], color, opacity)),
      en: 'The glass is mixed with black. Add (1 − opacity) × the colour that `read` gives.',
      fr: 'Le verre est mélangé avec du noir. Ajoutez (1 − opacity) × la couleur que donne `read`.',
    },
    {
      when: mixes((_, { cx, cy, pixels, color, opacity }) => fade(pixels[cy][cx], color, opacity)),
      en: 'The whole disk is mixed with the colour of its centre. Read each pixel just before you write it.',
      fr: 'Tout le disque est mélangé avec la couleur de son centre. Lisez chaque pixel juste avant de l’écrire.',
    },
    {
      when: early(({ input, extra }) => extra.some(([x, y]) => beyondRim(x, y, input) > 0)),
      en: 'You change pixels outside the disk. Skip those that are more than `radius` from the centre.',
      fr: 'Vous modifiez des pixels hors du disque. Laissez de côté ceux qui sont à plus de `radius` du centre.',
    },
    {
      when: early(
        ({ input, missing, miscolored }) =>
          miscolored.length === 0 && missing.every(([x, y]) => beyondRim(x, y, input) === 0),
      ),
      en: 'Some pixels exactly one radius away are unchanged. They belong to the disk: test with `<=`, and let your loops reach the radius.',
      fr: 'Des pixels situés exactement à un rayon du centre sont inchangés. Ils font partie du disque : testez avec `<=`, et menez vos boucles jusqu’au rayon inclus.',
    },
    {
      when: early(({ yours, expected, missing }) => missing.length === 0 && yours.plots > expected.plots),
      en: 'Some pixels are mixed twice, as if under two layers of glass. Visit each pixel only once.',
      fr: 'Certains pixels sont mélangés deux fois, comme sous deux épaisseurs de verre. Ne passez qu’une fois par chaque pixel.',
    },
    {
      when: ([{ miscolored }]) => miscolored.length > 0,
      en: 'Some colours are wrong. Read the same pixel that you write, check both weights, and do not change `color` on the way.',
      fr: 'Certaines couleurs sont fausses. Lisez le pixel même que vous écrivez, vérifiez les deux coefficients, et ne modifiez pas `color` en chemin.',
    },
  ]),
});
