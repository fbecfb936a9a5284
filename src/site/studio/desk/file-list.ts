import { element } from '../../shell/dom.ts';
import { addFiles } from '../files/add-files.ts';
import { baseName, folderOf } from '../project/paths.ts';
import { ENTRY } from '../project/project.ts';
import { Commands } from '../ui/commands.ts';
import { type Icon, icon, icons } from '../ui/icon.ts';
import { iconOf, SOUNDS } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import { askNewModule, fileCommands } from './file-commands.ts';
import { text } from './text.ts';

/** The entry, then the other files at the top, then each folder. */
function inListOrder(paths: string[]): string[] {
  const compare = new Intl.Collator(undefined, { numeric: true }).compare;
  return paths.sort(
    (a, b) => Number(b === ENTRY) - Number(a === ENTRY) || compare(folderOf(a), folderOf(b)) || compare(a, b),
  );
}

/** The project's files, and the buttons that add more. */
export class FileList {
  readonly element = element('nav', { class: 'side-panel studio-files', 'aria-label': text().files });
  readonly #workspace: Workspace;
  readonly #commands = new Commands(this.element);
  readonly #rows = element('div', { class: 'studio-file-rows' });
  #listed = '';
  #current = ENTRY;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    const picker = element('input', {
      type: 'file',
      multiple: true,
      hidden: true,
      onchange: async () => {
        const picked = [...(picker.files ?? [])];
        // So that the same file can be picked again.
        picker.value = '';
        await addFiles(workspace, picked);
      },
    });
    const makers = [
      {
        label: text().newSprite,
        icon: icons.sprite,
        run: async () => (await import('../sprite/new-sprite.ts')).askNewSprite(workspace),
      },

      {
        label: text().newMap,
        icon: icons.map,
        run: async () => (await import('../map/new-map.ts')).askNewMap(workspace),
      },

      { label: text().newModule, icon: icons.code, run: () => askNewModule(workspace) },
      { label: text().addFiles, icon: icons.upload, run: () => picker.click() },
    ];
    this.element.append(
      picker,
      element('header', {}, element('h2', {}, text().files)),
      this.#rows,
      element('div', { class: 'list-row' }, this.#nameButton(SOUNDS, text().sounds, icons.sound)),
      element('footer', {}, ...makers.map((maker) => this.#commands.button(maker, { showLabel: true }))),
    );
    let isAsked = false;
    workspace.project.onChange(() => {
      // Once for all the files of a zip.
      if (isAsked) return;
      isAsked = true;
      queueMicrotask(() => {
        isAsked = false;
        this.#list();
      });
    }, workspace.signal);
    this.#list();
  }

  markCurrent(path: string): void {
    this.#current = path;
    for (const name of this.element.querySelectorAll<HTMLElement>('.row-name')) {
      name.ariaCurrent = String(name.dataset.path === path);
      if (name.dataset.path === path) name.scrollIntoView({ block: 'nearest' });
    }
  }

  #list(): void {
    const paths = inListOrder(this.#workspace.project.paths);
    if (paths.join('\n') === this.#listed) return;
    this.#listed = paths.join('\n');
    this.#rows.replaceChildren();
    for (const [index, path] of paths.entries()) {
      const folder = folderOf(path);
      if (folder !== folderOf(paths[index - 1] ?? '')) {
        this.#rows.append(
          element('h3', { title: folder }, icon(icons.folder), element('span', {}, folder.slice(0, -1))),
        );
      }
      const name = this.#nameButton(path, baseName(path), iconOf(this.#workspace.project, path));
      const menu = this.#commands.menu(text().fileMenu(path), icons.more, () => fileCommands(this.#workspace, path));
      name.title = path;
      this.#rows.append(element('div', { class: folder ? 'list-row in-folder' : 'list-row' }, name, menu));
    }
    this.markCurrent(this.#current);
  }

  #nameButton(path: string, label: string, drawing: Icon): HTMLButtonElement {
    const attributes = {
      type: 'button',
      class: 'row-name',
      'data-path': path,
      onclick: () => this.#workspace.open(path),
    };
    return element('button', attributes, icon(drawing), element('span', {}, label));
  }
}
