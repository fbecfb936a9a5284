import { element } from '../../shell/dom.ts';

/** The line between two groups of a toolbar. */
export const rule = (): HTMLElement => element('span', { class: 'toolbar-rule' });
