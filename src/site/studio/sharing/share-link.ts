import { address } from '../../shell/address.ts';
import { showDialog } from '../../shell/dialog.ts';
import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import type { Workspace } from '../workspace.ts';
import { SHORT_LINK_LENGTH } from './limits.ts';
import { linkData } from './link.ts';
import { sizeText, text } from './text.ts';

/** Copies a link that holds the whole project, and shows it. */
export async function shareLink(workspace: Workspace): Promise<void> {
  const data = linkData(workspace.project);
  if (!data) {
    const [[path, { length }]] = [...workspace.project.files].sort(([, a], [, b]) => b.length - a.length);
    return workspace.notify(text().tooLargeToLink(path, sizeText(length)), { isProblem: true });
  }
  const link = new URL(address('studio', 'link', data), location.href).href;
  const field = element('input', { class: 'field', readonly: true, value: link, 'aria-label': text().link });
  const status = element('p', { role: 'status' }, text().copyIt);
  const advice = link.length > SHORT_LINK_LENGTH && element('p', { class: 'note' }, text().longLink(link.length));
  const dialog = element(
    'dialog',
    { class: 'work-dialog panel', 'aria-label': text().link },
    element('div', { class: 'stack' }, element('h2', {}, text().link), field, status, advice),
    element(
      'footer',
      { class: 'row' },
      button(text().close, () => dialog.close()),
    ),
  );
  const closed = showDialog(dialog);
  field.select();
  // A school's own server may be plain HTTP, which has no clipboard. The field is there for that.
  navigator.clipboard?.writeText(link).then(
    () => status.replaceChildren(text().copied),
    () => {},
  );
  await closed;
}
