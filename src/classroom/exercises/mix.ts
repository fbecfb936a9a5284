import { clamp } from '../../basics/scalar.ts';
import type { Attempt } from '../grading/exercise.ts';
import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { early, likelyMistake, type Rgb, randomRgb } from './mistakes.ts';
import { pythonStarter, starter } from './starter.ts';

interface Mixture {
  first: Rgb;
  second: Rgb;
  a: number;
  b: number;
}

const CALL = 'mix(first, second, a, b)';
const TO_DO = {
  en: 'Work out each channel from both colours.',
  fr: 'Calculez chaque composante à partir des deux couleurs.',
};
const mixture = (first: Rgb, second: Rgb, a: number, b: number): Mixture => ({ first, second, a, b });
const sums = ({ first, second, a, b }: Mixture) => first.map((channel, index) => a * channel + b * second[index]);
const clamped = (color: Rgb) => color.map((channel) => clamp(channel, 0, 255));

/** What the answer returned, if that is three numbers. */
function channels({ yours: { value } }: Attempt<Mixture>): Rgb | undefined {
  return Array.isArray(value) && value.length === 3 && value.every(Number.isFinite) ? value : undefined;
}

const returns = (color: (input: Mixture) => Rgb) =>
  early<Mixture>((attempt) => {
    const wanted = color(attempt.input);
    return channels(attempt)?.every((channel, index) => Math.abs(channel - wanted[index]) <= 1) ?? false;
  });

/** The weighted sum of two colours. */
export const mix = defineInBothSyntaxes<Mixture>({
  id: 'mix',
  title: { en: 'Mix two colours', fr: 'Mélanger deux couleurs' },
  statement: paragraphs(
    {
      en: `A colour is an array \`[red, green, blue]\` of three whole numbers from 0 to 255, its channels. Write \`${CALL}\`, which returns the colour a × first + b × second, worked out channel by channel.`,
      fr: `Une couleur est un tableau \`[rouge, vert, bleu]\` de trois entiers de 0 à 255, ses composantes. Écrivez \`${CALL}\`, qui renvoie la couleur a × first + b × second, calculée composante par composante.`,
      python: {
        en: `A colour is a list \`[red, green, blue]\` of three whole numbers from 0 to 255, its channels. Write \`${CALL}\`, which returns the colour a × first + b × second, worked out channel by channel.`,
        fr: `Une couleur est une liste \`[rouge, vert, bleu]\` de trois entiers de 0 à 255, ses composantes. Écrivez \`${CALL}\`, qui renvoie la couleur a × first + b × second, calculée composante par composante.`,
      },
    },
    {
      en: 'Each channel of the result must be a whole number: round it or truncate it. It must also be clamped: above 255 it becomes 255, and below 0 it becomes 0.',
      fr: 'Chaque composante du résultat doit être entière : arrondissez-la ou tronquez-la. Elle doit aussi être bornée : au-dessus de 255 elle vaut 255, et en dessous de 0 elle vaut 0.',
      python: {
        en: 'Each channel of the result must be a whole number: use `round` or `int`. It must also be clamped: above 255 it becomes 255, and below 0 it becomes 0.',
        fr: 'Chaque composante du résultat doit être entière : utilisez `round` ou `int`. Elle doit aussi être bornée : au-dessus de 255 elle vaut 255, et en dessous de 0 elle vaut 0.',
      },
    },
    {
      en: 'With a = b = 0.5 you get the average. With a = b = 1 the lights add up, so red and green make yellow. A negative weight takes light away.',
      fr: 'Avec a = b = 0,5, on obtient la moyenne. Avec a = b = 1, les lumières s’ajoutent : le rouge et le vert donnent du jaune. Un coefficient négatif retire de la lumière.',
    },
  ),
  hints: [
    {
      en: 'An array cannot be multiplied as a whole. The red of the result comes from `first[0]` and `second[0]` alone.',
      fr: 'On ne peut pas multiplier un tableau d’un bloc. Le rouge du résultat ne dépend que de `first[0]` et de `second[0]`.',
      python: {
        en: 'On lists, `*` repeats and `+` joins: they do no arithmetic. The red of the result comes from `first[0]` and `second[0]` alone.',
        fr: 'Sur des listes, `*` répète et `+` concatène : aucun calcul n’est fait. Le rouge du résultat ne dépend que de `first[0]` et de `second[0]`.',
      },
    },
    {
      en: 'Write a small function `clamp(value)` that gives 0 below 0, 255 above 255, and the value itself otherwise.',
      fr: 'Écrivez une petite fonction `clamp(value)` qui renvoie 0 en dessous de 0, 255 au-dessus de 255, et la valeur elle-même sinon.',
    },
    {
      en: 'For i from 0 to 2, channel i is `clamp(Math.round(a * first[i] + b * second[i]))`.',
      fr: 'Pour i de 0 à 2, la composante i vaut `clamp(Math.round(a * first[i] + b * second[i]))`.',
      python: {
        en: 'For i from 0 to 2, channel i is `clamp(round(a * first[i] + b * second[i]))`.',
        fr: 'Pour i de 0 à 2, la composante i vaut `clamp(round(a * first[i] + b * second[i]))`.',
      },
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'const red = first[0];',
    'const green = first[1];',
    'const blue = first[2];',
    'return [red, green, blue];',
  ),
  model: `function clamp(value) {
  return Math.min(Math.max(value, 0), 255);
}

export function ${CALL} {
  const result = [];
  for (let i = 0; i < 3; i++) {
    result.push(clamp(Math.round(a * first[i] + b * second[i])));
  }
  return result;
}
`,
  python: {
    starter: pythonStarter(
      CALL,
      TO_DO,
      'red = first[0]',
      'green = first[1]',
      'blue = first[2]',
      'return [red, green, blue]',
    ),
    model: `def clamp(value):
    return min(max(value, 0), 255)


def ${CALL}:
    return [clamp(round(a * first[i] + b * second[i])) for i in range(3)]
`,
  },
  call: CALL,
  tolerance: 1,
  isExact: ({ a, b }) => Number.isInteger(a) && Number.isInteger(b),
  cases: [
    mixture([255, 0, 0], [0, 255, 0], 1, 1),
    mixture([200, 100, 0], [0, 40, 80], 0.5, 0.5),
    mixture([200, 0, 40], [0, 100, 200], 0.75, 0.25),
    mixture([10, 20, 30], [90, 80, 70], 0, 1),
    mixture([255, 0, 10], [0, 255, 15], 0.25, 0.75),
    mixture([200, 100, 50], [100, 100, 250], 1, 1),
    mixture([128, 255, 0], [128, 1, 0], 1, 1),
    mixture([100, 150, 200], [0, 0, 0], 2, 0),
    mixture([100, 200, 50], [150, 50, 51], 1, -1),
    mixture([200, 180, 90], [220, 40, 250], 2, -1),
  ],
  randomCase: (random, difficulty) =>
    mixture(
      randomRgb(random),
      randomRgb(random),
      random.integer(0, 10 + 10 * difficulty) / 10,
      random.integer(-8 * difficulty, 10) / 10,
    ),
  // The tolerance alone would let 256, −1 and 127.5 through.
  accept: (attempt, matches) =>
    matches &&
    (channels(attempt)?.every((channel) => Number.isInteger(channel) && channel >= 0 && channel <= 255) ?? false),
  diagnose: likelyMistake<Mixture>([
    {
      when: ([first]) => channels(first) === undefined,
      en: 'The function must return an array of three numbers, worked out one by one: `return [red, green, blue]`.',
      fr: 'La fonction doit renvoyer un tableau de trois nombres, calculés un par un : `return [red, green, blue]`.',
      python: {
        en: 'The function must return a list of three numbers, worked out one by one: `return [red, green, blue]`.',
        fr: 'La fonction doit renvoyer une liste de trois nombres, calculés un par un : `return [red, green, blue]`.',
      },
    },
    {
      when: returns(({ first }) => first),
      en: 'This is the first colour, unchanged. Each channel must be a × first + b × second.',
      fr: 'C’est la première couleur, inchangée. Chaque composante doit valoir a × first + b × second.',
    },
    {
      when: ([first]) => channels(first)?.some((channel) => channel > 255) ?? false,
      en: 'A channel goes above 255. Clamp the sum: anything higher becomes 255.',
      fr: 'Une composante dépasse 255. Bornez la somme : toute valeur supérieure devient 255.',
    },
    {
      when: ([first]) => channels(first)?.some((channel) => channel < 0) ?? false,
      en: 'A channel goes below 0. Clamp on that side too: anything negative becomes 0.',
      fr: 'Une composante est négative. Bornez aussi de ce côté : toute valeur négative devient 0.',
    },
    {
      when: returns((input) => sums(input).map((sum) => Math.round(sum) % 256)),
      en: 'Channels wrap round past 255, so bright light turns dark. Stop at 255 instead of taking a remainder.',
      fr: 'Les composantes repartent de 0 après 255 : une lumière vive devient sombre. Arrêtez-vous à 255 au lieu de prendre un reste.',
    },
    {
      when: returns((input) => clamped(sums({ ...input, a: input.b, b: input.a }))),
      en: 'The weights are swapped: a goes with first, and b with second.',
      fr: 'Les coefficients sont inversés : a va avec first, et b avec second.',
    },
    {
      when: (failed, passed) =>
        [() => 2, ({ a, b }: Mixture) => a + b].some((divisor) =>
          returns((input) => clamped(sums(input).map((sum) => sum / divisor(input))))(failed, passed),
        ),
      en: 'The sum is divided, as for an average. Do not divide: the weights already say how much of each colour to take.',
      fr: 'La somme est divisée, comme pour une moyenne. Ne divisez pas : les coefficients disent déjà quelle part de chaque couleur prendre.',
    },
    {
      when: ([first]) => channels(first)?.some((channel) => !Number.isInteger(channel)) ?? false,
      en: 'A channel is not a whole number. Round it with `Math.round`.',
      fr: 'Une composante n’est pas entière. Arrondissez-la avec `Math.round`.',
      python: {
        en: 'A channel is not a whole number. Round it with `round`.',
        fr: 'Une composante n’est pas entière. Arrondissez-la avec `round`.',
      },
    },
  ]),
});
