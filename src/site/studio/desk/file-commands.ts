import { decodeText } from '../../../formats/text.ts';
import { download } from '../../shell/download.ts';
import { hasRoom } from '../files/room.ts';
import { baseName, clashingPath, extensionOf, freePath, isCode, safePath } from '../project/paths.ts';
import { type Bytes, ENTRY, type Project } from '../project/project.ts';
import type { Command } from '../ui/command.ts';
import { askFields } from '../ui/dialog.ts';
import { icons } from '../ui/icon.ts';
import type { Workspace } from '../workspace.ts';
import { text } from './text.ts';

const NAMES_OTHER_FILES = ['json', 'tmj', 'tmx', 'tsj', 'tsx', 'tj', 'tx', 'xml', 'atlas', 'fnt', 'ldtk'];

function nameProblem(path: string, others: string[]): string | undefined {
  if (path === '' || safePath(path) !== path.normalize('NFC')) return text().badName;
  const clash = clashingPath(safePath(path), others);
  return clash && text().nameTaken(clash);
}

export async function askNewModule(workspace: Workspace): Promise<void> {
  const { project } = workspace;
  if (!hasRoom(workspace, 0)) return;
  const pathOf = (name: string): string => (name === '' || isCode(name) ? name : `${name}.ts`);
  const name = {
    label: text().fileName,
    value: freePath('hero.ts', project.paths),
    problem: (typed: string) => nameProblem(pathOf(typed), project.paths),
  };
  const answer = await askFields(text().newModule, { name }, text().create);
  if (!answer) return;
  const path = safePath(pathOf(answer.name));
  project.write(path, text().moduleStart(path));
  workspace.open(path);
}

function filesNaming(project: Project, name: string): string[] {
  const canName = (path: string): boolean => isCode(path) || NAMES_OTHER_FILES.includes(extensionOf(path));
  return project.paths.filter((path) => canName(path) && decodeText(project.read(path) as Bytes).includes(name));
}

async function rename(workspace: Workspace, path: string): Promise<void> {
  const { project } = workspace;
  const extension = extensionOf(path);
  const others = project.paths.filter((other) => other !== path);
  const keepsKind = (typed: string): boolean => extensionOf(typed) === extension || (isCode(typed) && isCode(path));
  const problem = (typed: string): string | undefined =>
    nameProblem(typed, others) ?? (keepsKind(typed) || !extension ? undefined : text().keepExtension(extension));
  const answer = await askFields(
    text().rename,
    { name: { label: text().fileName, value: path, problem } },
    text().rename,
  );
  const renamed = answer && safePath(answer.name);
  const bytes = project.read(path);
  if (!renamed || renamed === path || !bytes) return;
  project.write(renamed, bytes);
  project.remove(path);
  workspace.open(renamed);
  const users = filesNaming(project, baseName(path));
  if (users.length > 0) workspace.notify(text().stillNamed(baseName(path), users.join(', ')), { isProblem: true });
}

function writeBeside(workspace: Workspace, path: string, bytes: Bytes): void {
  if (!hasRoom(workspace, bytes.length)) return;
  const free = freePath(path, workspace.project.paths);
  workspace.project.write(free, bytes);
  workspace.open(free);
}

function remove(workspace: Workspace, path: string, bytes: Bytes): void {
  workspace.project.remove(path);
  const action = { label: text().undo, run: () => writeBeside(workspace, path, bytes) };
  workspace.notify(text().deleted(path), { action });
}

/** What the menu of one file offers. */
export function fileCommands(workspace: Workspace, path: string): Command[] {
  const bytes = (): Bytes => workspace.project.read(path) ?? new Uint8Array();
  const isEnabled = (): boolean => path !== ENTRY;
  return [
    { label: text().rename, icon: icons.pencil, isEnabled, run: () => rename(workspace, path) },
    { label: text().duplicate, icon: icons.copy, run: () => writeBeside(workspace, path, bytes()) },
    { label: text().download, icon: icons.download, run: () => download(baseName(path), bytes()) },
    { label: text().delete, icon: icons.trash, isEnabled, run: () => remove(workspace, path, bytes()) },
  ];
}
