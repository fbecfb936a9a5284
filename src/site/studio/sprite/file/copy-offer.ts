import { element } from '../../../shell/dom.ts';
import { button } from '../../../shell/widgets.ts';
import type { Workspace } from '../../workspace.ts';
import { editCopy } from './open.ts';
import { text } from './text.ts';
import './copy-offer.css';

/** A strip under the preview of a picture that the sprite editor cannot save, such as a GIF. */
export function copyOffer(workspace: Workspace, path: string): HTMLElement {
  const copy = button(text().editCopy, () => editCopy(workspace, path));
  return element('div', { class: 'sprite-offer' }, element('span', {}, text().cannotSave), copy);
}
