import { decodeWork, MAX_WORK_BYTES, type Work, WorkFileError } from 'calque/classroom';
import { ask } from '../shell/dialog.ts';
import { element } from '../shell/dom.ts';
import { noteReset } from '../shell/resets.ts';
import { sourceView } from '../shell/source-view.ts';
import { SYNTAX_NAMES } from '../shell/syntax.ts';
import { entriesOf, say } from './catalog.ts';
import { type Answer, answersIn, type SavedWork } from './saved-work.ts';
import { summaryOf } from './student-picker.ts';
import { isBlank, labelOf, newStudent, sameName, students } from './students.ts';
import { workText } from './work-text.ts';

const titleOf = (id: string): string => say(entriesOf([id])[0]?.title ?? id);

function conflictField({ id, syntax, source }: Answer, here: string): HTMLElement {
  const option = (value: string, label: string, code: string): HTMLElement => {
    const input = element('input', { type: 'radio', name: `keep ${syntax} ${id}`, value, checked: value === 'here' });
    const listing = sourceView(code, label, syntax);
    return element('div', {}, element('label', { class: 'checkbox' }, input, label), listing);
  };
  return element(
    'fieldset',
    { class: 'conflict' },
    element('legend', {}, `${titleOf(id)} (${SYNTAX_NAMES[syntax]})`),
    option('here', workText().versionHere, here),
    option('file', workText().versionInFile, source),
  );
}

/** Nothing tells which of two versions is the newer, so the student chooses. Gives those to take from the file. */
async function chooseAnswers(work: SavedWork, answers: Answer[]): Promise<Answer[] | undefined> {
  const fields = new Map<Answer, HTMLElement>();
  for (const answer of answers) {
    const here = work.answer(answer.id, answer.syntax);
    if (here !== undefined && here !== answer.source) fields.set(answer, conflictField(answer, here));
  }
  if (fields.size === 0) return answers;
  const { conflictQuestion, conflictDetail, keepChosen, takeAll } = workText();
  const list = element('div', { class: 'conflicts' }, ...fields.values());
  const choice = await ask(conflictQuestion, [conflictDetail, list], { all: takeAll, chosen: keepChosen });
  if (choice === undefined) return undefined;
  return answers.filter((answer) => choice === 'all' || !fields.get(answer)?.querySelector('[value="here"]:checked'));
}

/** Whose work a file joins. Two students may share a name, so it joins answers that it lacks only if its owner says so. */
async function ownerOf(file: Work, answers: Answer[], current: SavedWork): Promise<SavedWork | undefined> {
  const isInFile = (here: Answer): boolean =>
    answers.some(({ id, syntax, source }) => id === here.id && syntax === here.syntax && source === here.source);
  const namesakes = [current, ...students().reverse()].filter(
    (work) => !isBlank(work) && sameName(work.name, file.name),
  );
  const earlierSelf = namesakes.find((work) => answersIn(work.toFile()).every(isInFile));
  if (earlierSelf) return earlierSelf;
  const [namesake] = namesakes;
  if (!namesake) return newStudent(file.name);
  const { sameQuestion, sameDetail, answered, apart, merge, noName } = workText();
  const body = [
    sameDetail(labelOf(namesake, noName), summaryOf(namesake)),
    answered(namesake.answered.map(titleOf).join(', ')),
  ];
  const choice = await ask(sameQuestion, body, { apart, merge });
  return choice && (choice === 'merge' ? namesake : newStudent(file.name));
}

/** Adds a file's answers to the work of its student, unless cancelled. Throws a `WorkFileError`. */
export async function openWork(
  chosen: File,
  current: SavedWork,
): Promise<{ work: SavedWork; count: number } | undefined> {
  if (chosen.size > MAX_WORK_BYTES) throw new WorkFileError('large');
  const file = decodeWork(new Uint8Array(await chosen.arrayBuffer()));
  // As the editor would have them.
  const answers = answersIn(file).map((answer) => ({ ...answer, source: answer.source.replace(/\r\n?/g, '\n') }));
  const work = await ownerOf(file, answers, current);
  const taken = work && (await chooseAnswers(work, answers));
  if (!work || !taken) return undefined;
  // The answer that is saved last is the one to mark.
  const counts = ({ id, syntax }: Answer): number => Number(syntax === (file.syntax?.[id] ?? 'javascript'));
  for (const { id, syntax, source } of taken.sort((a, b) => counts(a) - counts(b))) {
    const here = work.answer(id, syntax);
    if (here !== undefined && here !== source) noteReset(work.resetsOf(id, syntax), here);
    work.saveAnswer(id, syntax, source);
  }
  for (const id of file.solutionsOpened ?? []) work.write(`solution.${id}`, 'opened');
  if (file.assignment) work.follow(file.assignment);
  const inPython = work.answered.filter((id) => work.latestAnswer(id)?.syntax === 'python').length;
  if (taken.length > 0) work.write('chosen-syntax', 2 * inPython > work.answered.length ? 'python' : 'javascript');
  return { work, count: new Set(taken.map(({ id }) => id)).size };
}
