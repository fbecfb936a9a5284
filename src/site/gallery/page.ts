import { notFoundNotice } from '../shell/notices.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { examples } from './examples.ts';
import { showOverview } from './overview.ts';
import './gallery.css';

/** `#gallery`, or `#gallery/NAME`. */
export default async function galleryPage(context: PageContext): Promise<CleanUp | undefined> {
  const [name] = context.args;
  const example = examples.find((candidate) => candidate.name === name);
  // The thumbnails need no Pixi, so it loads only with the viewer.
  if (example) return (await import('./viewer.ts')).showExample(context, example);
  if (name === undefined) showOverview(context);
  else context.root.append(notFoundNotice());
  return undefined;
}
