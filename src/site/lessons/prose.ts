import { type Child, element } from '../shell/dom.ts';
import { typeset } from '../shell/typography.ts';

/** Text in which `backquotes` mark code, and *stars* a term being defined. */
export function marked(words: string): Child[] {
  return words.split(/(`[^`]+`|\*[^*`]+\*)/).map((part, index) => {
    if (index % 2 === 0) return typeset(part);
    return element(part.startsWith('`') ? 'code' : 'strong', {}, part.slice(1, -1));
  });
}

/** A paragraph, with the marks of `marked`. */
export function paragraph(words: string): HTMLElement {
  return element('p', {}, ...marked(words));
}

/** A part of a lesson under its heading. Strings become paragraphs. */
export function section(heading: string, ...children: Child[]): HTMLElement {
  const body = children.map((child) => (typeof child === 'string' ? paragraph(child) : child));
  return element('section', {}, element('h2', {}, typeset(heading)), ...body);
}
