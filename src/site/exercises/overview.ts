import { openAssignment } from '../assignment/open-assignment.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import type { PageContext } from '../shell/page.ts';
import { catalog, type Entry } from './catalog.ts';
import { exerciseList } from './exercise-list.ts';
import { showForStudent } from './students.ts';
import { text } from './text.ts';
import { workPanel } from './work-panel.ts';

function assignmentLink(): HTMLElement | undefined {
  const assignment = openAssignment();
  if (!assignment) return undefined;
  const link = element('a', { href: address('assignment', assignment.packed) }, assignment.title);
  return element('p', { class: 'panel open-assignment' }, `${text().openAssignment} `, link);
}

/** `#exercises`. */
export default function overviewPage({ root, signal }: PageContext): undefined {
  const headingOf = ({ group }: Entry): string => text().groups[group];
  showForStudent(root, signal, (work, turn) => {
    const list = exerciseList(work, { entries: catalog, headingOf, mayRemove: true }, turn);
    const forTeachers = element(
      'nav',
      { class: 'row for-teachers', 'aria-label': text().forTeachers },
      element('span', {}, text().forTeachers),
      element('a', { href: address('assign') }, text().makeAssignment),
      element('a', { href: address('author') }, text().writeExercise),
    );
    return element(
      'div',
      { class: 'page exercises' },
      element('header', { class: 'page-heading' }, element('h1', {}, text().title), list.tally, forTeachers),
      workPanel(work, list.refresh, turn),
      element('div', { class: 'exercise-list' }, assignmentLink(), list.element),
    );
  });
}
