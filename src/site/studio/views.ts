import { isJson } from '../../formats/sniff.ts';
import { readAddress } from '../shell/address.ts';
import { KINDS, kindOf } from './files/kinds.ts';
import { loadingStrip } from './files/loading-strip.ts';
import { longerSideOfPng } from './files/png-size.ts';
import { ENTRY, type Project } from './project/project.ts';
import { MAX_SPRITE_SIDE } from './sprite/file/limits.ts';
import type { Icon } from './ui/icon.ts';
import type { FileView, Workspace } from './workspace.ts';

/** Opens the sounds panel in place of a file. No file can have this path. */
export const SOUNDS = ':sounds';

/** Opens an invitation to drop files. */
const WELCOME = ':welcome';

export const firstView = (): string => (readAddress(location.hash)[0] === 'viewer' ? WELCOME : ENTRY);

export const iconOf = (project: Project, path: string): Icon => KINDS[kindOf(project, path)].icon;

/** Opens the editor or the preview that suits a file. What goes under the view is put in `frame`. */
export async function openView(workspace: Workspace, path: string, frame: HTMLElement): Promise<FileView> {
  if (path === SOUNDS) return (await import('./sounds/view.ts')).default(workspace);
  if (path === WELCOME) return (await import('./files/welcome.ts')).default(workspace);
  const kind = kindOf(workspace.project, path);
  frame.append(loadingStrip(workspace, path));

  const pngSide = kind === 'picture' && longerSideOfPng(workspace.project.read(path));
  if (kind === 'sprite' || (pngSide && pngSide <= MAX_SPRITE_SIDE)) {
    return (await import('./sprite/view.ts')).default(workspace, path);
  }

  if (kind === 'gif' || (kind === 'picture' && !pngSide)) {
    frame.append((await import('./sprite/file/copy-offer.ts')).copyOffer(workspace, path));
  }

  if (kind === 'map') {
    if (isJson(workspace.project.read(path) ?? new Uint8Array()))
      return (await import('./map/view.ts')).default(workspace, path);
    frame.append((await import('./map/copy-offer.ts')).copyOffer(workspace, path));
  }

  if (kind !== 'code' && kind !== 'text' && kind !== 'template') {
    return (await import('./files/preview/view.ts')).default(workspace, path);
  }
  return (await import('./code/view.ts')).default(workspace, path);
}
