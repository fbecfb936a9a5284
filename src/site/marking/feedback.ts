// The printed pages. They go to the students, so they say nothing of likeness, or of anyone else.
import type { FailedCase, Grade, MarkbookRow } from 'calque/classroom';
import type { Entry } from '../exercises/catalog.ts';
import { paint } from '../exercises/grid-view.ts';
import { withCode } from '../exercises/prose.ts';
import { type Child, element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { figure } from '../shell/typography.ts';
import { countedEntries, nameOf, type OpenClass, problemOf, rowsByName } from './desk.ts';
import { text } from './text.ts';
import './feedback.css';

/** With more failures than this, pictures would not fit on one page. */
const MOST_ILLUSTRATED = 8;

function pictures({ expected, yours }: FailedCase): HTMLElement {
  const figures = [expected, yours].flatMap(({ frames: [frame] }, at) => {
    if (!frame) return [];
    const canvas = element('canvas');
    paint(canvas, frame);
    return element('figure', {}, canvas, element('figcaption', {}, at === 0 ? text().expected : text().yours));
  });
  return element('div', { class: 'pictures' }, ...figures);
}

function correction({ title }: Entry, grade: Grade, isIllustrated: boolean): HTMLElement {
  const { passed, total, error, mistake, failure } = grade;
  return element(
    'li',
    {},
    element('h4', {}, ...withCode(title), ' ', element('small', {}, text().cases(passed, total))),
    error && element('p', {}, error.line !== undefined && text().line(error.line), ...withCode(error.message)),
    mistake && element('p', {}, ...withCode(mistake)),
    isIllustrated && failure && element('p', {}, element('code', {}, failure.call)),
    isIllustrated && failure && pictures(failure),
  );
}

function titles(heading: string, entries: Entry[]): Child[] {
  const list = entries.flatMap(({ title }, at) => [at > 0 && ' · ', ...withCode(title)]);
  return entries.length > 0 ? [element('h3', {}, heading), element('p', {}, ...list)] : [];
}

function pageFor(row: MarkbookRow, open: OpenClass): HTMLElement {
  const entries = countedEntries(open);
  const { passed, mark, outOf } = open.book.score(row, language());
  const gradeOf = ({ id }: Entry): Grade | undefined => row.answers.get(id)?.grade;
  const failed = entries.filter((entry) => gradeOf(entry)?.verdict === 'fail');
  const corrections = failed.map((each) => correction(each, gradeOf(each) as Grade, failed.length <= MOST_ILLUSTRATED));
  const marked = [
    ...titles(
      `✓ ${text().passed}`,
      entries.filter((entry) => gradeOf(entry)?.verdict === 'pass'),
    ),
    failed.length > 0 && element('h3', {}, `✗ ${text().toCorrect}`),
    element('ul', { class: failed.length > MOST_ILLUSTRATED ? 'many' : '' }, ...corrections),
    ...titles(
      `○ ${text().notAttempted}`,
      entries.filter(({ id }) => !row.answers.has(id)),
    ),
  ];
  const subject = [
    row.work?.assignment?.title.slice(0, 120) || text().feedback,
    row.folder !== nameOf(row) && row.folder,
  ];
  const score = [element('strong', {}, `${figure(mark, 1)} / ${outOf}`), text().score(passed, entries.length)];
  return element(
    'article',
    {},
    element(
      'header',
      {},
      element('div', {}, element('h2', {}, nameOf(row)), subject.filter(Boolean).join(' · ')),
      !row.problem && element('div', { class: 'score' }, ...score),
    ),
    ...(row.problem ? [element('p', {}, problemOf(row))] : marked),
    element('footer', {}, element('h3', {}, text().comments)),
  );
}

/** A page for each student. It shows only on paper. */
export function feedbackPages(open: OpenClass): HTMLElement {
  return element('div', { class: 'feedback-pages' }, ...rowsByName(open.book).map((row) => pageFor(row, open)));
}
