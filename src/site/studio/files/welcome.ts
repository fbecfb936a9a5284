import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import { icon, icons } from '../ui/icon.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { addFiles } from './add-files.ts';
import { samples } from './samples.ts';
import { text } from './text.ts';
import './files.css';

function picker(workspace: Workspace, label: string, isFolder: boolean): HTMLElement[] {
  const input = element('input', { type: 'file', multiple: true, webkitdirectory: isFolder, hidden: true });
  input.addEventListener('change', () => {
    if (input.files?.length) void addFiles(workspace, input.files);
    // The same file may be picked again once it has been mended.
    input.value = '';
  });
  return [button(label, () => input.click(), { class: isFolder ? 'button' : 'button primary' }), input];
}

/** Invites someone who came to look at a file to drop it, and offers samples to one who has none. */
export default function openWelcome(workspace: Workspace): FileView {
  const sample = (name: keyof typeof samples): HTMLElement =>
    button(text().sample[name], async () => {
      await addFiles(workspace, samples[name]());
      if (name === 'grid') workspace.notify(text().gridHint);
    });
  const root = element(
    'div',
    { class: 'drop-zone', tabindex: -1 },
    icon(icons.upload),
    element('strong', {}, text().drop),
    element('p', { class: 'note' }, text().formats),
    element(
      'div',
      { class: 'row' },
      ...picker(workspace, text().chooseFiles, false),
      ...picker(workspace, text().chooseFolder, true),
    ),
    element('div', { class: 'row' }, text().samples, sample('atlas'), sample('grid'), sample('map')),
  );
  return { element: root, show: () => root.focus() };
}
