import { inSyntax, type Syntax } from 'calque/classroom';
import { assignmentWith } from '../assignment/open-assignment.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { PageContext } from '../shell/page.ts';
import { chooseSyntax, chosenSyntax } from '../shell/syntax.ts';
import { answerPane } from './answer-pane.ts';
import { catalog, type Entry, entriesOf, say, syntaxesOf } from './catalog.ts';
import { helpSection } from './help.ts';
import { withCode } from './prose.ts';
import type { SavedWork } from './saved-work.ts';
import type { Sitting } from './sitting.ts';
import { statementPanel } from './statement.ts';
import { studentBadge } from './student-picker.ts';
import { showForStudent } from './students.ts';
import { syntaxSwitch } from './syntax-switch.ts';
import { text } from './text.ts';
import { workText } from './work-text.ts';
import './exercise.css';
import './result.css';
import './worksheet.css';

/** The exercise's place in the assignment, or else in the whole list, and its neighbours there. */
function navigation({ entry: { id }, assignment }: Sitting): HTMLElement {
  const entries = assignment ? entriesOf(assignment.exercises) : catalog();
  const index = entries.findIndex((entry) => entry.id === id);
  const link = (entry: Entry | undefined, rel: string, label: string): HTMLElement | undefined =>
    entry &&
    element('a', { class: 'button', rel, href: address('exercise', entry.id), title: say(entry.title) }, label);
  const list = assignment
    ? { href: address('assignment', assignment.packed), title: assignment.title }
    : { href: address('exercises'), title: text().all };
  return element(
    'nav',
    { class: 'row', 'aria-label': text().title },
    element('a', list, (assignment ? text().numberInAssignment : text().number)(index + 1, entries.length)),
    link(entries[index - 1], 'prev', text().previous),
    link(entries[index + 1], 'next', text().next),
  );
}

/** What a printed sheet has in place of the buttons. */
function worksheetLine({ work, assignment }: Sitting): HTMLElement {
  const blank = (label: string, value = ''): HTMLElement => element('span', {}, label, element('span', {}, value));
  return element(
    'p',
    { class: 'worksheet-line' },
    assignment && element('strong', {}, assignment.title),
    blank(workText().student, work.name),
    blank(text().date),
  );
}

function exerciseView(entry: Entry, work: SavedWork, turn: AbortSignal): HTMLElement {
  const page = element('div', { class: 'exercise' });
  const assignment = assignmentWith(entry.id);
  const offered = syntaxesOf(entry, assignment?.syntaxes);
  let inUse = new AbortController();

  function choose(syntax: Syntax): void {
    chooseSyntax(syntax);
    work.write('chosen-syntax', syntax);
    show(syntax);
    page.querySelector<HTMLElement>('.syntax-switch [aria-pressed="true"]')?.focus();
  }

  function show(syntax: Syntax): void {
    inUse.abort();
    inUse = new AbortController();
    const { signal } = inUse;
    const sitting = { work, entry, syntax, sheet: inSyntax(entry, syntax) ?? entry, assignment, signal };
    const help = helpSection(sitting);
    const answer = answerPane(sitting, help.refresh);
    const statement = statementPanel(sitting, page, answer.ready);
    statement.append(help.element);
    const header = element(
      'header',
      {},
      element('h1', {}, ...withCode(entry.title)),
      syntaxSwitch(offered, syntax, choose),
      studentBadge(work, signal),
      navigation(sitting),
      worksheetLine(sitting),
    );
    page.replaceChildren(header, statement, answer.element);
  }

  turn.addEventListener('abort', () => inUse.abort());
  const wishes = [chosenSyntax(), work.latestAnswer(entry.id)?.syntax];
  show(wishes.find((wish) => wish && offered.includes(wish)) ?? offered[0]);
  return page;
}

/** `#exercise/ID`. */
export default function exercisePage({ root, args, signal }: PageContext): undefined {
  const [entry] = entriesOf(args.slice(0, 1));
  if (!entry) {
    const notice = notFoundNotice();
    notice.append(
      element('p', {}, `${text().unknownExercise} `, element('a', { href: address('exercises') }, text().all)),
    );
    root.append(notice);
    return;
  }
  document.title = `${say(entry.title)} · Calque`;
  showForStudent(root, signal, (work, turn) => exerciseView(entry, work, turn));
}
