import { element } from '../../shell/dom.ts';
import { icon, icons } from '../ui/icon.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { offerLine } from './offer-line.ts';
import { text } from './text.ts';

/** The button that lays a file's preview over its editor, which keeps its history underneath. */
export class PreviewSwitch {
  readonly element: HTMLElement;
  readonly #workspace: Workspace;
  readonly #path: string;
  readonly #frame: HTMLElement;
  /** For a file that is seldom edited by hand: the preview comes first, and the button asks for the text. */
  readonly #isPreviewFirst: boolean;
  #editor: FileView | undefined;
  #preview: { view: FileView; life: AbortController } | undefined;

  constructor(workspace: Workspace, path: string, frame: HTMLElement, isPreviewFirst: boolean) {
    this.#workspace = workspace;
    this.#path = path;
    this.#frame = frame;
    this.#isPreviewFirst = isPreviewFirst;
    const onclick = async (): Promise<void> => {
      await this.#toggle();
      (this.#preview?.view ?? this.#editor)?.show();
    };
    this.element = element(
      'button',
      { type: 'button', class: 'tool labelled', 'aria-pressed': 'false', onclick },
      icon(isPreviewFirst ? icons.code : icons.eye),
      isPreviewFirst ? text().editAsText : text().preview,
    );
    workspace.signal.addEventListener('abort', () => this.#preview?.life.abort());
  }

  /** Makes the editor's view show whichever of the two is on top. */
  async cover(editor: FileView): Promise<FileView> {
    const showEditor = editor.show.bind(editor);
    editor.show = () => (this.#preview ? this.#preview.view.show() : showEditor());
    this.#editor = editor;
    if (this.#isPreviewFirst && !this.#preview) await this.#toggle();
    editor.element.inert = this.#preview !== undefined;
    return editor;
  }

  async #toggle(): Promise<void> {
    const { default: openPreview } = await import('./preview/view.ts');
    if (this.#workspace.signal.aborted) return;
    offerLine(this.element, undefined);
    if (this.#preview) {
      this.#preview.life.abort();
      this.#preview.view.element.remove();
      this.#preview = undefined;
    } else {
      const life = new AbortController();
      this.#preview = { view: openPreview({ ...this.#workspace, signal: life.signal }, this.#path), life };
      this.element.parentElement?.before(this.#preview.view.element);
    }
    const isPreviewed = this.#preview !== undefined;
    this.element.ariaPressed = String(isPreviewed !== this.#isPreviewFirst);
    // An editor that could not open has left its message in its place.
    const under = this.#editor?.element ?? this.#frame.querySelector<HTMLElement>(':scope > .studio-failure');
    if (under) under.inert = isPreviewed;
  }
}
