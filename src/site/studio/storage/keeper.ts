import { address } from '../../shell/address.ts';
import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import type { Bytes, ProjectChange } from '../project/project.ts';
import type { Command } from '../ui/command.ts';
import { icon, icons } from '../ui/icon.ts';
import type { Workspace } from '../workspace.ts';
import { isReadable, readFiles, readRecord, transact } from './database.ts';
import { unusedName } from './names.ts';
import { amendProject } from './projects.ts';
import { guardTab, Saver } from './saver.ts';
import { onAnnouncement, onLastMoment } from './tabs.ts';
import { text } from './text.ts';
import { thumbnailOf } from './thumbnail.ts';
import './storage.css';

const THUMBNAIL_DELAY_MS = 3000;

/** Saves the open project as it changes, and says how that is going. */
export class Keeper {
  readonly status = element('span', { class: 'save-status' });
  /** Hidden while all is well. */
  readonly warning = element('p', { class: 'warning save-warning', role: 'alert', hidden: true });
  readonly versions: Command = { label: text().versions, icon: icons.history, run: () => this.#showVersions() };
  readonly #workspace: Workspace;
  readonly #saver: Saver;
  /** The files as they were before the change that is being heard. */
  readonly #files: Map<string, Bytes>;
  #hash = location.hash;
  #isKept: boolean;
  #isFollowing = false;
  #hasCheckpoint = false;
  #thumbnailTimer: ReturnType<typeof setTimeout> | undefined;

  /** A stored project comes with its `saver`. Any other is stored at its first change. */
  constructor(workspace: Workspace, saver?: Saver) {
    const { project, signal } = workspace;
    this.#workspace = workspace;
    this.#saver = saver ?? new Saver();
    this.#isKept = saver !== undefined;
    this.#files = new Map(project.files);
    this.#saver.onAttempt = (copyName) => (copyName ? this.#goOnAsCopy(copyName) : this.#show());

    const listening = new AbortController();
    project.onChange((change) => this.#hear(change), listening.signal);
    signal.addEventListener('abort', () => {
      project.flush();
      // An editor may still write as it closes.
      queueMicrotask(() => {
        project.flush();
        listening.abort();
        this.#saver.onAttempt = undefined;
      });
    });
    onLastMoment((event) => {
      project.flush();
      guardTab(event);
    }, signal);
    onAnnouncement((id = this.#saver.id) => id === this.#saver.id && this.#follow(), signal);
    for (const type of ['input', 'keyup', 'pointerup']) {
      addEventListener(type, () => setTimeout(() => this.#noticeEdits()), { signal, capture: true });
    }
    if (saver) this.#showAddress();
    this.#show();
  }

  get projectId(): string {
    return this.#saver.id;
  }

  async #showVersions(): Promise<void> {
    const { showVersions } = await import('./versions-dialog.ts');
    this.#workspace.project.flush();
    await this.#saver.settled;
    await showVersions(this.#workspace, this.#saver.id);
  }

  /** To call when the game starts. A moment later, what it shows becomes the project's picture on the home page. */
  takeThumbnail(toPng: () => Bytes | undefined): void {
    const take = async (): Promise<void> => {
      if (this.#workspace.signal.aborted) return;
      const png = toPng();
      // The game may still be loading.
      if (!png) return this.takeThumbnail(toPng);
      const thumbnail = await thumbnailOf(png);
      if (thumbnail === this.#saver.thumbnail) return;
      this.#saver.thumbnail = thumbnail;
      if (this.#isKept) await amendProject(this.#saver.id, { thumbnail });
    };
    clearTimeout(this.#thumbnailTimer);
    // A project can do without one.
    this.#thumbnailTimer = setTimeout(() => take().catch(() => undefined), THUMBNAIL_DELAY_MS);
  }

  #noticeEdits(): void {
    const { project } = this.#workspace;
    // The first edit does not wait, because a reload needs the project's own address.
    if (!this.#isKept) project.flush();
    this.#show();
    // An edit that changes nothing ends with no news.
    if (project.hasWaitingEdits) setTimeout(() => this.#show(), 500);
  }

  #hear({ path, author }: ProjectChange): void {
    const { project } = this.#workspace;
    const isLoss = path !== undefined && author === undefined && this.#files.has(path);
    if (!this.#isFollowing && (isLoss || !this.#isKept)) this.#takeCheckpoint();
    if (path !== undefined) {
      const bytes = project.read(path);
      if (bytes) this.#files.set(path, bytes);
      else this.#files.delete(path);
    }
    if (this.#isFollowing) return;
    this.#saver.save({ name: project.name, files: new Map(this.#files) });
    if (!this.#isKept) this.#startKeeping(path !== undefined);
    this.#show();
  }

  /** Changes that are made together share one. */
  #takeCheckpoint(): void {
    if (this.#hasCheckpoint) return;
    this.#hasCheckpoint = true;
    this.#saver.checkpoint(new Map(this.#files));
    queueMicrotask(() => {
      this.#hasCheckpoint = false;
    });
  }

  #startKeeping(needsName: boolean): void {
    const { project } = this.#workspace;
    const { name } = project;
    this.#isKept = true;
    this.#showAddress();
    if (!needsName) return;
    unusedName(name, this.#saver.id).then((unused) => {
      if (project.name === name) project.name = unused;
    });
  }

  #showAddress(): void {
    // The visitor may be on another page already.
    if (location.hash !== this.#hash) return;
    history.replaceState(null, '', address('studio', 'project', this.#saver.id));
    this.#hash = location.hash;
  }

  #goOnAsCopy(name: string): void {
    this.#workspace.project.name = name;
    this.#showAddress();
    this.#workspace.notify(text().becameCopy(name), { isProblem: true });
  }

  /** Shows what another tab has saved, unless this one has changes of its own. */
  async #follow(): Promise<void> {
    const { project, signal } = this.#workspace;
    const saver = this.#saver;
    const isBusy = (): boolean => saver.draft !== undefined || project.hasWaitingEdits || signal.aborted;
    if (document.hidden || isBusy()) return;
    const { settled } = saver;
    const newer = await transact('readonly', async (transaction) => {
      const record = await readRecord(transaction, saver.id);
      if (!isReadable(record) || saver.knows(record.revision)) return undefined;
      return { record, files: await readFiles(transaction, saver.id, record.entries, this.#files) };
    }).catch(() => undefined);
    if (!newer || isBusy() || saver.settled !== settled) return;
    saver.startFrom(newer.record);
    this.#isFollowing = true;
    try {
      project.name = newer.record.name;
      project.replaceFiles(newer.files);
    } finally {
      this.#isFollowing = false;
    }
  }

  #show(): void {
    const { problem, draft } = this.#saver;
    const isSaving = draft !== undefined || this.#workspace.project.hasWaitingEdits;
    const state = problem ? 'unsaved' : isSaving ? 'saving' : this.#isKept ? 'saved' : 'untouched';
    if (this.status.dataset.state !== state) {
      this.status.dataset.state = state;
      this.status.title = text().statusDetail;
      this.status.replaceChildren(state === 'saved' ? icon(icons.check) : '', text().status[state]);
    }
    if (this.warning.dataset.problem === (problem ?? '')) return;
    this.warning.dataset.problem = problem ?? '';
    this.warning.hidden = !problem;
    if (!problem) return void this.warning.replaceChildren();
    this.warning.replaceChildren(
      element('span', {}, element('strong', {}, text().notSaved), ` ${text().problems[problem]}`),
      button(text().downloadNow, async () => (await import('../sharing/download.ts')).downloadProject(this.#workspace)),
    );
  }
}
