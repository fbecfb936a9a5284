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

/** A step of a proof: its name, then paragraphs. One that starts with `> ` is a formula, on a line of its own. */
export type ProofStep = [name: string, ...paragraphs: string[]];

/** Keeps each formula of a sentence on one line. */
const unbroken = (words: string): string => words.replace(/ ([=+−<>≤≥]) /g, '\u00a0$1\u00a0');

/** A proof, folded under its title. */
export function derivation({ title, steps }: { title: string; steps: ProofStep[] }): HTMLElement {
  const block = (words: string): HTMLElement =>
    words.startsWith('> ')
      ? element('p', { class: 'lesson-formula' }, typeset(words.slice(2)))
      : paragraph(unbroken(words));
  const items = steps.map(([name, ...paragraphs]) =>
    element('li', {}, element('h3', {}, typeset(name)), ...paragraphs.map(block)),
  );
  return element(
    'details',
    { class: 'lesson-derivation' },
    element('summary', {}, typeset(title)),
    element('ol', {}, ...items),
  );
}
