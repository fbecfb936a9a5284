import script from 'virtual:published-script';
import { download } from '../../shell/download.ts';
import { describeEnding } from '../game/endings.ts';
import { Refusal } from '../game/refusal.ts';
import { toBytes } from '../project/project.ts';
import type { Workspace } from '../workspace.ts';
import { fileStem } from './file-name.ts';
import { gamePage } from './game-page.ts';
import { sizeText, text } from './text.ts';

function refuse(workspace: Workspace, { cause, detail, within, place }: Refusal): void {
  const { message, hint = '' } = describeEnding({ cause, detail, within }, workspace.project.paths);
  const reason = `${message} ${hint}`.trim();
  const notice = text().notPublished(place ? text().atLine(place.path, place.line, reason) : reason);
  workspace.notify(notice, { isProblem: true });
  if (place) workspace.open(place.path, place.line);
}

/** Saves the game as one page that plays offline. None of its code runs here. */
export async function publish(workspace: Workspace): Promise<void> {
  const { name, files } = workspace.project;
  try {
    const page = toBytes(await gamePage({ name, files }, script));
    const fileName = `${fileStem(name)}.html`;
    download(fileName, page, 'text/html');
    workspace.notify(text().published(fileName, sizeText(page.length)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(workspace, error);
  }
}
