import type { Syntax } from 'calque/classroom';
import * as v from 'valibot';
import { DEFAULT_RULES } from '../exercises/attempts.ts';
import { catalog, type Entry, say, syntaxesOf, teacherExercises } from '../exercises/catalog.ts';
import { text as exerciseText } from '../exercises/text.ts';
import { course } from '../lessons/course.ts';
import { address } from '../shell/address.ts';
import { type Child, element } from '../shell/dom.ts';
import type { PageContext } from '../shell/page.ts';
import { recall, remember, watchKeys } from '../shell/storage.ts';
import { SYNTAX_NAMES } from '../shell/syntax.ts';
import { typeset } from '../shell/typography.ts';
import { button, checkbox, pageHeading } from '../shell/widgets.ts';
import { allDrafts } from './author/drafts.ts';
import { choice, labeled } from './fields.ts';
import { type Assignment, HINT_RULES, MAX_TITLE_LENGTH, SOLUTION_RULES } from './link.ts';
import { linkPanel } from './link-panel.ts';
import { text } from './text.ts';
import './assignment.css';

const KEY = 'assignment-draft.1';
const SYNTAXES: Syntax[] = ['python', 'javascript'];

type Choices = Omit<Assignment, 'own'>;

const stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    title: v.string(),
    lessons: v.array(v.string()),
    exercises: v.array(v.string()),
    syntaxes: v.array(v.picklist(SYNTAXES)),
    hints: v.picklist(HINT_RULES),
    solutions: v.picklist(SOLUTION_RULES),
  }),
);

function savedChoices(): Choices {
  const { success, output } = v.safeParse(stored, recall(KEY));
  return success ? output : { title: '', lessons: [], exercises: [], syntaxes: SYNTAXES, ...DEFAULT_RULES };
}

const group = (legend: string, ...children: Child[]): HTMLElement =>
  element('fieldset', {}, element('legend', {}, legend), ...children);

function composer(redraw: () => void): HTMLElement {
  const choices = savedChoices();
  const entries = catalog([]);
  const link = linkPanel();

  function showLink(): void {
    const chosen = entries.filter(({ id }) => choices.exercises.includes(id));
    const exercises = chosen.map(({ id }) => id);
    const own = teacherExercises().filter(({ id }) => exercises.includes(id));
    link.show({ ...choices, title: choices.title.trim(), exercises, own }, chosen);
  }

  function change(changed: Partial<Choices>): void {
    remember(KEY, JSON.stringify(Object.assign(choices, changed)));
    showLink();
  }

  function tick(list: 'lessons' | 'exercises' | 'syntaxes', value: string, label: string): HTMLElement {
    const others = (): string[] => choices[list].filter((other) => other !== value);
    return checkbox(typeset(label.replaceAll('`', '')), (choices[list] as string[]).includes(value), (isTicked) =>
      change({ [list]: isTicked ? [...others(), value] : others() }),
    );
  }

  function exerciseTick(entry: Entry): HTMLElement {
    const offered = syntaxesOf(entry);
    const draft = allDrafts().find(({ id }) => id === entry.id);
    return element(
      'div',
      { class: 'row' },
      tick('exercises', entry.id, say(entry.title)),
      offered.length === 1 && element('span', { class: 'note' }, text().only(SYNTAX_NAMES[offered[0]])),
      draft && element('a', { href: address('author', draft.key) }, text().edit),
    );
  }

  function clear(): void {
    change({ lessons: [], exercises: [] });
    redraw();
  }

  const ticksOf = (name: Entry['group']) => entries.filter((entry) => entry.group === name).map(exerciseTick);
  const parts = [...new Set(entries.map((entry) => entry.group))].filter((name) => name !== 'teacher');
  const title = element('input', {
    class: 'field',
    maxlength: MAX_TITLE_LENGTH,
    value: choices.title,
    placeholder: text().titleExample,
    oninput: () => change({ title: title.value }),
  });
  const work = element(
    'div',
    { class: 'choices' },
    group(text().lessons, ...course.map((lesson) => tick('lessons', lesson.name, say(lesson.title)))),
    ...parts.map((name) => group(typeset(text().exercisesOn(exerciseText().groups[name])), ...ticksOf(name))),
    group(
      text().ownExercises,
      ...ticksOf('teacher'),
      element('p', { class: 'note' }, text().noOwn),
      element('a', { class: 'button', href: address('author') }, text().write),
    ),
  );
  const settings = element(
    'aside',
    { class: 'panel stack' },
    labeled(text().title, title),
    group(text().syntaxes, ...SYNTAXES.map((syntax) => tick('syntaxes', syntax, SYNTAX_NAMES[syntax]))),
    labeled(
      text().hints,
      choice(text().hintRules, choices.hints, (hints) => change({ hints })),
    ),
    labeled(
      text().solutions,
      choice(text().solutionRules, choices.solutions, (solutions) => change({ solutions })),
    ),
    element('p', { class: 'note' }, element('strong', {}, text().practice), ` ${text().practiceDetail}`),
    link.element,
  );
  showLink();
  return element(
    'div',
    { class: 'page compose' },
    pageHeading(text().heading, typeset(text().introduction)),
    element('div', {}, work, button(text().clear, clear, { class: 'button clear' })),
    settings,
  );
}

/** `#assign`: where a teacher makes an assignment. */
export default function composePage({ root, signal }: PageContext): undefined {
  const draw = (): void => root.replaceChildren(composer(redraw));

  function redraw(): void {
    draw();
    root.querySelector<HTMLElement>('.clear')?.focus();
  }

  // An exercise that is changed in another tab must be changed in the link too.
  for (const key of [KEY, 'teacher-exercise.']) watchKeys(key, draw, signal);
  draw();
}
