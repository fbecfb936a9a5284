import tarballAddress from 'virtual:calque-tarball';
import type { SharedRun } from '../../../rewind/astray/shared-run.ts';
import { download } from '../../shell/download.ts';
import type { Workspace } from '../workspace.ts';
import { runToOffer } from './carried-run.ts';
import { fileStem } from './file-name.ts';
import { runText } from './run-text.ts';
import { sizeText, text } from './text.ts';
import { projectZip } from './write-zip.ts';

/** On a network that hangs, the student's own work must still come. */
const PATIENCE_MS = 30_000;

async function fetchTarball(): Promise<Uint8Array | undefined> {
  if (!tarballAddress) return undefined;
  try {
    const response = await fetch(tarballAddress, { signal: AbortSignal.timeout(PATIENCE_MS) });
    const bytes = new Uint8Array(await response.arrayBuffer());
    // A host or a school's filter may answer with a page of its own.
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return isGzip ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Saves the project as a zip, which works with npm and which the studio opens again. */
export async function downloadProject(workspace: Workspace, run?: SharedRun): Promise<void> {
  const { project } = workspace;
  const content = { name: project.name, files: project.files };
  const offered = run ? undefined : runToOffer(workspace);
  const tarball = await fetchTarball();
  const zip = projectZip(content, tarball, run);
  const fileName = `${fileStem(content.name)}.zip`;
  download(fileName, zip, 'application/zip');
  const done = text().downloaded(fileName, sizeText(zip.length));
  const action = offered && { label: runText().inZip, run: () => downloadProject(workspace, offered) };
  workspace.notify(tarball ? done : `${done} ${text().withoutCalque}`, { action });
}
