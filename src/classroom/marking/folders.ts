// Finds which folders are students' own. Each learning platform lays out its zip in a different way.
import { type FoundFile, isZip } from './read-files.ts';

/** @internal Files that lie together. */
export interface StudentFolder {
  path: string;
  /** What the teacher knows the folder by. It is empty if the folder only wraps the class. */
  name: string;
  files: FoundFile[];
  /** Whether the files belong to several students. */
  isShared: boolean;
}

interface FolderTree {
  path: string;
  files: FoundFile[];
  folders: Map<string, FolderTree>;
}

/** Moodle starts a folder's name, or a file's, with the student's name and a number. */
const MOODLE = /^((?:.*?\/)?([^/]+?)_(\d+)_assign(?:submission|feedback)_)/;
/** Teams has one folder for each student inside each of these, then the assignment, then its versions. */
const TEAMS =
  /^((?:.*?\/)?(?:(?:Submitted|Working) files|Fichiers (?:envoyés|soumis|remis|de travail))\/([^/]+))(?:\/|$)/i;

/** @internal A name without its accents, capitals or order, so that "MARTIN Zoé" is "zoe martin". */
export const nameKey = (name: string): string =>
  name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().split(/\s+/).filter(Boolean).sort().join(' ');

const isFile = ({ work, code, problem }: FoundFile): boolean => Boolean(work ?? code ?? problem);
const nameOf = ({ path }: FolderTree): string => path.replace(/^.*\/|\.zip$/gi, '').normalize();
const filesUnder = ({ files, folders }: FolderTree): FoundFile[] => [
  ...files,
  ...[...folders.values()].flatMap(filesUnder),
];

function platformFolder(found: FoundFile): { key: string; path: string; name: string } | undefined {
  const path = found.path.normalize();
  const moodle = MOODLE.exec(path);
  if (moodle) return { key: moodle[3] + moodle[2], path: path.replace(/(_assign[^/]*).*/, '$1'), name: moodle[2] };
  const teams = TEAMS.exec(path);
  // A file that lies directly there is no student's folder.
  if (!teams || (isFile(found) && teams[1] === path)) return undefined;
  return { key: teams[2], path: teams[1], name: teams[2] };
}

function treeOf(found: FoundFile[]): FolderTree {
  const root: FolderTree = { path: '', files: [], folders: new Map() };
  for (const file of found) {
    const names = file.path.split('/');
    if (isFile(file)) names.pop();
    let tree = root;
    for (const [index, name] of names.slice(0, 50).entries()) {
      const inner = tree.folders.get(name) ?? {
        path: names.slice(0, index + 1).join('/'),
        files: [],
        folders: new Map(),
      };
      tree.folders.set(name, inner);
      tree = inner;
    }
    if (isFile(file)) tree.files.push(file);
  }
  return root;
}

function holdsSeveralStudents(tree: FolderTree): boolean {
  return new Set(filesUnder(tree).flatMap(({ work }) => (work ? nameKey(work.name) : []))).size > 1;
}

/** The students' folders inside a folder that several students share. */
function foldersIn(tree: FolderTree, name: string): StudentFolder[] {
  const isAlone = tree.folders.size === 1 && !tree.files.some(({ work }) => work);
  const inner = [...tree.folders.values()].flatMap((folder) => {
    const wrapsFolders = isAlone && [...folder.folders.keys()].some((each) => !isZip(each));
    if (wrapsFolders || holdsSeveralStudents(folder)) return foldersIn(folder, isAlone ? name : nameOf(folder));
    return { path: folder.path, name: nameOf(folder), files: filesUnder(folder), isShared: false };
  });
  return [{ path: tree.path, name, files: tree.files, isShared: true }, ...inner];
}

/** @internal Sorts the files by student, as far as the folders tell. */
export function studentFolders(found: FoundFile[]): StudentFolder[] {
  const named = new Map<string, StudentFolder>();
  const others: FoundFile[] = [];
  for (const file of found) {
    const platform = platformFolder(file);
    if (platform) {
      const folder = named.get(platform.key) ?? { ...platform, files: [], isShared: false };
      if (isFile(file)) folder.files.push(file);
      named.set(platform.key, folder);
    } else others.push(file);
  }
  if (named.size === 0) return foldersIn(treeOf(others), '');
  // The folders that lead to a platform's own are not empty, although nothing is left in them.
  const leadsToStudents = (folder: FoundFile): boolean =>
    /(^|\/)(Working files|Fichiers de travail)$/i.test(folder.path) ||
    [...named.values()].some(({ path }) => path.startsWith(`${folder.path.normalize()}/`));
  const rest = foldersIn(treeOf(others.filter((file) => isFile(file) || !leadsToStudents(file))), '');
  return [...named.values(), ...rest.map((each) => ({ ...each, isShared: each.isShared || leadsToStudents(each) }))];
}
