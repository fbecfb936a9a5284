import { address } from '../../shell/address.ts';
import { type Child, element } from '../../shell/dom.ts';
import { MAX_NAME_LENGTH } from '../project/limits.ts';
import type { Command } from '../ui/command.ts';
import type { Commands } from '../ui/commands.ts';
import { icon, icons } from '../ui/icon.ts';
import type { Workspace } from '../workspace.ts';
import { text } from './text.ts';

export interface BarParts {
  commands: Commands;
  /** Whether the work is saved, and its earlier versions. */
  storage: Child[];
  toggleFiles: Command;
  toggleGame: Command;
}

function nameField({ project, signal }: Workspace): HTMLInputElement {
  const field = element('input', {
    class: 'studio-name',
    value: project.name,
    maxlength: MAX_NAME_LENGTH,
    spellcheck: 'false',
    'aria-label': text().projectName,
    oninput() {
      if (field.value.trim()) project.name = field.value.trim();
    },
    onblur: () => showName(),
    onkeydown: ({ key }) => key === 'Enter' && field.blur(),
  });
  function showName(): void {
    if (document.activeElement !== field) field.value = project.name;
  }
  project.onChange(showName, signal);
  return field;
}

/** The bar over the studio: the project's name, Run, and the ways out. */
export function projectBar(
  workspace: Workspace,
  { commands, storage, toggleFiles, toggleGame }: BarParts,
): HTMLElement {
  const wayOut = (command: Command): HTMLElement => {
    const made = commands.button(command, { showLabel: true });
    made.classList.add('way-out');
    made.title = command.label;
    return made;
  };
  const run = commands.button(
    { label: text().run, icon: icons.play, keys: ['Mod+Enter'], run: workspace.run },
    { showLabel: true },
  );
  run.classList.add('studio-run');
  run.title += `\n${text().runHelp}`;
  const files = commands.button(toggleFiles, { showLabel: true });
  files.classList.add('studio-files-toggle');
  files.title = toggleFiles.label;
  const home = { class: 'tool', href: address('studio'), title: text().projects, 'aria-label': text().projects };
  return element(
    'div',
    { class: 'toolbar studio-bar' },
    element('a', home, icon(icons.folder)),
    files,
    nameField(workspace),
    ...storage,
    element('span', { class: 'toolbar-gap' }),
    wayOut({
      label: text().share,
      icon: icons.link,
      run: async () => (await import('../sharing/share-link.ts')).shareLink(workspace),
    }),
    wayOut({
      label: text().downloadProject,
      icon: icons.download,
      run: async () => (await import('../sharing/download.ts')).downloadProject(workspace),
    }),
    wayOut({
      label: text().publish,
      icon: icons.globe,
      run: async () => (await import('../sharing/publish.ts')).publish(workspace),
    }),
    element('span', { class: 'toolbar-rule' }),
    run,
    commands.button(toggleGame),
  );
}
