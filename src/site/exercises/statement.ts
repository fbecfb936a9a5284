import type { FailedCase } from 'calque/classroom';
import { course } from '../lessons/course.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { checkbox } from '../shell/widgets.ts';
import { chooseYUp, isYUp } from '../shell/y-up.ts';
import { outcomeView } from './case-view.ts';
import { type Entry, say } from './catalog.ts';
import { goalOf, illustrate } from './checker.ts';
import { paragraphs, withCode } from './prose.ts';
import type { Sitting } from './sitting.ts';
import { text } from './text.ts';

/** A scene or a picture file has a top of its own, and would only be upside down. */
const mayTurnUp = ({ id, group }: Entry): boolean =>
  group === 'shapes' || group === 'teacher' || ['straight-lines', 'rectangles', 'disk'].includes(id);

/** Turns the pictures inside `page`, now and whenever the choice changes. */
function yUpChoice(page: HTMLElement): HTMLElement {
  page.classList.toggle('y-up', isYUp());
  const tick = checkbox(text().yUp, isYUp(), (isTicked) => {
    chooseYUp(isTicked);
    page.classList.toggle('y-up', isTicked);
  });
  return element('div', { class: 'y-up-choice' }, tick, element('p', { class: 'note' }, text().yUpNote));
}

function goalPanel({ entry, syntax, sheet }: Sitting, page: HTMLElement, ready: Promise<boolean>): HTMLElement {
  const goal = element('div', { class: 'goal' });
  const choice = mayTurnUp(entry) ? yUpChoice(page) : '';

  function show(example: FailedCase | undefined): void {
    if (!example) return;
    const view = outcomeView(text().goal, example, example.expected, syntax);
    goal.replaceChildren(view, example.expected.frames.length > 0 ? choice : '');
  }

  async function draw(): Promise<void> {
    // The picture need not wait for Python, which only spells the call its own way.
    if (entry.syntax !== 'python') {
      const example = await goalOf(entry);
      show(example && syntax === 'python' ? { ...example, call: sheet.call } : example);
    }
    const inPython = syntax === 'python' && (await ready) && (await illustrate(entry, sheet.model, syntax));
    if (inPython) show(inPython);
    else goal.hidden = !goal.hasChildNodes();
  }

  draw();
  return goal;
}

/** The statement, a picture of the goal and the lesson to read. `ready` tells whether the language could be started. */
export function statementPanel(sitting: Sitting, page: HTMLElement, ready: Promise<boolean>): HTMLElement {
  const lesson = course.find(({ exercises }) => exercises.includes(sitting.entry.id));
  const lessonLink = lesson && element('a', { href: address('lesson', lesson.name) }, ...withCode(say(lesson.title)));
  return element(
    'section',
    { class: 'statement', 'aria-label': text().statement, tabindex: 0 },
    ...paragraphs(sitting.sheet.statement),
    goalPanel(sitting, page, ready),
    lessonLink && element('p', { class: 'lesson-link' }, `${text().lesson} `, lessonLink),
  );
}
