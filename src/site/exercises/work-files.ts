import { encodeWork } from 'calque/classroom';
import { eraseDrafts } from '../lessons/ppm/drafts.ts';
import { ask } from '../shell/dialog.ts';
import { element } from '../shell/dom.ts';
import { download } from '../shell/download.ts';
import { button, checkbox } from '../shell/widgets.ts';
import type { SavedWork } from './saved-work.ts';
import { labelOf, students } from './students.ts';
import { workText } from './work-text.ts';

/** Downloads a student's name and every answer as one file, and returns the file's name. */
export function downloadWork(work: SavedWork): string {
  const stem = work.name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? workText().unnamedFile;
  const fileName = `${stem}.calque.json`;
  download(fileName, encodeWork(work.toFile()), 'application/json');
  return fileName;
}

/** To show when the browser will not keep the work. */
export function storageWarning(work: SavedWork): HTMLElement {
  const words = element('span', {}, element('strong', {}, workText().notSaved), ` ${workText().notSavedDetail}`);
  const save = button(workText().download, () => downloadWork(work));
  return element('p', { class: 'warning', role: 'alert' }, words, save);
}

/** Erases all that a student has typed, once they confirm it. They may keep the studio's projects. */
export async function startAfresh(work: SavedWork): Promise<boolean> {
  const { afreshQuestion, afreshWarning, afreshProjects, downloadFirst, erase, noName } = workText();
  const { eraseProject, listProjects } = await import('../studio/storage/projects.ts');
  const { projects } = await listProjects();
  // Projects have no owner, so they may be another student's.
  let withProjects = students().length <= 1;
  const tick = checkbox(afreshProjects(projects.length), withProjects, (isTicked) => {
    withProjects = isTicked;
  });
  const save = element(
    'p',
    {},
    button(downloadFirst, () => downloadWork(work)),
  );
  const body = [afreshWarning(labelOf(work, noName)), save, projects.length > 0 && tick];
  if (!(await ask(afreshQuestion, body, { erase }))) return false;
  work.erase();
  eraseDrafts();
  if (withProjects) await Promise.allSettled(projects.map(({ id }) => eraseProject(id)));
  return true;
}
