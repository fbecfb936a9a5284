import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { PageContext } from '../shell/page.ts';
import { markUntouched } from './files/untouched.ts';
import { text } from './home/text.ts';
import { Project, type ProjectContent } from './project/project.ts';
import { unzippedRuns } from './sharing/carried-run.ts';
import { openStored } from './storage/projects.ts';
import type { Saver } from './storage/saver.ts';
import { exampleContent, templateContent } from './templates/content.ts';

function notice(detail: string): HTMLElement {
  return element(
    'article',
    { class: 'prose', role: 'alert' },
    element('h1', {}, text().cannotOpen),
    element('p', {}, detail),
    element('a', { class: 'button primary', href: address('studio') }, text().back),
  );
}

/** The project that an address names, or the notice to show in its place. */
async function contentAt([kind, value]: string[]): Promise<(ProjectContent & { saver?: Saver }) | HTMLElement> {
  switch (kind) {
    case 'new':
      return (await templateContent(value)) ?? notFoundNotice();
    case 'example':
      return (await exampleContent(value)) ?? notFoundNotice();
    case 'project':
      return openStored(value ?? '').then(
        (stored) => stored ?? notice(text().missing),
        () => notice(text().unreadable),
      );
    case 'link':
      return (await import('./sharing/link.ts')).contentOfLink(value ?? '').catch((error) => notice(error.message));
    default:
      return notFoundNotice();
  }
}

/** `#studio`, then nothing, `new`, `new/TEMPLATE`, `example/NAME`, `example/NAME/pixel`, `project/ID` or `link/DATA`. */
export default async function studioPage(context: PageContext): Promise<undefined> {
  const { root, args, signal } = context;
  if (args.length === 0) return (await import('./home/home.ts')).showHome(context);
  const [content, { openDesk }] = await Promise.all([contentAt(args), import('./desk/desk.ts')]);
  if (signal.aborted) return;
  if (content instanceof HTMLElement) return void root.append(content);
  if (!content.saver) markUntouched(content.files);
  const game = openDesk(root, new Project(content), signal, content.saver, content.run ?? unzippedRuns.get(args[1]));
  unzippedRuns.delete(args[1]);
  if (args[2] === 'pixel') game.openPixelTool();
}
