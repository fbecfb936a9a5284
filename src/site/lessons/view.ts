import { element } from '../shell/dom.ts';

/** A canvas as wide as its parent, with square pixels. `label` describes it for screen readers. */
export function view(label: string): HTMLCanvasElement {
  return element('canvas', { class: 'lesson-view', role: 'img', 'aria-label': label });
}
