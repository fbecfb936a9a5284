import { MAX_FILES, MAX_PROJECT_BYTES } from '../project/limits.ts';
import type { Workspace } from '../workspace.ts';
import { text } from './text.ts';

/** The limit that these sizes are past, as a message. */
export function excessOf(sizes: number[]): string | undefined {
  if (sizes.length > MAX_FILES) return text().tooMany(MAX_FILES);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return total > MAX_PROJECT_BYTES ? text().tooMuch(MAX_PROJECT_BYTES / 1e6) : undefined;
}

/** Whether one more file of this size fits in the project. If it does not, the user is told. */
export function hasRoom({ project, notify }: Workspace, size: number): boolean {
  const excess = excessOf([...project.files.values()].map(({ length }) => length).concat(size));
  if (excess) notify(excess, { isProblem: true });
  return !excess;
}
