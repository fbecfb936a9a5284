import { exercises, inLanguage } from 'calque/classroom';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { typeset } from '../shell/typography.ts';
import { button } from '../shell/widgets.ts';
import { course, type NamedLesson } from './course.ts';
import type { Question } from './lesson.ts';
import { paragraph, section } from './prose.ts';
import { text } from './text.ts';
import { nameAndDate, unfoldToPrint, writingRoom } from './worksheet.ts';
import './lessons.css';

function questionItem([question, answer]: Question): HTMLElement {
  const reveal = element('details', {}, element('summary', {}, text().answer), paragraph(answer));
  return element('li', {}, paragraph(question), reveal, writingRoom(3));
}

function exerciseLink(id: string): HTMLElement {
  const title = inLanguage(exercises.find((exercise) => exercise.id === id)?.title ?? id, language());
  return element('a', { class: 'button primary', href: address('exercise', id) }, title);
}

function neighborLink(lesson: NamedLesson | undefined, rel: 'prev' | 'next'): HTMLElement | undefined {
  if (!lesson) return undefined;
  const direction = element('span', { class: 'note' }, rel === 'prev' ? `← ${text().previous}` : `${text().next} →`);
  return element('a', { rel, href: address('lesson', lesson.name) }, direction, typeset(lesson.title[language()]));
}

/** `#lesson/NAME`. */
export default async function lessonPage({ root, args, signal }: PageContext): Promise<CleanUp | undefined> {
  const index = course.findIndex(({ name }) => name === args[0]);
  if (index < 0) {
    root.append(notFoundNotice());
    return undefined;
  }
  const lesson = course[index];
  const { default: fill } = await lesson.load();
  if (signal.aborted) return undefined;

  const title = typeset(lesson.title[language()]);
  const place = element('a', { href: address('lessons'), title: text().all }, text().number(index + 1, course.length));
  const body = element('div', { class: 'lesson-body' });
  const questions = element('ol', { class: 'lesson-questions' }, ...lesson.questions[language()].map(questionItem));
  const links = element('div', { class: 'row lesson-exercises' }, ...lesson.exercises.map(exerciseLink));
  document.title = `${title} · Calque`;
  root.append(
    element(
      'article',
      { class: 'page lesson' },
      nameAndDate(),
      element(
        'header',
        {},
        element('h1', {}, title),
        button(text().print, () => print()),
        place,
      ),
      body,
      section(text().tryThis, questions),
      lesson.exercises.length > 0 && section(text().exercises, links),
      element(
        'nav',
        { class: 'lesson-neighbors', 'aria-label': text().neighbors },
        neighborLink(course[index - 1], 'prev'),
        neighborLink(course[index + 1], 'next'),
      ),
    ),
  );
  unfoldToPrint(body, signal);
  return fill({ root: body, args: args.slice(1), signal });
}
