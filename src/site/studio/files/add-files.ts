import { folded } from '../../../formats/paths.ts';
import { clashingPath, freePath, isCode } from '../project/paths.ts';
import { type Bytes, ENTRY, type Files, isSameBytes, type Project } from '../project/project.ts';
import { ask } from '../ui/dialog.ts';
import type { Workspace } from '../workspace.ts';
import { missingCompanions, usersOf } from './companions.ts';
import { type Kind, kindOf } from './kinds.ts';
import { prepare, type Report } from './prepare.ts';
import { excessOf } from './room.ts';
import { text } from './text.ts';
import { isUntouched, markUntouched } from './untouched.ts';

const listed = (names: string[], most = 4): string =>
  names.slice(0, most).join(', ') + (names.length > most ? ` ${text().more(names.length - most)}` : '');

/** The final path of each file, asking before any work is replaced. Undefined if the user cancels. */
async function settle(project: Project, incoming: Files): Promise<Files | undefined> {
  const present = project.files;
  const spellings = new Map([...present.keys()].map((path) => [folded(path), path]));
  const named = [...incoming].map(([path, bytes]) => [spellings.get(folded(path)) ?? path, bytes] as const);
  const edited = named.flatMap(([path, bytes]) => {
    const old = present.get(path);
    return old && !isSameBytes(old, bytes) && !isUntouched(path, old) ? path : [];
  });
  const choice =
    edited.length === 0
      ? 'replace'
      : await ask(text().replaceTitle(edited.length), [text().edited(listed(edited), edited.length)], {
          keep: text().keepBoth,
          replace: text().replace,
        });
  if (!choice) return undefined;
  const files = new Map<string, Bytes>();
  for (const [path, bytes] of named) {
    const mustMove = present.has(path)
      ? choice === 'keep' && edited.includes(path)
      : clashingPath(path, present.keys());
    files.set(mustMove ? freePath(path, [...present.keys(), ...incoming.keys(), ...files.keys()]) : path, bytes);
  }
  return files;
}

/** Of several new files, the one to show. */
const FIRST_SHOWN: Kind[] = [
  'map',
  'ldtk',
  'atlas',
  'bitmapFont',
  'font',
  'sprite',
  'gif',
  'tileset',
  'picture',
  'sound',
];

function pathToShow(project: Project, paths: string[]): string {
  if (paths.includes(ENTRY)) return ENTRY;
  return FIRST_SHOWN.flatMap((kind) => paths.filter((path) => kindOf(project, path) === kind))[0] ?? paths[0];
}

function write(workspace: Workspace, files: Files, report: Report): void {
  const { project } = workspace;
  const before = project.files;
  const after = new Map([...before, ...files]);
  const excess = excessOf([...after.values()].map(({ length }) => length));
  if (excess) {
    report.problems.push(excess);
    return;
  }
  const changed = [...files].filter(([path, bytes]) => !isSameBytes(bytes, before.get(path)));
  const paths = changed.map(([path]) => path);
  const replaced = paths.filter((path) => before.has(path));
  const added = paths.filter((path) => !before.has(path));
  const rerun = (): void => (paths.some(isCode) ? workspace.run() : undefined);
  const undo = (): void => {
    // What has been edited since is work too, and stays.
    for (const [path] of changed.filter(([path, bytes]) => isSameBytes(bytes, project.read(path)))) {
      const old = before.get(path);
      if (old) project.write(path, old);
      else project.remove(path);
    }
    rerun();
  };
  const lacking = missingCompanions([...before.keys()], before);
  markUntouched(new Map(changed));
  for (const [path, bytes] of changed) project.write(path, bytes);
  const mended = lacking.find(({ path }) => missingCompanions([path], after).length === 0);
  workspace.open(
    pathToShow(project, mended ? [...usersOf(mended.path, after), mended.path, ...files.keys()] : [...files.keys()]),
  );
  rerun();
  const lines = [
    added.length > 0 && text().added(listed(added)),
    replaced.length > 0 && text().replaced(listed(replaced)),
    paths.length === 0 && text().unchanged(listed([...files.keys()])),
    ...report.notes.slice(0, 3),
  ];
  const action = replaced.length > 0 ? { label: text().undo, run: undo } : undefined;
  workspace.notify(lines.filter(Boolean).join(' '), { action });
  for (const { path, missing } of missingCompanions([...files.keys()], after)) {
    report.problems.push(text().missing(path, listed(missing, 8)));
  }
}

const MOST_PROBLEMS = 5;

async function add(workspace: Workspace, given: File[]): Promise<void> {
  const report: Report = { notes: [], problems: [] };
  const prepared = await prepare(given, workspace.project.files, report);
  if (workspace.signal.aborted) return;
  const files = prepared?.size ? await settle(workspace.project, prepared) : undefined;
  if (workspace.signal.aborted) return;
  if (files) write(workspace, files, report);
  const { problems } = report;
  const rest = problems.length > MOST_PROBLEMS ? [text().moreProblems(problems.length - MOST_PROBLEMS)] : [];
  if (problems.length > 0)
    workspace.notify([...problems.slice(0, MOST_PROBLEMS), ...rest].join('\n'), { isProblem: true });
}

const turns = new WeakMap<Project, Promise<void>>();

/** Adds files from the user's disk to the project, and says what became of them. Each call waits for the one before. */
export function addFiles(workspace: Workspace, files: Iterable<File>): Promise<void> {
  // At once, since a file input's list empties when the input is reset.
  const given = [...files];
  const turn = (turns.get(workspace.project) ?? Promise.resolve())
    .then(() => add(workspace, given))
    .catch((error) => workspace.notify(`${text().notAdded} ${error.message}`, { isProblem: true }));
  turns.set(workspace.project, turn);
  return turn;
}
