import { Surface } from 'calque';
import { address } from '../shell/address.ts';
import { show } from '../shell/canvas.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import type { PageContext } from '../shell/page.ts';
import { typeset } from '../shell/typography.ts';
import { pageHeading } from '../shell/widgets.ts';
import { course, type NamedLesson } from './course.ts';
import { marked } from './prose.ts';
import { text } from './text.ts';
import './overview.css';

/** A card may be narrower than its picture. Enlarged by a whole number first, it shrinks smoothly and loses no line. */
function sharpened(picture: Surface): Surface {
  const scale = Math.ceil(600 / picture.width);
  const result = new Surface(picture.width * scale, picture.height * scale);
  result.blit(picture, 0, 0, { scale });
  return result;
}

function card({ name, title, summary, picture }: NamedLesson, index: number): HTMLElement {
  const canvas = element('canvas', { 'aria-hidden': 'true' });
  show(canvas, sharpened(picture()));
  const link = element(
    'a',
    { href: address('lesson', name) },
    canvas,
    element('h2', {}, element('span', {}, `${index + 1} `), typeset(title[language()])),
    element('p', { class: 'note' }, ...marked(summary[language()])),
  );
  return element('li', {}, link);
}

/** `#lessons`. */
export default function overviewPage({ root }: PageContext): undefined {
  root.append(
    element(
      'div',
      { class: 'page lessons' },
      pageHeading(text().title, ...marked(text().introduction)),
      element('ol', { class: 'cards lesson-cards' }, ...course.map(card)),
    ),
  );
}
