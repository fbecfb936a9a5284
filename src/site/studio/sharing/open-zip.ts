// Finds the project in a zip: the studio's own, a folder of `calque new`, or loose files.

import { parseJson } from '../../../formats/json.ts';
import { openZip, type ZipEntry } from '../../../formats/zip/read.ts';
import { MAX_FILE_BYTES, MAX_FILES, MAX_PROJECT_BYTES } from '../project/limits.ts';
import { baseName, folderOf, isCode } from '../project/paths.ts';
import type { Bytes, ProjectContent } from '../project/project.ts';
import { giveEntry } from './entry.ts';
import { MAX_ZIP_ENTRIES } from './limits.ts';
import { received } from './received.ts';
import { text } from './text.ts';
import { NOTE_PATH, REPLAY_PATH, readNote, SOURCE_FOLDER } from './zip-note.ts';

/** Folders, and what a file manager or git leaves anywhere. */
const LITTER = /\/$|(^|\/)(__MACOSX\/|\.git\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const INSTALLED = /(^|\/)node_modules\//;
/** What only serves Node, in a folder that the studio did not make. */
const TOOLING =
  /^(dist\/|vendor\/.*\.tgz$|(package(-lock)?|tsconfig)\.json$|vite(st)?\.config\.)|(^|\/)(\.|node_modules\/)|\.test\.[jt]s$/;

const within = (folder: string, entries: ZipEntry[]): ZipEntry[] =>
  entries
    .filter(({ path }) => path.startsWith(folder))
    .map((entry) => ({ ...entry, path: entry.path.slice(folder.length) }));

/** The file of that name which is nearest to the top. */
function highest(name: string, entries: ZipEntry[]): ZipEntry | undefined {
  const found = entries.filter(({ path }) => baseName(path) === name && !INSTALLED.test(path));
  return found.sort((a, b) => a.path.split('/').length - b.path.split('/').length)[0];
}

function commonFolder(entries: ZipEntry[]): string {
  let folder = folderOf(entries[0]?.path ?? '');
  while (!entries.every(({ path }) => path.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
  return folder;
}

function checkSizes(entries: ZipEntry[]): void {
  if (entries.length > MAX_FILES) throw new Error(text().tooManyFiles(entries.length));
  const large = entries.find(({ size }) => size > MAX_FILE_BYTES);
  if (large) throw new Error(text().largeFile(large.path));
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_PROJECT_BYTES) throw new Error(text().largeProject());
}

function unpacked(entries: ZipEntry[]): [string, Bytes][] {
  if (entries.length === 0) throw new Error(text().emptyZip);
  checkSizes(entries);
  // A copy, since a view would keep the whole zip in memory and in storage.
  return entries.map(({ path, unpack }) => [path, new Uint8Array(unpack())]);
}

function jsonIn(entry: ZipEntry): unknown {
  try {
    return parseJson(unpacked([entry])[0][1]);
  } catch {
    return undefined;
  }
}

function ownProject(note: ZipEntry, entries: ZipEntry[], zipName: string): ProjectContent {
  const { name = zipName, step, isNewer } = readNote(unpacked([note])[0][1]);
  if (isNewer) throw new Error(text().newerZip);
  const project = received(name, unpacked(within(folderOf(note.path) + SOURCE_FOLDER, entries)));
  const replay = entries.find(({ path }) => path === folderOf(note.path) + REPLAY_PATH);
  return replay && step !== undefined ? { ...project, run: { step, replay: jsonIn(replay) } } : project;
}

function otherProject(entries: ZipEntry[], zipName: string): ProjectContent {
  const top = commonFolder(entries);
  const all = within(top, entries);
  let kept = all.filter(({ path }) => !TOOLING.test(path));
  if (all.some(({ path }) => path === 'package.json')) {
    kept = kept.filter(({ path }) => !['index.html', 'README.md'].includes(path));
    // With art beside `src`, the folders stay as they are, so that the code's paths still lead to it.
    const isInSource = kept.every(
      ({ path }) =>
        path.startsWith(SOURCE_FOLDER) ||
        !(path.includes('/') || isCode(path) || /\.(?!md$|txt$|yaml$|lock$)\w+$/.test(path)),
    );
    if (isInSource) kept = within(SOURCE_FOLDER, kept);
  }
  const folder = baseName(top.slice(0, -1));
  const { name, files } = received(['', 'src'].includes(folder) ? zipName : folder, unpacked(kept));
  const withEntry = new Map(files);
  giveEntry(withEntry);
  return { name, files: withEntry };
}

/** Only the project's own files are inflated. `zipName` names a project that has no name of its own. */
export function contentOfZip(bytes: Uint8Array, zipName: string): ProjectContent {
  const listed = openZip(bytes, { bytes: Number.POSITIVE_INFINITY, files: MAX_ZIP_ENTRIES });
  const outside = listed.find(({ path }) => path.split('/').includes('..'));
  if (outside) throw new Error(text().outside(outside.path.slice(0, 200)));
  const entries = listed
    .map((entry) => ({ ...entry, path: entry.path.replace(/^(\.?\/)+/, '') }))
    .filter(({ path }) => path !== '' && !LITTER.test(path));
  const note = highest(NOTE_PATH, entries);
  return note ? ownProject(note, entries, zipName) : otherProject(entries, zipName);
}
