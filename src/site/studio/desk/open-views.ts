import { element } from '../../shell/dom.ts';
import { ENTRY } from '../project/project.ts';
import { openView } from '../views.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { text } from './text.ts';

/** Each keeps its pixels and its undo history, so the one that was shown longest ago is closed. */
const MAX_OPEN = 12;

interface Opened {
  frame: HTMLElement;
  life: AbortController;
  ready: Promise<FileView>;
  view?: FileView;
}

function failedView(path: string, error: unknown): FileView {
  const detail = error instanceof Error ? error.message : String(error);
  const lines = [element('strong', {}, text().cannotOpen(path)), element('p', {}, detail)];
  return { element: element('div', { class: 'studio-failure', role: 'alert' }, ...lines), show() {} };
}

/** The middle of the studio: the views of the files that have been opened, one of which is shown. */
export class OpenViews {
  readonly element = element('section', { class: 'studio-views' });
  readonly #workspace: Workspace;
  readonly #onShow: (path: string) => void;
  readonly #opened = new Map<string, Opened>();
  #shown = ENTRY;

  constructor(workspace: Workspace, onShow: (path: string) => void) {
    const { project, signal } = workspace;
    this.#workspace = workspace;
    this.#onShow = onShow;
    project.onChange(({ path, author }) => {
      const opened = path === undefined ? undefined : this.#opened.get(path);
      if (path === undefined || !opened || (author && author === opened.view)) return;
      const hadFocus = opened.frame.contains(document.activeElement);
      this.#close(path);
      // Later, when all the files of one change are in place.
      queueMicrotask(() => {
        if (path === this.#shown && !this.#opened.has(path)) void this.show(project.has(path) ? path : ENTRY, hadFocus);
      });
    }, signal);
    signal.addEventListener('abort', () => {
      for (const path of this.#opened.keys()) this.#close(path);
    });
  }

  get shown(): string {
    return this.#shown;
  }

  /** Gives the view once it is shown, or nothing if another was asked for meanwhile. */
  async show(path: string, takesFocus = true): Promise<FileView | undefined> {
    if (this.#workspace.signal.aborted) return undefined;
    const before = this.#opened.get(this.#shown);
    const opened = this.#opened.get(path) ?? this.#open(path);
    if (before !== opened) before?.view?.hide?.();
    this.#shown = path;
    this.#opened.delete(path);
    this.#opened.set(path, opened);
    for (const each of this.#opened.values()) each.frame.hidden = each !== opened;
    for (const old of [...this.#opened.keys()].slice(0, -MAX_OPEN)) {
      this.#workspace.project.flush();
      this.#close(old);
    }
    this.#onShow(path);
    const view = await opened.ready;
    if (this.#shown !== path || opened.life.signal.aborted) return undefined;
    const focused = document.activeElement;
    view.show();
    if (!takesFocus && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    return view;
  }

  /** Marks an error in a file that is open. It does not take the user away from what they are editing. */
  async markError(path: string, line: number, message: string): Promise<void> {
    (await this.#opened.get(path)?.ready)?.markError?.(line, message);
  }

  clearErrors(): void {
    for (const { view } of this.#opened.values()) view?.clearError?.();
  }

  #open(path: string): Opened {
    const life = new AbortController();
    const frame = element('div', { class: 'studio-view' });
    const ready = openView({ ...this.#workspace, signal: life.signal }, path, frame)
      .catch((error: unknown) => failedView(path, error))
      .then((view) => {
        frame.prepend(view.element);
        opened.view = view;
        return view;
      });
    const opened: Opened = { frame, life, ready };
    this.element.append(frame);
    return opened;
  }

  #close(path: string): void {
    const opened = this.#opened.get(path);
    this.#opened.delete(path);
    opened?.life.abort();
    opened?.frame.remove();
  }
}
