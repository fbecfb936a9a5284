const en = {
  separator: ',',
  decimalMark: '.',
  /** What a full set of right answers is worth. */
  scale: 100,
  before: ['Name', 'File', 'Exercises passed', 'Mark out of 100'],
  after: ['Notes', 'Folder', 'In Python', 'Solutions opened', 'To look at'],
  noName: 'The file holds no name.',
  copyOf: (file: string) => `Same name and answers as ${file}.`,
  sameName: (file: string) => `Same name as ${file}, with other answers.`,
  unknown: (ids: string) => `Answers to unknown exercises (see --exercise): ${ids}.`,
  stopped: (ids: string) => `Stopped at a limit: ${ids}.`,
  likeSolution: (id: string) => `${id}: like the model answer.`,
  likeOthers: (id: string, names: string) => `${id}: like the answer of ${names}.`,
};

const fr: typeof en = {
  separator: ';',
  decimalMark: ',',
  scale: 20,
  before: ['Nom', 'Fichier', 'Exercices réussis', 'Note sur 20'],
  after: ['Remarques', 'Dossier', 'En Python', 'Corrigés ouverts', 'À regarder'],
  noName: 'Le fichier ne contient aucun nom.',
  copyOf: (file) => `Même nom et mêmes réponses que ${file}.`,
  sameName: (file) => `Même nom que ${file}, avec d’autres réponses.`,
  unknown: (ids) => `Réponses à des exercices inconnus (voir --exercise) : ${ids}.`,
  stopped: (ids) => `Limite atteinte : ${ids}.`,
  likeSolution: (id) => `${id} : ressemble au corrigé.`,
  likeOthers: (id, names) => `${id} : ressemble à la réponse de ${names}.`,
};

/** @internal What the table of marks says, by language. */
export const TEXT = { en, fr };

/** @internal A student's text on one line, with nothing that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ').trim();
}
