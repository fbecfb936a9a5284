import fetchScript from 'virtual:published-script';
import { download } from '../../shell/download.ts';
import { describeEnding } from '../game/endings.ts';
import { fontScript, needsFontScript } from '../game/font-script.ts';
import { Refusal } from '../game/refusal.ts';
import type { Ending } from '../game/sandbox.ts';
import { toBytes } from '../project/project.ts';
import type { Workspace } from '../workspace.ts';
import { fileStem } from './file-name.ts';
import { gamePage } from './game-page.ts';
import { sizeText, text } from './text.ts';
import { tryGame } from './trial.ts';

function reasonFor({ project }: Workspace, ending: Ending): string {
  const { message, hint = '' } = describeEnding(ending, project.paths);
  const reason = `${message} ${hint}`.trim();
  return ending.place ? text().atLine(ending.place.path, ending.place.line, reason) : reason;
}

function refuse(workspace: Workspace, ending: Ending): void {
  const { place } = ending;
  workspace.notify(text().notPublished(reasonFor(workspace, ending)), { isProblem: true });
  if (place && workspace.project.has(place.path)) workspace.open(place.path, place.line);
}

/** These may come from the studio's own limits, which a published game does not have. */
const NOT_THE_GAMES_FAULT: Ending['cause'][] = ['timeout', 'no-worker', 'too-large'];

/** Saves the game as one page that plays offline. Its code is tried first, in a sandbox. */
export async function publish(workspace: Workspace): Promise<void> {
  const { name, files } = workspace.project;
  const script = await fetchScript().catch(() => undefined);
  const fonts = needsFontScript(files) ? await fontScript() : '';
  if (!script || fonts === undefined)
    return workspace.notify(text().notPublished(text().noScript), { isProblem: true });
  try {
    const page = toBytes(await gamePage({ name, files }, script, fonts));
    const { ending, silentSounds } = await tryGame(files);
    if (ending?.cause === 'missing-file') return refuse(workspace, ending);
    const fileName = `${fileStem(name)}.html`;
    download(fileName, page, 'text/html');
    workspace.notify(text().published(fileName, sizeText(page.length)));
    if (silentSounds.length > 0) workspace.notify(text().lacksSounds(silentSounds.join(', ')), { isProblem: true });
    if (ending && !NOT_THE_GAMES_FAULT.includes(ending.cause)) {
      workspace.notify(text().stopsAtStart(reasonFor(workspace, ending)), { isProblem: true });
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refuse(workspace, error);
  }
}
