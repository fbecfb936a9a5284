import type { Syntax } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { recall, remember } from '../shell/storage.ts';
import { chooseSyntax, chosenSyntax, SYNTAX_NAMES } from '../shell/syntax.ts';
import { typeset } from '../shell/typography.ts';
import { type CodeLine, codeLines } from './programs/program.ts';
import type { Algorithm, Settings } from './scene.ts';
import { text } from './text.ts';

type Notation = Syntax | 'pseudocode';

/** Asking for pseudocode does not make the site forget the student's programming language. */
const chosenNotation = (): Notation => (recall('pseudocode') !== 'true' && chosenSyntax()) || 'pseudocode';

function chooseNotation(notation: Notation): void {
  remember('pseudocode', String(notation === 'pseudocode'));
  if (notation !== 'pseudocode') chooseSyntax(notation);
}

function pseudocodeLine([name, words]: CodeLine): HTMLElement {
  const line = element('li', { 'data-line': name }, typeset(words.trimStart()));
  line.style.setProperty('--indent', `${words.length - words.trimStart().length}ch`);
  return line;
}

/** Its spaces are real, so that a student can copy the program and run it. */
const programLine = ([name, code]: CodeLine): HTMLElement => element('li', { 'data-line': name }, code);

export interface Listing {
  element: HTMLElement;
  show(algorithm: Pick<Algorithm, 'listing' | 'program'>): void;
  /** Marks the lines that have this name. */
  mark(name: string): void;
}

/** An algorithm as pseudocode, Python or JavaScript, under the buttons that choose. It calls `chosen` after a choice. */
export function listing(settings: Settings, chosen: () => void): Listing {
  const names: Record<Notation, string> = { pseudocode: text().pseudocode, ...SYNTAX_NAMES };
  const code = element('ol', { class: 'stepper-code', tabindex: 0, translate: 'no' });
  let notation = chosenNotation();
  const options = (Object.keys(names) as Notation[]).map((option) => {
    const input = element('input', { type: 'radio', name: 'notation', checked: option === notation });
    input.addEventListener('change', () => {
      notation = option;
      chooseNotation(option);
      chosen();
    });
    return element('label', {}, input, names[option]);
  });
  const tabs = element('div', { class: 'stepper-tabs', role: 'radiogroup', 'aria-label': text().notation }, ...options);
  return {
    element: element('div', {}, tabs, code),
    show(algorithm) {
      code.ariaLabel = names[notation];
      code.classList.toggle('program', notation !== 'pseudocode');
      code.replaceChildren(
        ...(notation === 'pseudocode'
          ? algorithm.listing(settings).map(pseudocodeLine)
          : codeLines(algorithm.program(settings)[notation]).map(programLine)),
      );
    },
    mark(name) {
      for (const line of code.querySelectorAll('li')) line.ariaCurrent = line.dataset.line === name ? 'step' : null;
      // `scrollIntoView` would move the page too.
      const marked = [...code.querySelectorAll<HTMLElement>('[aria-current]')];
      for (const { offsetTop, offsetHeight } of marked.reverse()) {
        const lowest = offsetTop + 2 * offsetHeight - code.clientHeight;
        code.scrollTop = Math.min(Math.max(code.scrollTop, lowest), offsetTop - offsetHeight);
      }
    },
  };
}
