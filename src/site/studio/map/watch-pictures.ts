import { kindOf } from '../files/kinds.ts';
import type { Workspace } from '../workspace.ts';

/** Keeps the project's maps right when a tile set's picture changes size, whether or not they are open. */
export function watchPictures(workspace: Pick<Workspace, 'project' | 'notify' | 'signal'>): void {
  const { project, signal } = workspace;
  const known = new Map(project.files);
  let queue = Promise.resolve();
  project.onChange(({ path }) => {
    const bytes = path === undefined ? undefined : project.read(path);
    if (path === undefined || !bytes) return;
    const before = known.get(path);
    known.set(path, bytes);
    if (!before || !['picture', 'sprite', 'gif'].includes(kindOf(project, path))) return;
    if (!project.paths.some((each) => kindOf(project, each) === 'map')) return;
    const refit = async (): Promise<void> => (await import('./refit-maps.ts')).refitMaps(workspace, path, before);
    queue = queue.then(refit, refit);
  }, signal);
}
