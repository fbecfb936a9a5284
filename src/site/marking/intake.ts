// The ways in for a class's files: two pickers, and dropping.
import type { ClassFile } from 'calque/classroom';
import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { text } from './text.ts';

type OnFiles = (files: ClassFile[]) => void;

function classFile(blob: Blob, path: string): ClassFile {
  return { path, size: blob.size, read: async () => new Uint8Array(await blob.arrayBuffer()) };
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A browser gives them a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<ClassFile[]> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile)
      return [classFile(await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)), path)];
    const inside = await Promise.all((await entriesOf(entry as FileSystemDirectoryEntry)).map(filesUnder));
    return [classFile(new Blob(), `${path}/`), ...inside.flat()];
  } catch (error) {
    return [{ path, size: 0, read: () => Promise.reject(error) }];
  }
}

async function dropped({ items }: DataTransfer): Promise<ClassFile[]> {
  // The items can be read only until the first `await`.
  const found = Array.from(items, (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [classFile(file, file.name)] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Lets files and folders be dropped anywhere on `target`. */
export function acceptDrops(target: HTMLElement, onFiles: OnFiles): void {
  target.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    target.classList.add('dropping');
  });
  target.addEventListener('dragleave', () => target.classList.remove('dropping'));
  target.addEventListener('drop', async (event) => {
    target.classList.remove('dropping');
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const files = await dropped(event.dataTransfer);
    if (files.length > 0) onFiles(files);
  });
}

/** A button, and the hidden input that it opens. */
export function filePicker(label: string, attributes: object, onFiles: (files: File[]) => void): HTMLElement[] {
  const input = element('input', { type: 'file', multiple: true, hidden: true, ...attributes });
  input.addEventListener('change', () => {
    const files = Array.from(input.files ?? []);
    // So that the same file can be chosen again.
    input.value = '';
    if (files.length > 0) onFiles(files);
  });
  return [button(label, () => input.click()), input];
}

/** The place that asks for the class's files. */
export function intake(onFiles: OnFiles): HTMLElement {
  const take = (files: File[]): void =>
    onFiles(files.map((file) => classFile(file, file.webkitRelativePath || file.name)));
  const files = filePicker(text().chooseFiles, {}, take);
  const folder = filePicker(text().chooseFolder, { webkitdirectory: true }, take);
  return element(
    'section',
    { class: 'intake' },
    element('h2', {}, text().drop),
    element('p', {}, text().dropDetail),
    element('div', { class: 'row' }, ...files, ...folder),
  );
}
