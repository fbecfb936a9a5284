import { refusalChecks } from '../../shell/storage.ts';
import type { Files, ProjectContent } from '../project/project.ts';
import { isReadable, readRecord, transact, writeRecord } from './database.ts';
import { unusedName } from './names.ts';
import { leaveNote, type Note, removeNote } from './notes.ts';
import { entriesOf, FORMAT, keyOf, newId, type ProjectRecord } from './records.ts';
import { announce, onLastMoment } from './tabs.ts';
import { NEVER_THINNED, VERSION_INTERVAL_MS, withVersion } from './versions.ts';

const RETRY_MS = 3000;

interface Draft extends ProjectContent {
  revision: string;
  at: number;
}

/** The savers that hold work which the database does not have yet. They outlive the page that made them. */
export const busySavers = new Set<Saver>();

const isAnyRefused = (): boolean => [...busySavers].some((saver) => saver.problem);

/** Leaves a note of all that is unsaved when the tab may close, and has the browser ask if that is not enough. */
export function guardTab(event?: Event): void {
  const unsafe = [...busySavers].filter((saver) => !saver.leaveNote() || saver.problem);
  if (unsafe.length > 0 && event?.type === 'beforeunload') event.preventDefault();
}

/** It acts at the tab's first save only. */
function prepareTab(): void {
  if (refusalChecks.has(isAnyRefused)) return;
  refusalChecks.add(isAnyRefused);
  onLastMoment(guardTab);
  // Otherwise a browser that is short of room may clear the site's storage.
  navigator.storage?.persist?.().catch(() => undefined);
}

/** Brings one project's latest content into the database, and tries until it is there. */
export class Saver {
  id: string;
  problem: 'full' | 'blocked' | undefined;
  /** The content that is not stored yet. */
  draft: Draft | undefined;
  thumbnail: string | undefined;
  /** Called after each attempt. It is given the new name if the work had to go on as a copy. */
  onAttempt: ((copyName?: string) => void) | undefined;
  /** Resolves when the present attempts have ended, well or badly. */
  settled: Promise<void> = Promise.resolve();
  readonly #author: string;
  /** The revisions that this tab may write over. Any other is another tab's work. */
  #bases: string[] = [];
  #savedKeys = new Set<string>();
  #checkpoints: { at: number; files: Files }[] = [];
  #isWriting = false;
  #hasWritten = false;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(id = newId(), author = newId()) {
    this.id = id;
    this.#author = author;
  }

  /** Finishes the save of a tab that closed. */
  static resume(author: string, { id, bases, ...content }: Note): Saver {
    const saver = new Saver(id, author);
    saver.#bases = bases;
    saver.save(content, content.revision);
    return saver;
  }

  knows(revision: string): boolean {
    return this.#bases.includes(revision);
  }

  wrote(author: string): boolean {
    return author === this.#author;
  }

  /** Says that the tab now shows what this record holds. */
  startFrom({ revision, entries }: ProjectRecord): void {
    this.#bases = [revision];
    this.#savedKeys = new Set(entries.map(([, key]) => key));
    this.#hasWritten = false;
  }

  /** Has the next save keep these files as an earlier version. */
  checkpoint(files: Files): void {
    this.#checkpoints = [...this.#checkpoints, { at: Date.now(), files }].slice(-NEVER_THINNED);
  }

  save({ name, files }: ProjectContent, revision = newId()): void {
    this.draft = { name, files, revision, at: Date.now() };
    busySavers.add(this);
    prepareTab();
    this.#start();
  }

  /** Gives up what is unsaved. */
  discard(): void {
    this.draft = undefined;
    busySavers.delete(this);
    removeNote(this.#author);
  }

  /** Returns false if something unsaved could not be noted. */
  leaveNote(): boolean {
    if (!this.draft) return true;
    const { name, files, revision } = this.draft;
    // Another tab may find the note, and store it first.
    if (!this.knows(revision)) this.#bases.push(revision);
    return leaveNote(this.#author, { id: this.id, name, files, revision, bases: this.#bases }, this.#savedKeys);
  }

  #start(): void {
    clearTimeout(this.#retry);
    if (!this.#isWriting) this.settled = this.#writeAll();
  }

  async #writeAll(): Promise<void> {
    this.#isWriting = true;
    // Changes that are made together are saved together.
    await undefined;
    try {
      while (this.draft) {
        if (await this.#write(this.draft)) this.problem = undefined;
        else await this.#becomeCopy();
      }
      this.discard();
      announce(this.id);
    } catch (error) {
      this.problem = (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
      this.#retry = setTimeout(() => this.#start(), RETRY_MS);
    }
    this.#isWriting = false;
    this.onAttempt?.();
  }

  async #becomeCopy(): Promise<void> {
    const name = await unusedName(this.draft?.name ?? '');
    if (!this.draft) return;
    this.draft = { ...this.draft, name };
    this.id = newId();
    this.#savedKeys.clear();
    this.onAttempt?.(name);
  }

  /** Returns false, and writes nothing, if another tab has saved other work in the meantime. */
  async #write(draft: Draft): Promise<boolean> {
    const { id, thumbnail } = this;
    const { name, files, revision, at } = draft;
    const checkpoints = this.#checkpoints;
    if (!this.knows(revision)) this.#bases.push(revision);
    const isWritten = await transact('readwrite', async (transaction) => {
      const stored = await readRecord(transaction, id);
      if (stored && !(isReadable(stored) && this.knows(stored.revision))) return false;
      let versions = stored?.versions ?? [];
      const isDue = !this.#hasWritten || at - (versions.at(-1)?.at ?? 0) >= VERSION_INTERVAL_MS;
      if (stored && isDue && stored.revision !== revision) versions = withVersion(versions, stored);
      for (const point of checkpoints) versions = withVersion(versions, { ...point, entries: entriesOf(point.files) });
      await writeRecord(
        transaction,
        {
          format: FORMAT,
          id,
          name,
          revision,
          at,
          entries: entriesOf(files),
          versions,
          thumbnail: thumbnail ?? stored?.thumbnail,
        },
        [draft, ...checkpoints].flatMap((each) => [...each.files.values()]),
      );
      return true;
    });
    if (!isWritten) return false;
    this.#hasWritten = true;
    this.#bases = this.#bases.slice(this.#bases.indexOf(revision));
    this.#savedKeys = new Set([...files.values()].map(keyOf));
    this.#checkpoints = this.#checkpoints.filter((point) => !checkpoints.includes(point));
    if (this.draft === draft) this.draft = undefined;
    return true;
  }
}
