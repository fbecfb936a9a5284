import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    starting: 'Checking the code…',
    notChecked: 'The code could not be checked. It can still run.',
    noProblem: '✓ No mistake found',
    problems: (count: number) => (count === 1 ? '✗ 1 mistake' : `✗ ${count} mistakes`),
    nextProblem: 'Go to the next mistake (F8)',
    write: (meant: string) => `Write ${meant}`,
    importFrom: (module: string) => `Import it from ${module}`,
    definition: (path: string, line: number) => `Go to its definition: ${path}, line ${line}`,
  },
  fr: {
    starting: 'Vérification du code…',
    notChecked: 'Le code n’a pas pu être vérifié. Il peut tout de même être exécuté.',
    noProblem: '✓ Aucune erreur trouvée',
    problems: (count: number) => (count === 1 ? '✗ 1 erreur' : `✗ ${count} erreurs`),
    nextProblem: 'Aller à l’erreur suivante (F8)',
    write: (meant: string) => `Écrire ${meant}`,
    importFrom: (module: string) => `L’importer depuis ${module}`,
    definition: (path: string, line: number) => `Aller à sa définition\u00a0: ${path}, ligne ${line}`,
  },
});
