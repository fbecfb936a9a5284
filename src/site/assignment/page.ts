import { entriesOf } from '../exercises/catalog.ts';
import { exerciseList } from '../exercises/exercise-list.ts';
import { withCode } from '../exercises/prose.ts';
import type { SavedWork } from '../exercises/saved-work.ts';
import { showForStudent } from '../exercises/students.ts';
import { text as exerciseText } from '../exercises/text.ts';
import { workPanel } from '../exercises/work-panel.ts';
import { course } from '../lessons/course.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import type { PageContext } from '../shell/page.ts';
import { SYNTAX_NAMES } from '../shell/syntax.ts';
import { button } from '../shell/widgets.ts';
import { type Assignment, LINK_PROBLEMS, readAssignment } from './link.ts';
import { enterAssignment, leaveAssignment } from './open-assignment.ts';
import { text } from './text.ts';
import './assignment.css';

function problemNotice(problem: keyof typeof LINK_PROBLEMS): HTMLElement {
  return element(
    'article',
    { class: 'prose', role: 'alert' },
    element('h1', {}, text().notOpened),
    element('p', {}, ...withCode(LINK_PROBLEMS[problem])),
    element('a', { class: 'button', href: address('exercises') }, exerciseText().all),
  );
}

function rulesList({ syntaxes, hints, solutions }: Assignment): HTMLElement {
  const rules = [
    text().answerIn(syntaxes.map((syntax) => SYNTAX_NAMES[syntax])),
    text().hintsFor[hints],
    `${text().solutionsFor[solutions]} ${solutions === 'never' ? '' : text().recorded}`,
    text().handIn,
  ];
  return element('ul', { class: 'assignment-rules' }, ...rules.map((rule) => element('li', {}, rule)));
}

function lessonList(names: string[]): HTMLElement | undefined {
  const items = course
    .filter(({ name }) => names.includes(name))
    .map(({ name, title, summary }) => {
      const parts = [
        element('strong', {}, ...withCode(title)),
        element('span', { class: 'note' }, ...withCode(summary)),
      ];
      return element('li', {}, element('a', { href: address('lesson', name) }, ...parts));
    });
  if (items.length === 0) return undefined;
  const heading = element('h2', {}, text().lessonsToRead);
  return element('section', { class: 'assigned-lessons' }, heading, element('ol', {}, ...items));
}

/** The link may come from a site with a later version of the course. */
function missingWarning({ exercises, lessons }: Assignment): HTMLElement | false {
  const known = entriesOf(exercises).map(({ id }) => id);
  const missing = [
    ...lessons.filter((lesson) => !course.some(({ name }) => name === lesson)),
    ...exercises.filter((id) => !known.includes(id)),
  ];
  return missing.length > 0 && element('p', { class: 'warning' }, text().missing(missing.join(', ')));
}

function assignmentView(assignment: Assignment, work: SavedWork, signal: AbortSignal): HTMLElement {
  const hasExercises = assignment.exercises.length > 0;
  const entries = entriesOf(assignment.exercises);
  const list = exerciseList(work, { entries: () => entries, headingOf: () => text().exercisesToDo }, signal);

  function leave(): void {
    leaveAssignment();
    work.follow(undefined);
    location.hash = address('exercises');
  }

  return element(
    'div',
    { class: 'page exercises assignment' },
    element('header', { class: 'page-heading' }, element('h1', {}, assignment.title), hasExercises && list.tally),
    workPanel(work, list.refresh, signal, assignment),
    element(
      'div',
      { class: 'exercise-list' },
      missingWarning(assignment),
      hasExercises && rulesList(assignment),
      lessonList(assignment.lessons),
      list.element,
      element('p', {}, button(text().leave, leave)),
    ),
  );
}

/** `#assignment/PACKED`: what a student sees of an assignment. */
export default async function assignmentPage({ root, args, signal }: PageContext): Promise<undefined> {
  const packed = args.join('/');
  const assignment = await readAssignment(packed);
  if (signal.aborted) return;
  if (typeof assignment === 'string') {
    root.append(problemNotice(assignment));
    return;
  }
  assignment.title ||= text().untitled;
  document.title = `${assignment.title} · Calque`;
  enterAssignment(packed, assignment);
  // Another tab may have opened another assignment since.
  root.addEventListener('pointerdown', () => enterAssignment(packed, assignment));
  root.addEventListener('keydown', () => enterAssignment(packed, assignment));
  showForStudent(root, signal, (work, turn) => assignmentView(assignment, work, turn));
}
