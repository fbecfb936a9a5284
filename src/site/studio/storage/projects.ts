// The visitor's projects, wherever each one is: in the database, on its way there, or still a sketch.
import type { ProjectContent } from '../project/project.ts';
import { isReadable, readFiles, readRecord, readRecords, removeRecord, transact, writeRecord } from './database.ts';
import { unusedName } from './names.ts';
import { noteAuthors, readNote } from './notes.ts';
import type { ProjectRecord } from './records.ts';
import { busySavers, Saver } from './saver.ts';
import { eraseSketch, listSketches, openSketch } from './sketches.ts';
import { announce } from './tabs.ts';

export const DAYS_IN_BIN = 30;

export interface StoredProject extends ProjectContent {
  saver: Saver;
}

export interface ListedProject extends Pick<ProjectRecord, 'id' | 'name' | 'at' | 'deletedAt' | 'thumbnail'> {
  /** It lasts only as long as the tab. */
  isUnsaved?: boolean;
}

const busySaverOf = (id: string): Saver | undefined => [...busySavers].find((saver) => saver.id === id);

/** Waits for this tab's saves, and for those that closed tabs could not finish. */
async function finishSaves(): Promise<void> {
  for (const author of noteAuthors()) {
    const note = await readNote(author);
    const isWaiting = noteAuthors().includes(author) && ![...busySavers].some((saver) => saver.wrote(author));
    if (note && isWaiting) Saver.resume(author, note);
  }
  await Promise.all([...busySavers].map((saver) => saver.problem ?? saver.settled));
}

/** Undefined if there is no such project. It rejects if the browser's storage cannot be read. */
export async function openStored(id: string): Promise<StoredProject | undefined> {
  // If another tab has saved meanwhile, this tab's work becomes a copy with a new id.
  const earlier = busySaverOf(id);
  await finishSaves();
  const wanted = earlier?.id ?? id;
  const busy = busySaverOf(wanted);
  if (busy?.draft) return { name: busy.draft.name, files: busy.draft.files, saver: busy };
  const saver = new Saver(wanted);
  const sketch = openSketch(wanted);
  const stored = await transact('readonly', async (transaction) => {
    const record = await readRecord(transaction, wanted);
    if (!isReadable(record)) return undefined;
    saver.startFrom(record);
    return { name: record.name, files: await readFiles(transaction, wanted, record.entries) };
  }).catch((error) => (sketch ? undefined : Promise.reject(error)));
  const content = stored ?? sketch;
  return content && { name: content.name, files: content.files, saver, isSketch: sketch !== undefined };
}

/** The last edited first, with those in the bin. `isBlocked` says that the database cannot be read. */
export async function listProjects(): Promise<{ projects: ListedProject[]; isBlocked: boolean }> {
  await finishSaves();
  const records = await transact('readonly', readRecords).catch(() => undefined);
  const projects = new Map<string, ListedProject>(
    [...listSketches(), ...(records ?? [])].map((each) => [each.id, each]),
  );
  for (const { id, draft, thumbnail, problem } of busySavers) {
    if (draft) projects.set(id, { id, name: draft.name, at: draft.at, thumbnail, isUnsaved: problem !== undefined });
  }
  for (const { id, deletedAt } of projects.values()) {
    if (!deletedAt || Date.now() - deletedAt < DAYS_IN_BIN * 86_400_000) continue;
    projects.delete(id);
    await eraseProject(id).catch(() => undefined);
  }
  return { projects: [...projects.values()].sort((a, b) => b.at - a.at), isBlocked: !records };
}

/** Returns the new project's id. If storage refuses the project, it still opens in this tab. */
export async function addProject({ name, files }: ProjectContent, thumbnail?: string): Promise<string> {
  const saver = new Saver();
  saver.thumbnail = thumbnail;
  saver.save({ name: await unusedName(name), files });
  await saver.settled;
  return saver.id;
}

/** Changes what a record says about a project, and none of its files. */
export async function amendProject(id: string, change: Pick<ProjectRecord, 'deletedAt' | 'thumbnail'>): Promise<void> {
  await transact('readwrite', async (transaction) => {
    const record = await readRecord(transaction, id);
    if (isReadable(record)) await writeRecord(transaction, { ...record, ...change });
  });
  announce(id);
}

/** Puts a project in the bin. It rejects if storage refuses. */
export async function deleteProject(id: string): Promise<void> {
  const project = await openStored(id);
  // Only the database has a bin.
  if (project && openSketch(id)) project.saver.save(project);
  await project?.saver.settled;
  if (project?.saver.problem) throw new Error('The project is not stored.');
  await amendProject(id, { deletedAt: Date.now() });
}

export const restoreProject = (id: string): Promise<void> => amendProject(id, { deletedAt: undefined });

/** For good, with its earlier versions. */
export async function eraseProject(id: string): Promise<void> {
  const saver = busySaverOf(id);
  saver?.discard();
  eraseSketch(id);
  await transact('readwrite', (transaction) => removeRecord(transaction, id)).catch((error) => {
    // Blocked storage holds nothing to remove.
    if (saver?.problem !== 'blocked') throw error;
  });
  announce(id);
}
