import { pictureOf } from '../../games/games.ts';
import { address } from '../../shell/address.ts';
import { type Child, element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { pageHeading } from '../../shell/widgets.ts';
import { Notices } from '../desk/notices.ts';
import { onDrop } from '../files/drop.ts';
import { unzippedRuns } from '../sharing/carried-run.ts';
import { addProject } from '../storage/projects.ts';
import { listExamples } from '../templates/examples.ts';
import { templates } from '../templates/text.ts';
import { icon, icons } from '../ui/icon.ts';
import { ProjectList } from './project-list.ts';
import { text } from './text.ts';
import '../desk/desk.css';
import './home.css';

const pictures = import.meta.glob<string>(
  ['../../../../assets/templates/*.png', '../../../../docs/images/landscape.png'],
  {
    eager: true,
    query: '?url',
    import: 'default',
  },
);
const ownPicture = (name: string): string | undefined =>
  Object.entries(pictures).find(([path]) => path.endsWith(`/${name}.png`))?.[1];

function card(href: string, src: string | undefined, title: string, sentence?: string): HTMLElement {
  const picture = element('img', { src, alt: '', loading: 'lazy' });
  const note = sentence && element('p', { class: 'note' }, sentence);
  return element('li', {}, element('a', { href }, picture, element('h3', {}, title), note));
}

const section = (title: string, ...content: Child[]): HTMLElement =>
  element('section', { 'aria-label': title }, element('h2', {}, title), ...content);

function templateSection(): HTMLElement {
  const cards = Object.entries(templates()).map(([name, [title, sentence]]) =>
    card(
      name === 'blank' ? address('studio', 'new') : address('studio', 'new', name),
      ownPicture(name),
      title,
      sentence,
    ),
  );
  return section(text().start, element('ul', { class: 'cards template-cards' }, ...cards));
}

function exampleSection(): HTMLElement {
  const [large, small] = [element('ul', { class: 'cards' }), element('ul', { class: 'example-links' })];
  for (const { name, title, source } of listExamples()) {
    const href = address('studio', 'example', name);
    if (source) small.append(element('li', {}, element('a', { class: 'button', href }, title)));
    else large.append(card(href, pictureOf({ name }) ?? ownPicture(name), title));
  }
  return section(text().examples, large, small);
}

/** `#studio`: the templates, the visitor's projects and the site's examples. */
export async function showHome({ root, signal }: PageContext): Promise<undefined> {
  const notices = new Notices();
  const projects = new ProjectList(notices, signal);
  await projects.refresh();
  if (signal.aborted) return;

  async function openFiles(files: Promise<File[]> | File[]): Promise<void> {
    try {
      const [{ contentOfFile }, [file, ...others]] = await Promise.all([import('../sharing/open-file.ts'), files]);
      if (others.length > 0) throw new Error(text().oneFile);
      if (!file) return;
      const content = await contentOfFile(file);
      const id = await addProject(content);
      unzippedRuns.set(id, content.run);
      if (!signal.aborted) location.hash = address('studio', 'project', id);
    } catch (error) {
      notices.add((error as Error).message, { isProblem: true });
    }
  }
  const input = element('input', {
    type: 'file',
    accept: '.zip,.ts,.js,.mts,.mjs,.txt',
    hidden: true,
    onchange() {
      openFiles([...(input.files ?? [])]);
      input.value = '';
    },
  });
  const open = element(
    'button',
    { type: 'button', class: 'button', title: text().openDetail, onclick: () => input.click() },
    icon(icons.upload),
    text().open,
  );
  const top = element('div', { class: 'home-top' }, pageHeading(text().title, text().introduction), open, input);
  const page = element('div', { class: 'page' }, top, templateSection(), projects.element, exampleSection());
  const home = element('div', { class: 'studio-home dark' }, page, notices.element);
  root.append(home);
  onDrop(home, openFiles, signal);
}
