import type { PageContext } from '../shell/page.ts';
import { openDesk } from './desk/desk.ts';
import { Project, toBytes } from './project/project.ts';

/** `#studio`, then nothing, `new`, `new/TEMPLATE`, `example/NAME`, `project/ID` or `link/DATA`. */
export default async function studioPage({ root, signal }: PageContext): Promise<undefined> {
  // WIRE store: owns this function, and its addresses
  const content = { name: 'Untitled', files: new Map([['main.ts', toBytes('')]]) };
  openDesk(root, new Project(content), signal);
}
