import { address } from '../../shell/address.ts';
import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import type { Notices } from '../desk/notices.ts';
import { showDate } from '../storage/dates.ts';
import {
  addProject,
  DAYS_IN_BIN,
  deleteProject,
  eraseProject,
  type ListedProject,
  listProjects,
  openStored,
  restoreProject,
} from '../storage/projects.ts';
import { onAnnouncement } from '../storage/tabs.ts';
import { ask } from '../ui/dialog.ts';
import { type Icon, icon, icons } from '../ui/icon.ts';
import { text } from './text.ts';

/** The visitor's projects, and under them the bin. */
export class ProjectList {
  readonly element = element('section', { class: 'own-projects', 'aria-label': text().projects, tabindex: -1 });
  readonly #notices: Notices;
  #shown = '';

  constructor(notices: Notices, signal: AbortSignal) {
    this.#notices = notices;
    onAnnouncement(() => this.refresh(), signal);
  }

  async refresh(): Promise<void> {
    const { projects, isBlocked } = await listProjects();
    const shown = JSON.stringify([
      isBlocked,
      projects.map((each) => [each.id, each.at, each.deletedAt, each.isUnsaved]),
    ]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const kept = projects.filter(({ deletedAt }) => !deletedAt);
    const deleted = projects.filter(({ deletedAt }) => deletedAt);
    const hadFocus = this.element.contains(document.activeElement);
    const parts = [
      element('h2', {}, text().projects),
      isBlocked
        ? element('p', { class: 'warning', role: 'alert' }, text().blocked)
        : element('p', { class: 'note' }, kept.length > 0 ? text().keptHere : text().noProjects),
      kept.length > 0 && element('ul', { class: 'cards' }, ...kept.map((project) => this.#card(project))),
      deleted.length > 0 &&
        element(
          'details',
          { class: 'project-bin', open: this.element.querySelector('details')?.open },
          element('summary', {}, text().bin(deleted.length)),
          element('p', { class: 'note' }, text().binDetail(DAYS_IN_BIN)),
          element('ul', {}, ...deleted.map((project) => this.#binRow(project))),
        ),
    ];
    this.element.replaceChildren(...parts.filter((part) => part !== false));
    if (hadFocus) this.element.focus({ preventScroll: true });
  }

  #card(project: ListedProject): HTMLElement {
    const { id, name, at, thumbnail, isUnsaved } = project;
    const tool = (label: string, drawing: Icon, action: () => Promise<unknown>): HTMLElement =>
      element(
        'button',
        {
          type: 'button',
          class: 'tool',
          title: label,
          'aria-label': `${label} ${name}`,
          onclick: () => this.#attempt(action),
        },
        icon(drawing),
      );
    return element(
      'li',
      {},
      element(
        'a',
        { href: address('studio', 'project', id) },
        thumbnail
          ? element('img', { src: thumbnail, alt: '' })
          : element('div', { class: 'no-picture' }, icon(icons.code)),
        element('h3', { title: name }, name),
      ),
      element(
        'footer',
        {},
        isUnsaved
          ? element('strong', { class: 'note' }, text().unsaved)
          : element('p', { class: 'note' }, showDate(at)),
        tool(text().duplicate, icons.copy, async () => {
          const content = await openStored(id);
          if (content) await addProject(content, thumbnail);
        }),
        tool(text().delete, icons.trash, () => this.#delete(project)),
      ),
    );
  }

  #binRow(project: ListedProject): HTMLElement {
    return element(
      'li',
      { class: 'row' },
      element('span', {}, project.name),
      button(text().restore, () => this.#attempt(() => restoreProject(project.id))),
      button(text().erase, () => this.#attempt(() => this.#erase(project, text().eraseDetail))),
    );
  }

  async #delete(project: ListedProject): Promise<void> {
    try {
      await deleteProject(project.id);
    } catch {
      // On a full disk, this is the only way to make room.
      return this.#erase(project, text().noBin);
    }
    const undo = (): Promise<void> => this.#attempt(() => restoreProject(project.id));
    this.#notices.add(text().deleted(project.name), { action: { label: text().undo, run: undo } });
  }

  async #erase({ id, name }: ListedProject, detail: string): Promise<void> {
    if (await ask(text().eraseQuestion(name), [detail], { erase: text().erase })) await eraseProject(id);
  }

  async #attempt(action: () => Promise<unknown>): Promise<void> {
    await action().catch(() => this.#notices.add(text().refused, { isProblem: true }));
    await this.refresh();
  }
}
