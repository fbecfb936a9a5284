// From what a visitor drops or picks to the things that can be shown.

/** One thing to show. */
export interface Item {
  kind: 'map' | 'sheet' | 'picture' | 'pictures';
  /** The file to open, or each of the pictures. */
  files: File[];
}

export const pathOf = (file: File): string => file.webkitRelativePath || file.name;

/** Enough for a game's folder, and a stop for someone who drops their whole disk. */
const MOST_FILES = 5000;
const LARGEST_DOCUMENT = 1 << 26;
const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

async function gather(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (isHidden(entry.name) || files.length >= MOST_FILES) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    files.push(new File([file], entry.fullPath.slice(1)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder gives its entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await gather(child, files);
  }
}

/** The files of a drop, with those inside its folders. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  const files: File[] = [];
  for (const entry of entries) await gather(entry, files);
  return files;
}

async function kindOf(file: File): Promise<Item['kind'] | undefined> {
  if (/\.tm[xj]$/i.test(file.name)) return 'map';
  if (/\.(ase|aseprite|gif)$/i.test(file.name)) return 'sheet';
  if (/\.(png|jpe?g|bmp|p[pgbn]m)$/i.test(file.name)) return 'picture';
  if (!/\.(json|xml)$/i.test(file.name) || file.size > LARGEST_DOCUMENT) return undefined;
  // Without its zero bytes, UTF-16 reads well enough to find a key.
  const content = (await file.text()).replaceAll('\0', '');
  if (/"tilesets"\s*:|<map\s/.test(content)) return 'map';
  return /"(frames|textures)"\s*:/.test(content) ? 'sheet' : undefined;
}

/** What can be shown of some files: maps first, then sheets, then pictures. */
export async function itemsIn(given: File[]): Promise<Item[]> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const files = given.filter((file) => !pathOf(file).split('/').some(isHidden));
  files.sort((a, b) => compare(pathOf(a), pathOf(b)));
  const kinds = await Promise.all(files.map(kindOf));
  const items = (['map', 'sheet', 'picture'] as const).flatMap((kind): Item[] =>
    files.filter((_, index) => kinds[index] === kind).map((file) => ({ kind, files: [file] })),
  );
  if (items.length > 1 && items[0].kind === 'picture') {
    items.push({ kind: 'pictures', files: items.map((item) => item.files[0]) });
  }
  // The content decides, so a file with an odd name is still tried, and its loader says what it is.
  return items.length === 0 && files.length > 0 ? [{ kind: 'sheet', files: [files[0]] }] : items;
}

/** Whether a file has the name at the end of a path, whatever its capitals and the coding of its accents. */
export function isNamedBy(path: string, file: File): boolean {
  const name = (text: string): string =>
    text
      .replace(/.*[\\/]/, '')
      .normalize()
      .toLowerCase();
  return name(path) === name(file.name);
}
