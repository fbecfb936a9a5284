const en = {
  marking: 'Marking',
  skipped: (file: string, why: string) => `${file}: skipped. ${why}`,
  notMarked: (file: string, why: string) => `${file}: NOT MARKED. ${why}`,
  linkedFolder: 'Links to folders are not followed.',
  student: (name: string, passed: number, total: number) => `${name}: ${passed} of ${total}`,
  mistakes: 'The commonest mistakes:',
  mistake: (id: string, count: number, message: string) => `${id}, ${count} students: ${message}`,
  lookalikes: 'To look at. These answers are the same but for names, spacing and comments, which proves nothing:',
  alike: (id: string, names: string, isSolution: boolean) =>
    `${id}: ${names}${isSolution ? ' (the model answer)' : ''}`,
  done: (marked: number, failed: number, file: string) =>
    `Files marked: ${marked}. Not marked: ${failed}. The marks are in ${file}.`,
};

const fr: typeof en = {
  marking: 'Correction',
  skipped: (file, why) => `${file} : ignoré. ${why}`,
  notMarked: (file, why) => `${file} : NON CORRIGÉ. ${why}`,
  linkedFolder: 'Les liens vers des dossiers ne sont pas suivis.',
  student: (name, passed, total) => `${name} : ${passed} sur ${total}`,
  mistakes: 'Les erreurs les plus fréquentes :',
  mistake: (id, count, message) => `${id}, ${count} élèves : ${message}`,
  lookalikes:
    'À regarder. Ces réponses sont identiques aux noms, aux espaces et aux commentaires près, ce qui ne prouve rien :',
  alike: (id, names, isSolution) => `${id} : ${names}${isSolution ? ' (le corrigé)' : ''}`,
  done: (marked, failed, file) =>
    `Fichiers corrigés : ${marked}. Non corrigés : ${failed}. Les notes sont dans ${file}.`,
};

/** What `calque grade` says, by language. */
export const TEXT = { en, fr };
