import type { Attempt } from './exercise.ts';
import type { Bilingual } from './wording.ts';

/** @internal For a result that the tolerance would excuse in any other case. */
export const NEAR_MISS: Bilingual = {
  en: 'A channel is slightly off, though there is nothing to round in this case. Check your constants: channels go from 0 to 255, both included.',
  fr: 'Une composante est légèrement fausse, alors qu’il n’y a rien à arrondir dans ce cas. Vérifiez vos constantes : les composantes vont de 0 à 255 inclus.',
};

/** @internal What can be said of any failed case, when its exercise names no mistake. */
export function generalMistake({ expected, yours, frame, missing, extra, miscolored }: Attempt<object>): Bilingual {
  const [wanted, got] = [expected.frames.length, yours.frames.length];
  if (expected.value !== undefined && yours.value === undefined && yours.plots === 0) {
    return {
      en: 'Your function returns nothing. Is a `return` missing?',
      fr: 'Votre fonction ne renvoie rien. Manque-t-il un `return` ?',
    };
  }
  if (expected.plots > 0 && yours.plots === 0) {
    return { en: 'Nothing is drawn in this case.', fr: 'Rien n’est dessiné dans ce cas.' };
  }
  if (wanted !== got && expected.value === undefined) {
    return {
      en: `The number of frames is ${got}, and should be ${wanted}. Call \`show()\` once for each.`,
      fr: `Le nombre d’images est de ${got} au lieu de ${wanted}. Appelez \`show()\` une fois par image.`,
    };
  }
  const counts = [
    { count: missing.length, en: 'missing', fr: 'manquants' },
    { count: extra.length, en: 'extra', fr: 'en trop' },
    { count: miscolored.length, en: 'of the wrong colour', fr: 'de la mauvaise couleur' },
  ].filter(({ count }) => count > 0);
  if (counts.length === 0)
    return { en: 'The result is not the one expected.', fr: 'Le résultat n’est pas celui attendu.' };
  const subject =
    wanted > 1 ? { en: `Frame ${frame + 1}`, fr: `L’image ${frame + 1}` } : { en: 'The picture', fr: 'L’image' };
  return {
    en: `${subject.en} differs. Pixels ${counts.map(({ count, en }) => `${en}: ${count}`).join('; ')}.`,
    fr: `${subject.fr} est différente. Pixels ${counts.map(({ count, fr }) => `${fr} : ${count}`).join(' ; ')}.`,
  };
}
