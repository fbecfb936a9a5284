import { errors } from '../../../../classroom/grading/messages.ts';
import type { Translated } from '../../../shell/language.ts';
import { withFrenchMarks } from '../french-marks.ts';

const both = (en: string, fr: string): Translated<string> => ({ en, fr: withFrenchMarks(fr) });

export const missingFile = (path: string) =>
  both(`The project has no file '${path}'.`, `Le projet n’a pas de fichier \`${path}\`.`);

export const notImported = (name: string) =>
  both(`'${name}' must be imported before it is used.`, `Il faut importer \`${name}\` avant de l’utiliser.`);

export const missingPage = (name: string) =>
  both(
    `A game has no '${name}', because it runs apart from the page.`,
    `Un jeu n’a pas accès à \`${name}\`, car il s’exécute en dehors de la page.`,
  );

const WRONG_VALUE = 'Cette valeur est de type `{0}`, alors qu’il faut ici le type `{1}`.';
const UNFINISHED = 'Il manque quelque chose ici, ou il y a un signe en trop juste avant.';

/** For a beginner, by TypeScript's code. Its own French serves for the rest. */
const PLAIN_FRENCH: Record<number, string> = {
  1002: "Ce texte n’est pas refermé : il manque un guillemet. Une apostrophe dans le texte s’écrit `\\'`.",
  1003: 'Il manque un nom ici.',
  1005: 'Il manque `{0}` ici, ou un autre signe juste avant.',
  1109: 'Il manque une valeur ici.',
  1127: 'Ce caractère n’est pas permis dans le code. Est-ce un guillemet ou un tiret venu d’un traitement de texte ?',
  1128: 'Ce signe n’est pas attendu ici. Y a-t-il une accolade ou une parenthèse en trop ?',
  1135: UNFINISHED,
  1136: UNFINISHED,
  1160: 'Ce texte n’est pas refermé : il manque un accent grave.',
  1308: '`await` ne s’écrit qu’en dehors de toute fonction, ou dans une fonction `async`. Chargez les fichiers en haut du module.',
  1434: 'Ce mot n’est pas attendu ici. Vérifiez son orthographe et la ponctuation qui l’entoure.',
  1435: 'Ce mot est inconnu. Vouliez-vous écrire `{0}` ?',
  2300: '`{0}` est déclaré deux fois.',
  2304: errors.undeclared('{0}').message.fr,
  2305: 'Le module {0} n’exporte pas `{1}`. Vérifiez l’orthographe et les majuscules.',
  2307: 'Le module `{0}` est introuvable. Un projet peut importer `calque` et ses propres fichiers, comme `./hero.ts`.',
  2322: WRONG_VALUE,
  2339: '`{0}` n’existe pas dans `{1}`. Vérifiez l’orthographe et les majuscules.',
  2345: WRONG_VALUE,
  2348: 'C’est une classe : écrivez `new` devant son nom.',
  2349: 'Ceci n’est pas une fonction : on ne peut pas l’appeler avec des parenthèses.',
  2353: 'L’option `{0}` n’existe pas dans `{1}`.',
  2448: '`{0}` est utilisé avant sa déclaration. Déplacez celle-ci plus haut.',
  2449: 'La classe `{0}` est utilisée avant sa déclaration. Déplacez celle-ci plus haut.',
  2451: errors.redeclared().message.fr,
  2459: 'Le module {0} déclare `{1}`, mais ne l’exporte pas. Écrivez `export` devant sa déclaration.',
  2540: '`{0}` peut être lu, mais pas modifié.',
  2551: '`{0}` n’existe pas dans `{1}`. Vouliez-vous écrire `{2}` ?',
  2552: '`{0}` n’est pas défini. Vouliez-vous écrire `{1}` ?',
  2554: 'Nombre d’arguments : cette fonction en attend {0}, mais elle en reçoit {1}.',
  2555: 'Nombre d’arguments : cette fonction en attend au moins {0}, mais elle en reçoit {1}.',
  2561: 'L’option `{0}` n’existe pas dans `{1}`. Vouliez-vous écrire `{2}` ?',
  2588: errors.constant('{0}').message.fr,
  2663: '`{0}` n’est pas défini. Vouliez-vous écrire `this.{0}` ?',
  2724: 'Le module {0} n’exporte pas `{1}`. Vouliez-vous écrire `{2}` ?',
  2769: 'Ces arguments ne conviennent à aucune des façons d’appeler cette fonction.',
  2820: 'La valeur {0} n’est pas permise ici. Vouliez-vous écrire `{2}` ?',
  17009: 'Appelez `super(…)` avant d’utiliser `this` dans ce constructeur.',
  18004: errors.undeclared('{0}').message.fr,
};

/** TypeScript's French messages, by keys that end with their codes, with the commonest ones said more plainly. */
export function frenchMessages(official: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(official).map(([key, message]) => {
      const plain = PLAIN_FRENCH[Number(key.slice(key.lastIndexOf('_') + 1))];
      return [key, plain ? withFrenchMarks(plain) : message];
    }),
  );
}
