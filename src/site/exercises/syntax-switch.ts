import type { Syntax } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { SYNTAX_NAMES } from '../shell/syntax.ts';
import { button } from '../shell/widgets.ts';
import { text } from './text.ts';
import './shared.css';

/** A button for each language, of which the one in use stays down. */
export function syntaxSwitch(offered: Syntax[], current: Syntax, onChoice: (syntax: Syntax) => void): HTMLElement {
  const buttons = offered.map((syntax) =>
    button(SYNTAX_NAMES[syntax], () => onChoice(syntax), { 'aria-pressed': String(syntax === current) }),
  );
  return element('div', { class: 'syntax-switch', role: 'group', 'aria-label': text().syntax }, ...buttons);
}
