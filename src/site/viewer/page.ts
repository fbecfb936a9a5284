import { FileError, loadImage, loadSheet, loadTilemap } from 'calque';
import { type Child, element } from '../shell/dom.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { sourceView } from '../shell/source-view.ts';
import { button, pageHeading } from '../shell/widgets.ts';
import type { Display } from './display.ts';
import { droppedFiles, type Item, isNamedBy, itemsIn, pathOf } from './files.ts';
import { Preview } from './preview.ts';
import { samples } from './samples.ts';
import { showMap } from './show-map.ts';
import { showPicture, showSheet } from './show-sheet.ts';
import { text } from './text.ts';
import './viewer.css';

/** Kept here, so that a change of language loses nothing. */
const kept = { files: [] as File[], chosen: undefined as Item | undefined, isCut: false, missing: '' };

/** Loads an item, and returns the way to show it. */
async function load({ kind, files }: Item): Promise<(display: Display) => void> {
  const [file] = files;
  const group = /\.(tm[xj]|json|xml)$/i.test(file.name)
    ? [file, ...kept.files.filter((other) => other !== file)]
    : file;
  if (kind === 'map') {
    const map = await loadTilemap(group);
    return (display) => showMap(display, map, file);
  }
  if (kind === 'picture') {
    const picture = await loadImage(file);
    return (display) => showPicture(display, picture, file, kept.isCut);
  }
  const sheet = await loadSheet(kind === 'pictures' ? files : group);
  return (display) => showSheet(display, sheet, files);
}

function picker(label: string, isFolder: boolean, onPick: (files: File[]) => void): Child[] {
  const input = element('input', { type: 'file', multiple: true, webkitdirectory: isFolder, hidden: true });
  input.addEventListener('change', () => {
    if (input.files?.length) onPick([...input.files]);
    // The same file may be picked again once it has been mended.
    input.value = '';
  });
  return [button(label, () => input.click(), { class: isFolder ? 'button' : 'button primary' }), input];
}

function codePanel(source: string): HTMLElement {
  const copy = button(text().copy, async () => {
    await navigator.clipboard.writeText(source);
    copy.textContent = text().copied;
  });
  // Only a secure page has a clipboard.
  return element(
    'div',
    { class: 'stack' },
    element('h2', {}, text().code),
    sourceView(source, text().code),
    navigator.clipboard && copy,
  );
}

class NothingToShow extends Error {}

/** What went wrong, in the page's language. Only the loaders' own messages are always in English. */
function explanation(error: unknown): HTMLElement[] {
  if (error instanceof NothingToShow) return [element('p', {}, text().nothing)];
  if (error instanceof FileError && error.missing) {
    return [element('p', {}, text().missing(error.file, error.missing)), element('p', {}, text().missingHint)];
  }
  const message = error instanceof Error ? error.message : String(error);
  return [element('p', {}, text().reason), element('pre', { lang: 'en' }, message)];
}

const filling =
  (parent: HTMLElement) =>
  (...children: Child[]): void =>
    parent.replaceChildren(...children.filter((child) => child !== undefined && child !== false));

/** `#viewer`. */
export default function viewerPage({ root, signal }: PageContext): CleanUp {
  const preview = new Preview(explain);
  const menu = element('select', { class: 'field', onchange: () => choose(menu.selectedIndex) });
  const facts = element('span', { class: 'readout', role: 'status' });
  const heading = element(
    'div',
    { class: 'row', hidden: true },
    element('label', { class: 'row' }, text().file, menu),
    facts,
  );
  const problem = element('div', { class: 'viewer-failure', role: 'alert' });
  const settings = element('div', { class: 'stack' });
  const code = element('div');
  const frames = element('div', { class: 'viewer-frames', role: 'group', 'aria-label': text().frames });
  const result = element(
    'div',
    { class: 'viewer-result', hidden: true },
    element('div', { class: 'stack' }, preview.element, frames),
    element('div', { class: 'stack' }, settings, code),
  );
  const display: Display = {
    scene: (scene) => preview.show(scene),
    redraw() {
      clearProblem();
      preview.redraw();
    },
    facts: filling(facts),
    settings: filling(settings),
    frames: filling(frames),
    code: (source) => code.replaceChildren(codePanel(source)),
  };
  let items: Item[] = [];
  /** Counts requests, so that a slow one cannot replace a later one. */
  let latest = 0;

  function explain(error: unknown): void {
    kept.missing = (error instanceof FileError && error.missing) || '';
    filling(problem)(...explanation(error));
  }

  function clearProblem(): void {
    kept.missing = '';
    problem.replaceChildren();
  }

  function fail(error: unknown): void {
    result.hidden = true;
    display.facts('');
    explain(error);
    problem.prepend(element('h2', {}, text().failed));
  }

  async function choose(index: number): Promise<void> {
    const request = ++latest;
    menu.selectedIndex = index;
    kept.chosen = items[index];
    display.facts(text().loading);
    try {
      const show = await load(items[index]);
      if (request !== latest || signal.aborted) return;
      clearProblem();
      result.hidden = false;
      show(display);
    } catch (error) {
      if (request === latest) fail(error);
    }
  }

  async function list(files: File[], chosen?: Item): Promise<void> {
    const request = ++latest;
    const found = await itemsIn(files);
    if (request !== latest) return;
    [items, kept.files] = [found, files];
    const nameOf = (item: Item): string => (item.kind === 'pictures' ? text().together : pathOf(item.files[0]));
    menu.replaceChildren(...items.map((item) => element('option', {}, nameOf(item))));
    heading.hidden = items.length === 0;
    if (items.length === 0) throw new NothingToShow();
    await choose(
      Math.max(
        0,
        items.findIndex((item) => chosen && nameOf(item) === nameOf(chosen)),
      ),
    );
  }

  /** Files that include the one that was missing join those given before. Any others replace them. */
  async function receive(given: File[] | Promise<File[]>): Promise<void> {
    const files = await given;
    const joins = files.some((file) => isNamedBy(kept.missing, file));
    const earlier = joins ? kept.files.filter((old) => !files.some((file) => pathOf(file) === pathOf(old))) : [];
    kept.isCut = false;
    await list([...earlier, ...files], joins ? kept.chosen : undefined);
  }

  const take = (files: File[] | Promise<File[]>): void => void receive(files).catch(fail);
  const trySample = (name: keyof typeof samples): HTMLElement =>
    button(text().sample[name], () => {
      kept.isCut = name === 'grid';
      list(samples[name]()).catch(fail);
    });
  const zone = element(
    'div',
    { class: 'viewer-drop' },
    element('p', {}, element('strong', {}, text().drop), element('span', { class: 'note' }, text().formats)),
    element(
      'div',
      { class: 'row' },
      ...picker(text().chooseFiles, false, take),
      ...picker(text().chooseFolder, true, take),
    ),
    element('div', { class: 'row' }, text().samples, trySample('atlas'), trySample('grid'), trySample('map')),
  );
  const title = pageHeading(text().title, text().introduction);
  root.append(element('article', { class: 'page viewer stack' }, title, zone, heading, problem, result));

  // The whole window takes a drop, or a near miss would leave the site for the file.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.toggle('over', event.type === 'dragover');
    if (event.type === 'drop') take(droppedFiles(event.dataTransfer));
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal });
  if (kept.files.length > 0) list(kept.files, kept.chosen).catch(fail);
  return () => preview.destroy();
}
