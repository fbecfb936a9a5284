import { type Command, UsageError } from '../command.ts';

const systemLanguage = (): string =>
  new Intl.DateTimeFormat().resolvedOptions().locale.startsWith('fr') ? 'fr' : 'en';

export const grade: Command = {
  name: 'grade',
  summary: "Mark a class's answers files, in a folder or a zip, and write the marks as a CSV.",
  operands: ['FOLDER'],
  options: {
    output: { short: 'o', value: 'FILE', summary: 'The CSV to write (marks.csv).' },
    exercise: { value: 'MODULE …', many: true, summary: 'Mark exercises of your own too.' },
    only: { value: 'ID,ID…', many: true, summary: 'Mark only these exercises.' },
    language: { value: 'en|fr', summary: "The language of the report and of your spreadsheet (the system's)." },
  },
  examples: [
    'calque grade handed-in',
    'calque grade copies.zip -o notes.csv --language fr --only line,circle',
    'calque grade handed-in --exercise checkerboard.ts',
  ],

  async run([folder], { output = 'marks.csv', language = systemLanguage() }, { exercise = [], only }): Promise<void> {
    if (language !== 'en' && language !== 'fr') throw new UsageError(`--language must be en or fr, not '${language}'.`);
    // This also keeps a slip of the hand from overwriting a student's file.
    if (!/\.csv$/i.test(output)) throw new UsageError(`the output's name must end in .csv, not '${output}'.`);
    const ids = only?.flatMap((list) => list.match(/[^\s,]+/g) ?? [list]);
    // Loaded late, so that the other commands do not pay for the exercises.
    const { gradeFolder } = await import('./grade-folder.ts');
    await gradeFolder(folder, { output, modules: exercise, only: ids, language });
  },
};
