import { decodePpm } from 'calque';
import { expect, test } from 'vitest';
import { explain } from '../../src/site/lessons/ppm/reading.ts';

function explained(source) {
  try {
    decodePpm(source);
  } catch (error) {
    return explain(error);
  }
  throw new Error('The file was accepted.');
}

// The French is chosen by the decoder's English words, so a change of those must show here.
test.each([
  ['', 1, 'Le fichier est vide.'],
  ['3 2', 1, 'Le premier mot doit être P3.'],
  ['P6 1 1 255 0 0 0', 1, 'P6 stocke des octets. Pour écrire des nombres, utilisez P3.'],
  ['P3\n2', 2, 'L’en-tête est incomplet'],
  ['P3\n0 2', 2, 'Une image de 0 × 2 ne contient aucun pixel.'],
  ['P3\n99999 2', 2, 'Une image de 99999 × 2 est trop grande.'],
  ['P3\n2x2', 2, '« 2x2 » n’est pas un entier positif ou nul. Écrivez la largeur'],
  ['P3\n1 1\n0', 3, 'comprise entre 1 et 65535'],
  ['P3\n1 1\n9\n1,2,3', 4, '« 1,2,3 » n’est pas un entier positif ou nul. Séparez'],
  ['P3\n1 1\n9\n1.5 2 3', 4, '« 1.5 » n’est pas un entier positif ou nul. Arrondissez-le.'],
  ['P3\n1 1\n9\n1O 2 3', 4, 'et non la lettre O'],
  ['P3\n1 1\n9\n// rouge', 4, 'Un commentaire commence par #.'],
  ['P3\n1 1\n9\n1 20 3', 4, '20 dépasse la valeur maximale, 9.'],
  ['P1\n1 1\n2', 3, 'que des 0 et des 1'],
  ['P3\n1 1\n255 0 0', 3, 'Manque-t-il la valeur maximale'],
  ['P3\n1 3\n9\n1 2 3\n1 2\n1 2 3', 5, 'il faut 9 valeurs ; le fichier en a 8. Cette ligne en a 2, et les autres 3.'],
  ['P3\n1 2\n9\n1 2 3', 4, 'Ajoutez-en 3'],
  ['P3\n1 1\n9\n1 2 3\n1 2 3', 5, 'Retirez-en 3'],
])('the PPM lesson explains %j in French, at its line', (source, line, french) => {
  expect(explained(source)).toEqual({
    line,
    cause: { en: expect.not.stringContaining('decodePpm'), fr: expect.stringContaining(french) },
  });
});
