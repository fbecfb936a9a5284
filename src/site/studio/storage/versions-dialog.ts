import { showDialog } from '../../shell/dialog.ts';
import { element } from '../../shell/dom.ts';
import { button } from '../../shell/widgets.ts';
import type { Workspace } from '../workspace.ts';
import { isReadable, readFiles, readRecord, transact } from './database.ts';
import { showDate } from './dates.ts';
import { type Difference, differences, entriesOf, type Version } from './records.ts';
import { text } from './text.ts';

const MAX_PATHS_SHOWN = 4;

function describe(found: Difference[]): HTMLElement[] {
  return (['changed', 'removed', 'added'] as const).flatMap((how) => {
    const paths = found.filter(([, kind]) => kind === how).map(([path]) => path);
    const more = paths.length > MAX_PATHS_SHOWN ? ` (+${paths.length - MAX_PATHS_SHOWN})` : '';
    const listed = paths.slice(0, MAX_PATHS_SHOWN).join(', ') + more;
    return paths.length > 0 ? element('p', { class: 'note' }, text().since[how], element('b', {}, listed)) : [];
  });
}

async function goBack({ project, notify, signal }: Workspace, id: string, { at, entries }: Version): Promise<void> {
  const files = await transact('readonly', (transaction) => readFiles(transaction, id, entries, project.files)).catch(
    () => undefined,
  );
  if (signal.aborted) return;
  if (files?.size !== entries.length) return notify(text().versionLost, { isProblem: true });
  const before = project.files;
  project.replaceFiles(files);
  const undo = (): void => {
    project.flush();
    project.replaceFiles(before);
  };
  notify(text().wentBack(showDate(at, 'medium')), { action: { label: text().undo, run: undo } });
}

/** Lists the earlier versions of the stored project `id`, the newest first. */
export async function showVersions(workspace: Workspace, id: string): Promise<void> {
  const record = await transact('readonly', (transaction) => readRecord(transaction, id)).catch(() => undefined);
  if (workspace.signal.aborted) return;
  const now = entriesOf(workspace.project.files);
  const rows = (isReadable(record) ? record.versions : []).toReversed().flatMap((version) => {
    const found = differences(version.entries, now);
    const choose = (): void => {
      dialog.close();
      goBack(workspace, id, version);
    };
    const about = element('div', {}, element('strong', {}, showDate(version.at, 'medium')), ...describe(found));
    return found.length > 0 ? element('li', {}, about, button(text().goBack, choose)) : [];
  });
  const dialog = element(
    'dialog',
    { class: 'work-dialog panel versions-dialog', 'aria-label': text().versions },
    element('h2', {}, text().versions),
    element('p', {}, rows.length > 0 ? text().versionsDetail : text().noVersions),
    rows.length > 0 && element('ol', {}, ...rows),
    element(
      'footer',
      { class: 'row' },
      button(text().close, () => dialog.close(), { autofocus: true }),
    ),
  );
  await showDialog(dialog);
}
