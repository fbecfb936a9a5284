import { FileError } from 'calque';
import { type Child, element } from '../../../shell/dom.ts';
import { sourceView } from '../../../shell/source-view.ts';
import { Commands } from '../../ui/commands.ts';
import type { Workspace } from '../../workspace.ts';
import { importLine } from '../snippet.ts';
import { copyButton } from '../take-code.ts';
import { text } from './text.ts';
import './preview.css';

export const fill = (parent: HTMLElement, ...children: Child[]): void =>
  parent.replaceChildren(...children.filter((child) => child !== undefined && child !== false));

export const section = (title: string, ...children: Child[]): HTMLElement =>
  element('section', {}, element('header', {}, element('h3', {}, title)), ...children);

/** An error whose message is already in the page's language. */
export class Refusal extends Error {}

/** What went wrong, in the page's language. Only the loaders' own messages are always in English. */
function explanation(error: unknown): HTMLElement[] {
  if (error instanceof Refusal) return [element('p', {}, error.message)];
  if (error instanceof FileError && error.missing) {
    return [element('p', {}, text().missing(error.file, error.missing)), element('p', {}, text().missingHint)];
  }
  const message = error instanceof Error ? error.message : String(error);
  return [element('p', {}, text().reason), element('pre', { lang: 'en' }, message)];
}

/** The parts of a preview, which each kind of file fills. */
export class Display {
  readonly workspace: Workspace;
  readonly path: string;
  readonly tools = element('div', { class: 'preview-tools' });
  /** One line on what the file holds. */
  readonly facts = element('span', { class: 'readout', role: 'status' }, text().loading);
  readonly main = element('div', { class: 'preview-main' });
  /** Under the picture. */
  readonly frames = element('div', { class: 'preview-frames', role: 'group', 'aria-label': text().frames });
  readonly settings = element('div');
  readonly #code = element('div');
  readonly #failure = element('div', { class: 'preview-failure', role: 'alert' });
  readonly element = element(
    'div',
    { class: 'preview-parts' },
    element('div', { class: 'toolbar' }, this.tools, element('span', { class: 'toolbar-gap' }), this.facts),
    this.main,
    this.#failure,
    this.frames,
    element('aside', { class: 'side-panel' }, this.settings, this.#code),
  );
  readonly commands = new Commands(this.element);

  constructor(workspace: Workspace, path: string) {
    this.workspace = workspace;
    this.path = path;
  }

  /** Shows the code that uses what the loading line gives, and the names that it needs from `calque`. */
  code(imports: string[], use: string): void {
    const source = imports.length > 0 ? `${importLine(imports)}\n\n${use}` : use;
    const copy = copyButton(this.workspace, () => source);
    fill(this.#code, section(text().use, sourceView(source, text().use), copy));
  }

  fail(error: unknown): void {
    fill(this.#failure, element('strong', {}, text().failed), ...explanation(error));
  }

  clearFailure(): void {
    fill(this.#failure);
  }
}
