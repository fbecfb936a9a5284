import { exercises, inLanguage, inSyntax, Markbook } from 'calque/classroom';
import { expect, test } from 'vitest';
import { classFiles, work } from '../support/class-files.ts';
import { HONEST } from './fixtures/honest-answers.ts';

const sheet = (id, syntax) =>
  inSyntax(
    exercises.find((each) => each.id === id),
    syntax,
  );
const comment = (syntax) => (syntax === 'python' ? '#' : '//');
const NAMES = /(?<![.\w])(x|y|i|n|dx|dy|steps|err|slope|count|todo|target|pile|ancienne|old|queue|radius|plot|x0)\b/g;
const renamed = (source) => source.replace(NAMES, 'mon_$1');

/** What a student does to hide a copy. */
const DISGUISES = [
  (source) => source,
  renamed,
  (source) =>
    source
      .replace(/ ([-+*/<=]) /g, '$1')
      .replaceAll('\n', '\r\n\r\n')
      .replaceAll(';\r', '\r'),
  (source, syntax) => source.replaceAll('\n', ` ${comment(syntax)} c'est mon idée\n`),
  (source, syntax) =>
    `${renamed(source).replaceAll('const ', 'let ')}\n${syntax === 'python' ? 'print' : 'console.log'}("ok")`,
];

const fileFor = (name, { id, syntax, source }) =>
  syntax === 'python' ? work(name, {}, { python: { [id]: source } }) : work(name, { [id]: source });

/** The groups that are pointed out, when each answer is a different student's. */
async function lookalikes(answers) {
  const files = Object.fromEntries(answers.map((answer, at) => [`${at}.json`, fileFor(`S${at}`, answer)]));
  return (await Markbook.open(classFiles(files), exercises)).lookalikes;
}

const withCopy = (answer, disguise) => [answer, { ...answer, source: disguise(answer.source, answer.syntax) }];

test('different honest answers are not pointed out', async () => {
  expect(await lookalikes(HONEST)).toEqual([]);
});

test('of the obvious answers that two students share, only the longest is pointed out', async () => {
  const found = await lookalikes(
    HONEST.filter(({ obvious }) => obvious).flatMap((answer) => withCopy(answer, renamed)),
  );
  expect(found.map(({ exercise, syntax }) => `${exercise.id} ${syntax}`)).toEqual(['line python']);
});

test('a copy is pointed out, under each disguise', async () => {
  for (const answer of HONEST.filter(({ obvious }) => !obvious))
    for (const disguise of DISGUISES)
      expect.soft(await lookalikes(withCopy(answer, disguise)), answer.source).toMatchObject([{ isSolution: false }]);
});

test.each(['javascript', 'python'])(
  'a pasted solution in %s is pointed out, even under the starter',
  async (syntax) => {
    for (const id of ['line', 'circle', 'flood-fill', 'polygon']) {
      const { model, starter } = sheet(id, syntax);
      const sources = [...DISGUISES.map((disguise) => disguise(model, syntax)), inLanguage(starter, 'fr') + model];
      const found = await lookalikes(sources.map((source) => ({ id, syntax, source })));
      expect(found.map(({ isSolution, answers }) => [isSolution, answers.length])).toEqual([[true, sources.length]]);
    }
  },
);

test('a starter with a comment added is not pointed out', async () => {
  const answers = exercises.flatMap((exercise) =>
    ['javascript', 'python'].flatMap((syntax) => {
      const { starter } = inSyntax(exercise, syntax) ?? {};
      const answer = starter && { id: exercise.id, syntax, source: `${inLanguage(starter, 'en')}${comment(syntax)} ?` };
      return answer ? [answer, answer] : [];
    }),
  );
  expect(await lookalikes(answers)).toEqual([]);
});

test('a second copy of a file is not a second student, but a namesake in another folder is', async () => {
  const file = fileFor('Zoé', HONEST.at(-1));
  const count = async (files) => (await Markbook.open(classFiles(files), exercises)).lookalikes.length;
  expect(await count({ 'Zoe.json': file, 'Zoe (1).json': file })).toBe(0);
  expect(await count({ 'A/Zoe.json': file, 'B/Zoe.json': file })).toBe(1);
});
