import { element } from '../../shell/dom.ts';
import { MAX_FILES } from '../project/limits.ts';
import { freePath } from '../project/paths.ts';
import { icon, icons } from '../ui/icon.ts';
import type { Workspace } from '../workspace.ts';
import { addFiles } from './add-files.ts';
import { isHidden } from './prepare.ts';
import { text } from './text.ts';
import './files.css';

async function gather(entry: FileSystemEntry, files: File[]): Promise<void> {
  // One file past the limit is enough to refuse someone's whole disk.
  if (isHidden(entry.name) || files.length > MAX_FILES) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    files.push(new File([file], entry.fullPath.slice(1)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder gives its entries a hundred at a time.
  while (files.length <= MAX_FILES) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await gather(child, files);
  }
}

/** The files of a drop or a paste, with those inside its folders. */
export async function filesIn(transfer: DataTransfer): Promise<File[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  const files: File[] = [];
  for (const entry of entries) await gather(entry, files);
  return files;
}

/** Calls `take` with what is dropped on the window: all of it, or a near miss would leave the site for the file. */
export function onDrop(root: HTMLElement, take: (files: Promise<File[]>) => void, signal: AbortSignal): void {
  const veil = element('div', { class: 'drop-veil' }, element('p', {}, icon(icons.upload), text().dropHere));
  // No drag is under way when the pointer moves freely.
  veil.addEventListener('pointermove', () => veil.remove());
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'dragover' && !veil.isConnected) root.append(veil);
    // The pointer also leaves whatever the veil has just covered.
    if (event.type === 'drop' || (event.type === 'dragleave' && event.target === veil)) veil.remove();
    if (event.type !== 'drop') return;
    // The code editor would put the file's text in the open module.
    event.stopPropagation();
    take(filesIn(event.dataTransfer));
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    addEventListener(type, onDrag, { signal, capture: true });
}

/** Adds to the project whatever files are dropped or pasted on the page. */
export function takeDropsAndPastes(workspace: Workspace, root: HTMLElement): void {
  const { project, signal } = workspace;
  const take = (files: Promise<File[]>): void => {
    files.then(
      (found) => addFiles(workspace, found),
      (error) => workspace.notify(`${text().notAdded} ${error.message}`, { isProblem: true }),
    );
  };
  // Every screenshot is called image.png, and must not replace the one before.
  const renamed = (file: File): File =>
    file.name === 'image.png' ? new File([file], freePath(file.name, project.paths)) : file;
  const onPaste = (event: ClipboardEvent): void => {
    const { clipboardData: data, target } = event;
    if (event.defaultPrevented || !data?.files.length) return;
    // An office program copies a picture of its text too.
    const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'));
    if (isTyping && data.getData('text/plain')) return;
    event.preventDefault();
    take(filesIn(data).then((files) => files.map(renamed)));
  };
  onDrop(root, take, signal);
  addEventListener('paste', onPaste, { signal });
}
