import { address } from '../../shell/address.ts';
import type { PageContext } from '../../shell/page.ts';
import studioPage from '../page.ts';
import { listProjects } from '../storage/projects.ts';
import { projectIdOfSketch } from '../storage/sketches.ts';

async function inStudio(args: string[]): Promise<string[]> {
  if (args[0] === 'sketch') return ['project', projectIdOfSketch(args[1] ?? '')];
  if (args.length > 0) return args;
  const latest = (await listProjects()).projects.find(({ deletedAt }) => !deletedAt);
  return latest ? ['project', latest.id] : ['new'];
}

/** The addresses of version 0.1: `#playground`, then nothing, `new`, `example/NAME`, `sketch/ID` or `link/DATA`. */
export default async function playgroundPage(context: PageContext): Promise<undefined> {
  const args = await inStudio(context.args);
  if (context.signal.aborted) return;
  history.replaceState(null, '', address('studio', ...args));
  await studioPage({ ...context, args });
}
