import { address } from '../../shell/address.ts';
import { showDialog } from '../../shell/dialog.ts';
import { element } from '../../shell/dom.ts';
import { button, checkbox } from '../../shell/widgets.ts';
import type { Workspace } from '../workspace.ts';
import { runToOffer } from './carried-run.ts';
import { SHORT_LINK_LENGTH } from './limits.ts';
import { linkData } from './link.ts';
import { runText } from './run-text.ts';
import { sizeText, text } from './text.ts';

/** Copies a link that holds the whole project, and shows it. */
export async function shareLink(workspace: Workspace): Promise<void> {
  const { name, files } = workspace.project;
  const data = linkData({ name, files });
  if (!data) {
    const [[path, { length }]] = [...workspace.project.files].sort(([, a], [, b]) => b.length - a.length);
    return workspace.notify(text().tooLargeToLink(path, sizeText(length)), { isProblem: true });
  }
  const field = element('input', { class: 'field', readonly: true, 'aria-label': text().link });
  const status = element('p', { role: 'status' });
  const advice = element('p', { class: 'note' });
  function offer(shown: string): void {
    const link = new URL(address('studio', 'link', shown), location.href).href;
    field.value = link;
    field.select();
    status.textContent = text().copyIt;
    advice.textContent = text().longLink(link.length);
    advice.hidden = link.length <= SHORT_LINK_LENGTH;
    // A school's own server may be plain HTTP, which has no clipboard. The field is there for that.
    navigator.clipboard?.writeText(link).then(
      () => status.replaceChildren(text().copied),
      () => {},
    );
  }
  const run = runToOffer(workspace);
  const withRun = run && linkData({ name, files, run });
  const choice = withRun
    ? [
        checkbox(runText().inLink(run.step), false, (isOn) => offer(isOn ? withRun : data)),
        element('p', { class: 'note' }, runText().privacy),
      ]
    : [run && element('p', { class: 'note' }, runText().tooLargeToLink)];
  const dialog = element(
    'dialog',
    { class: 'work-dialog panel', 'aria-label': text().link },
    element('div', { class: 'stack' }, element('h2', {}, text().link), field, status, advice, ...choice),
    element(
      'footer',
      { class: 'row' },
      button(text().close, () => dialog.close()),
    ),
  );
  const closed = showDialog(dialog);
  offer(data);
  await closed;
}
