import { isCode } from './project/paths.ts';
import type { Project } from './project/project.ts';
import { type Icon, icons } from './ui/icon.ts';
import type { FileView, Workspace } from './workspace.ts';

/** Opens the sounds panel in place of a file. No file can have this path. */
export const SOUNDS = ':sounds';

export function iconOf(_project: Project, path: string): Icon {
  // WIRE files: by kindOf
  return isCode(path) ? icons.code : icons.file;
}

/** Opens the editor or the preview that suits a file. What goes under the view is put in `frame`. */
export async function openView(workspace: Workspace, path: string, _frame: HTMLElement): Promise<FileView> {
  // WIRE files: sounds, previews, and the loading strip appended to `frame`

  // WIRE sprite

  // WIRE map

  return (await import('./code/view.ts')).default(workspace, path);
}
