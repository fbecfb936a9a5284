import { pictures } from 'virtual:manual';
import { element } from '../shell/dom.ts';
import { sourceView } from '../shell/source-view.ts';
import { text } from './text.ts';

/** Only for HTML that the build made: never a visitor's text. */
const parse = (html: string): DocumentFragment => Object.assign(element('template'), { innerHTML: html }).content;

/** The words of some HTML of the manual. */
export const wordsOf = (html: string): string => (parse(html).textContent ?? '').replace(/\s+/g, ' ').trim();

/** Some HTML of the manual, with its pictures in place and its code coloured. */
export function markup(html: string): DocumentFragment {
  const content = parse(html);
  for (const image of content.querySelectorAll('img')) image.src = pictures[Number(image.dataset.picture)];
  for (const code of content.querySelectorAll('pre > code')) {
    const source = (code.textContent ?? '').trimEnd();
    const isScript = /^language-(ts|js|json)$/.test(code.className);
    const block = isScript
      ? sourceView(source, text().code)
      : element('pre', { class: 'source-view', tabindex: 0 }, source);
    code.parentElement?.replaceWith(block);
  }
  return content;
}
