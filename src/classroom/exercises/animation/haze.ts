import { defineExercise } from '../../grading/define-exercise.ts';
import type { Attempt } from '../../grading/exercise.ts';
import { adviceFor } from '../../grading/wording.ts';
import { pythonStarter } from '../starter.ts';
import { type Bitmap, gridOver, hills, mountains, roadside, sky } from './art.ts';
import { type Rehearsal, recognizing } from './mistakes.ts';
import { reworded } from './reworded.ts';
import { HOLE, Screen } from './screen.ts';

interface HazeCase {
  layers: Bitmap[];
  /** For each frame, the depth of each layer. */
  depths: number[][];
}

const [WIDTH, HEIGHT] = [28, 14];

function view(depths: number[][], ...stripes: number[]): HazeCase {
  const middle = hills(WIDTH, HEIGHT);
  if (stripes.length > 0)
    middle.pixels = middle.pixels.map((color, at) => (color === null ? null : stripes[at % stripes.length]));
  return { layers: [mountains(WIDTH, HEIGHT), middle, roadside(WIDTH, HEIGHT, 0xb98350)], depths };
}

const MISTAKES = {
  unchanged: {
    en: 'The colours do not change with depth. Return the new channels, not those that you were given.',
    fr: 'Les couleurs ne changent pas avec la profondeur. Renvoyez les nouvelles composantes, et non celles que vous avez reçues.',
  },
  nothing: {
    en: 'Your function returns nothing, or no valid colour, which shows here in magenta. Finish with `return [r, g, b]`.',
    fr: 'Votre fonction ne renvoie rien, ou pas de couleur valide, ce qui apparaît ici en magenta. Terminez par `return [r, g, b]`.',
  },
  inverted: {
    en: 'The haze is on the near layers instead of the far ones. At depth 0, a colour must not change.',
    fr: 'La brume couvre les calques proches au lieu des lointains. À la profondeur 0, une couleur ne doit pas changer.',
  },
  vivid: {
    en: 'Far colours get lighter, but stay vivid. Step 3 is missing: move each channel toward `light`.',
    fr: 'Les couleurs lointaines s’éclaircissent, mais restent vives. Il manque l’étape 3 : rapprochez chaque composante de `light`.',
  },
  dark: {
    en: 'Far colours turn grey, but get no lighter. Work out `light`, and use it in steps 2 and 3.',
    fr: 'Les couleurs lointaines deviennent grises, mais ne s’éclaircissent pas. Calculez `light` et utilisez-le aux étapes 2 et 3.',
  },
  unscaled: {
    en: 'Step 2 is missing, so far colours are too dark. Multiply each channel by `light / value` first.',
    fr: 'Il manque l’étape 2 : les couleurs lointaines sont donc trop sombres. Multipliez d’abord chaque composante par `light / value`.',
  },
  blended: {
    en: 'You mix each channel straight with 230. That is a fog too, but not this one: follow the three steps, from the largest channel.',
    fr: 'Vous mélangez directement chaque composante avec 230. C’est aussi une brume, mais pas celle-ci : suivez les trois étapes, à partir de la plus grande composante.',
  },
  black: {
    en: 'Only black goes wrong. Its value is 0, and you cannot divide by that: return `[light, light, light]`.',
    fr: 'Seul le noir pose problème. Sa valeur est 0, et on ne peut pas diviser par zéro : renvoyez `[light, light, light]`.',
  },
};

const channelsOf = (color: number) => [(color >> 16) & 255, (color >> 8) & 255, color & 255];
const none = (_: keyof typeof MISTAKES) => false;

/** The hazed channels, not rounded. */
function hazedChannels(channels: number[], distance: number, has = none): number[] {
  const depth = has('inverted') ? 1 - distance : distance;
  const value = Math.max(...channels);
  const light = has('dark') ? value : value + depth * (230 - value);
  return channels.map((channel) => {
    const lit = has('unscaled') ? channel : value === 0 ? light : (channel * light) / value;
    const faded = has('vivid') ? lit : lit + depth * (light - lit);
    return has('blended') ? channel + depth * (230 - channel) : faded;
  });
}

/** @internal The exercise's haze on a colour number, or what an answer with these mistakes makes of it. */
export function hazeOf(color: number, depth: number, has = none): number {
  if (has('nothing') || (has('black') && color === 0)) return HOLE;
  if (has('unchanged')) return color;
  return hazedChannels(channelsOf(color), depth, has).reduce(
    (packed, channel) => packed * 256 + Math.round(channel),
    0,
  );
}

/** The first call whose result no rounding explains. `found` is absent if the result could not be painted. */
function wrongCall({ input: { layers, depths }, yours }: Attempt<HazeCase>) {
  for (const [frame, { pixels }] of yours.frames.entries()) {
    const seen = new Set<string>();
    for (const [at, shown] of pixels.entries()) {
      const layer = layers.map((each) => each.pixels[at] !== null).lastIndexOf(true);
      const key = `${layer} ${layers[layer]?.pixels[at]} ${shown}`;
      if (layer < 0 || seen.has(key)) continue;
      seen.add(key);
      const [color, depth] = [channelsOf(layers[layer].pixels[at] ?? 0), depths[frame][layer]];
      const [wanted, found] = [hazedChannels(color, depth), channelsOf(shown)];
      if (found.some((channel, index) => Math.abs(channel - wanted[index]) > 1 + 1e-6)) {
        return { color, depth, wanted, found: shown === HOLE ? undefined : found };
      }
    }
  }
  return undefined;
}

const rehearse: Rehearsal<HazeCase, keyof typeof MISTAKES> = function* ({ layers, depths }, has) {
  const screen = new Screen(sky(WIDTH, HEIGHT));
  for (const frame of depths) {
    layers.forEach((layer, index) => {
      const palette = new Map(
        [...new Set(layer.pixels)].map((color) => [
          color,
          color === null ? undefined : hazeOf(color, frame[index], has),
        ]),
      );
      screen.fill(0, 0, layer, (x, y) => palette.get(layer.pixels[y * WIDTH + x]));
    });
    yield screen;
  }
};

const recognize = recognizing(MISTAKES, rehearse, 1);

const STATEMENT = {
  en: `Far things look lighter and less vivid. Write \`haze(color, depth)\`, which takes a colour \`[r, g, b]\` (0 to 255) and returns it, in the same form, as seen at \`depth\`: 0 is near, 1 is the horizon. The landscape is painted with your colours.

To move a toward b by a share t is to work out a + t × (b − a).

1. The colour’s \`value\` is its largest channel. Move it toward 230 by the share \`depth\`, and call the result \`light\`.

2. Lighten: multiply each channel by \`light / value\`. Black, whose value is 0, simply becomes \`[light, light, light]\`.

3. Lower the saturation: move each channel toward \`light\` by the share \`depth\`. Round only at the end, if at all.`,
  fr: `Ce qui est loin paraît plus clair et moins vif. Écrivez \`haze(color, depth)\`, qui reçoit une couleur \`[r, g, b]\` (de 0 à 255) et la renvoie, sous la même forme, telle qu’on la voit à la profondeur \`depth\` : 0 tout près, 1 à l’horizon. Le paysage est peint avec vos couleurs.

Rapprocher a de b dans la proportion t, c’est calculer a + t × (b − a).

1. La valeur de la couleur, \`value\`, est sa plus grande composante. Rapprochez-la de 230 dans la proportion \`depth\`, et appelez \`light\` le résultat.

2. Éclaircissez : multipliez chaque composante par \`light / value\`. Le noir, de valeur 0, devient simplement \`[light, light, light]\`.

3. Désaturez : rapprochez chaque composante de \`light\` dans la proportion \`depth\`. Si vous arrondissez, ne le faites qu’à la fin.`,
};

const HINTS = [
  {
    en: 'Try it on paper. For `[30, 60, 130]` at depth 0.5, `value` is 130, `light` is 180, and the result is about `[111, 132, 180]`.',
    fr: 'Essayez sur papier. Pour `[30, 60, 130]` à la profondeur 0,5, `value` vaut 130, `light` vaut 180 et le résultat est proche de `[111, 132, 180]`.',
  },
  {
    en: '`value` is `Math.max(r, g, b)`, and `light` is `value + depth * (230 - value)`. Deal with black straight after.',
    fr: '`value` vaut `Math.max(r, g, b)` et `light` vaut `value + depth * (230 - value)`. Traitez le noir juste après.',
  },
  {
    en: 'For each channel c, work out `lit = c * light / value`, then `lit + depth * (light - lit)`.',
    fr: 'Pour chaque composante c, calculez `lit = c * light / value`, puis `lit + depth * (light - lit)`.',
  },
];

/** @internal Atmospheric perspective, on value and saturation. */
export const haze = defineExercise<HazeCase>({
  id: 'haze',
  title: { en: 'Haze', fr: 'La brume' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: `export function haze(color, depth) {
  const [r, g, b] = color;
  // Work out value and light, then the three new channels.
  return [r, g, b];
}
`,
    fr: `export function haze(color, depth) {
  const [r, g, b] = color;
  // Calculez value et light, puis les trois nouvelles composantes.
  return [r, g, b];
}
`,
  },
  model: `export function haze(color, depth) {
  const [r, g, b] = color;
  const value = Math.max(r, g, b);
  const light = value + depth * (230 - value);
  if (value === 0) return [light, light, light];
  return color.map((channel) => {
    const lit = (channel * light) / value;
    return lit + depth * (light - lit);
  });
}
`,
  python: {
    statement: reworded(STATEMENT, {
      'in the same form': 'as a list or a tuple',
      'sous la même forme': 'sous forme de liste ou de tuple',
    }),
    hints: HINTS.map((hint) => reworded(hint, { 'Math.max': 'max' })),
    starter: pythonStarter(
      'haze(color, depth)',
      {
        en: 'Work out value and light, then the three new channels.',
        fr: 'Calculez value et light, puis les trois nouvelles composantes.',
      },
      'r, g, b = color',
      'return [r, g, b]',
    ),
    model: `def haze(color, depth):
    value = max(color)
    light = value + depth * (230 - value)
    if value == 0:
        return [light, light, light]
    lightened = [channel * light / value for channel in color]
    return [lit + depth * (light - lit) for lit in lightened]
`,
  },
  call: 'haze(color, depth)',
  // A result that `plot` refuses leaves the magenta that is painted first.
  driver: `const paint = plot;
for (const frame of depths) {
  layers.forEach(({ pixels }, layer) => {
    const palette = new Map();
    for (let i = 0; i < pixels.length; i++) {
      const color = pixels[i];
      if (color === null) continue;
      if (!palette.has(color)) {
        palette.set(color, haze([color >> 16, (color >> 8) & 255, color & 255], frame[layer]) ?? ${HOLE});
      }
      paint(i % ${WIDTH}, (i / ${WIDTH}) | 0, ${HOLE});
      paint(i % ${WIDTH}, (i / ${WIDTH}) | 0, palette.get(color));
    }
  });
  show();
}`,
  grid: () => gridOver(sky(WIDTH, HEIGHT)),
  tolerance: 1,
  cases: [
    view([[0.6, 0.3, 0]]),
    view([[1, 0.5, 0]]),
    view([[0.75, 0.4, 0]], 0),
    view([0, 0.2, 0.4, 0.6, 0.8].map((depth) => [depth, depth / 2, 0])),
    view(
      [
        [0.9, 0.31, 0.95],
        [0.4, 0.29, 0.2],
      ],
      0x000000,
      0x010000,
      0x000100,
      0x000001,
    ),
  ],
  randomCount: 3,
  randomCase: (random) =>
    view(
      [[random.integer(50, 95), random.integer(20, 50), 10].map((depth) => depth / 100)],
      random.integer(1, 0xffffff),
    ),
  // The tolerance is counted from the rounded value, so alone it would let 229 pass for 230.
  accept: (attempt, matches) => matches && !wrongCall(attempt),
  failedArguments: wrongCall,
  diagnose(first, all) {
    const [advice, call] = [recognize(first, all), wrongCall(first)];
    const cause = advice && adviceFor(advice, all.syntax);
    if (!call) return cause;
    const [color, wanted, found] = [call.color, call.wanted, call.found].map(
      (channels) => channels && `\`[${channels.map((channel) => Math.round(channel * 10) / 10).join(', ')}]\``,
    );
    const en = `For ${color} at depth ${call.depth}, the result should be about ${wanted}${found ? `, and yours is ${found}` : ''}.`;
    const fr = `Pour ${color} à la profondeur ${String(call.depth).replace('.', ',')}, le résultat devrait être proche de ${wanted}${found ? `, et le vôtre est ${found}` : ''}.`;
    return cause ? { en: `${cause.en} ${en}`, fr: `${cause.fr} ${fr}` } : { en, fr };
  },
});
