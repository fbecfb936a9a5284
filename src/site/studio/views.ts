import { isJson } from '../../formats/sniff.ts';
import { readAddress } from '../shell/address.ts';
import { KINDS, type Kind, kindOf } from './files/kinds.ts';
import { loadingStrip } from './files/loading-strip.ts';
import { longerSideOfPng } from './files/png-size.ts';
import { PreviewSwitch } from './files/preview-switch.ts';
import { type Bytes, ENTRY, type Project } from './project/project.ts';
import { MAX_SPRITE_SIDE } from './sprite/file/limits.ts';
import type { Icon } from './ui/icon.ts';
import type { FileView, OpenView, Workspace } from './workspace.ts';

/** Opens the sounds panel in place of a file. No file can have this path. */
export const SOUNDS = ':sounds';

/** Opens an invitation to drop files. */
const WELCOME = ':welcome';

export const firstView = (): string => (readAddress(location.hash)[0] === 'viewer' ? WELCOME : ENTRY);

export const iconOf = (project: Project, path: string): Icon => KINDS[kindOf(project, path)].icon;

const PLAIN_TEXTS: Kind[] = ['code', 'text', 'template'];
/** Text that tells more in a preview than as it is written. */
const PREVIEWED_TEXTS: Kind[] = ['atlas', 'tileset', 'timeline'];

function editorFor(kind: Kind, bytes: Bytes): (() => Promise<{ default: OpenView }>) | undefined {
  const pngSide = kind === 'picture' && longerSideOfPng(bytes);
  if (kind === 'sprite' || (pngSide && pngSide <= MAX_SPRITE_SIDE)) return () => import('./sprite/view.ts');
  if (kind === 'map' && isJson(bytes)) return () => import('./map/view.ts');
  if (PLAIN_TEXTS.includes(kind) || PREVIEWED_TEXTS.includes(kind)) return () => import('./code/view.ts');
  return undefined;
}

/** Opens the editor or the preview that suits a file. What goes under the view is put in `frame`. */
export async function openView(workspace: Workspace, path: string, frame: HTMLElement): Promise<FileView> {
  if (path === SOUNDS) return (await import('./sounds/view.ts')).default(workspace);
  if (path === WELCOME) return (await import('./files/welcome.ts')).default(workspace);
  const kind = kindOf(workspace.project, path);
  const bytes = workspace.project.read(path) ?? new Uint8Array();
  const editor = editorFor(kind, bytes);
  if (editor) {
    const previewSwitch = PLAIN_TEXTS.includes(kind)
      ? undefined
      : new PreviewSwitch(workspace, path, frame, PREVIEWED_TEXTS.includes(kind));
    frame.append(loadingStrip(workspace, path, previewSwitch?.element));
    const view = await (await editor()).default(workspace, path);
    return previewSwitch?.cover(view) ?? view;
  }
  if (kind === 'map' || kind === 'gif' || (kind === 'picture' && !longerSideOfPng(bytes))) {
    const { copyOffer } = await import('./files/copy-offer.ts');
    frame.append(copyOffer(workspace, path, kind === 'map' ? 'map' : 'sprite'));
  }
  frame.append(loadingStrip(workspace, path));
  return (await import('./files/preview/view.ts')).default(workspace, path);
}
