import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { text as mapText } from '../map/text.ts';
import { text as spriteText } from '../sprite/file/text.ts';
import type { Workspace } from '../workspace.ts';
import { text } from './text.ts';

const EDITORS = {
  sprite: { reason: () => spriteText().cannotSave, load: () => import('../sprite/file/open.ts') },
  map: { reason: () => mapText().isXml, load: () => import('../map/edit-copy.ts') },
};

/** A strip under the preview of a file that its editor cannot save, such as a GIF or a map in XML. */
export function copyOffer(workspace: Workspace, path: string, editor: keyof typeof EDITORS): HTMLElement {
  const { reason, load } = EDITORS[editor];
  const copy = (): Promise<void> =>
    load()
      .then(({ editCopy }) => editCopy(workspace, path))
      .catch((error: Error) => workspace.notify(error.message, { isProblem: true }));
  return element('div', { class: 'copy-offer' }, element('span', {}, reason()), button(text().editCopy, copy));
}
