const en = {
  separator: ',',
  decimalMark: '.',
  /** What a full set of right answers is worth. */
  scale: 100,
  name: 'Name',
  file: 'File',
  passed: 'Exercises passed',
  mark: 'Mark out of 100',
  notes: 'Notes',
  marking: 'Marking',
  skipped: (file: string, why: string) => `${file}: skipped. ${why}`,
  notMarked: (file: string, why: string) => `${file}: NOT MARKED. ${why}`,
  archive: 'This is an archive: extract it first.',
  unreadable: 'It cannot be read.',
  linkedFolder: 'Links to folders are not followed.',
  noName: 'The file holds no name.',
  copyOf: (file: string) => `Same name and answers as ${file}.`,
  sameName: (file: string) => `Same name as ${file}, with other answers.`,
  unknown: (ids: string) => `Answers to unknown exercises (see --exercise): ${ids}.`,
  stopped: (ids: string) => `Stopped at a limit: ${ids}.`,
  student: (name: string, passed: number, total: number) => `${name}: ${passed} of ${total}`,
  done: (marked: number, failed: number, file: string) =>
    `Files marked: ${marked}. Not marked: ${failed}. The marks are in ${file}.`,
};

const fr: typeof en = {
  separator: ';',
  decimalMark: ',',
  scale: 20,
  name: 'Nom',
  file: 'Fichier',
  passed: 'Exercices réussis',
  mark: 'Note sur 20',
  notes: 'Remarques',
  marking: 'Correction',
  skipped: (file, why) => `${file} : ignoré. ${why}`,
  notMarked: (file, why) => `${file} : NON CORRIGÉ. ${why}`,
  archive: 'C’est une archive : commencez par l’extraire.',
  unreadable: 'Sa lecture est impossible.',
  linkedFolder: 'Les liens vers des dossiers ne sont pas suivis.',
  noName: 'Le fichier ne contient aucun nom.',
  copyOf: (file) => `Même nom et mêmes réponses que ${file}.`,
  sameName: (file) => `Même nom que ${file}, avec d’autres réponses.`,
  unknown: (ids) => `Réponses à des exercices inconnus (voir --exercise) : ${ids}.`,
  stopped: (ids) => `Limite atteinte : ${ids}.`,
  student: (name, passed, total) => `${name} : ${passed} sur ${total}`,
  done: (marked, failed, file) =>
    `Fichiers corrigés : ${marked}. Non corrigés : ${failed}. Les notes sont dans ${file}.`,
};

/** What `calque grade` says and writes, by language. */
export const TEXT = { en, fr };

export type ReportLanguage = keyof typeof TEXT;

/** A student's text on one line, with nothing that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ').trim();
}
