import { examples } from '../gallery/examples.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { button } from '../shell/widgets.ts';
import { downloadSketch } from './download.ts';
import { MAX_NAME_LENGTH } from './limits.ts';
import { pack } from './link.ts';
import { Sketch } from './sketches.ts';
import { text } from './text.ts';

function showDialog(parent: HTMLElement, title: string, ...content: HTMLElement[]): void {
  const dialog = element('dialog', {
    class: 'panel playground-dialog',
    'aria-label': title,
    onclose: () => dialog.remove(),
  });
  const heading = element(
    'div',
    { class: 'row' },
    element('h2', {}, title),
    button(text().close, () => dialog.close()),
  );
  dialog.append(element('div', { class: 'stack' }, heading, ...content));
  // A link to the page already open would otherwise seem to do nothing.
  dialog.addEventListener('click', ({ target }) => target instanceof HTMLAnchorElement && dialog.close());
  parent.append(dialog);
  dialog.showModal();
}

function links(title: string, entries: [label: string, href: string][]): HTMLElement[] {
  const items = entries.map(([label, href]) => element('li', {}, element('a', { href }, label)));
  return items.length > 0 ? [element('h3', {}, title), element('ul', {}, ...items)] : [];
}

/** Leaves for an address, even if it is the present one. */
function reopen(hash: string): void {
  history.replaceState(null, '', hash);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** A sketch's name, and what can be done with it as a whole. */
export class SketchBar {
  readonly element: HTMLElement;
  /** Says whether the work is saved. */
  readonly status = element('p', { class: 'note playground-saved', role: 'status' });
  readonly #sketch: Sketch;
  readonly #name: HTMLInputElement;
  readonly #delete = button(text().delete, () => this.#confirmDelete());

  constructor(sketch: Sketch) {
    this.#sketch = sketch;
    this.#name = element('input', {
      class: 'field',
      value: sketch.name,
      maxlength: MAX_NAME_LENGTH,
      'aria-label': text().name,
      oninput: () => {
        sketch.name = this.#name.value.trim() || text().untitled;
        this.save();
      },
      onchange: () => {
        this.#name.value = sketch.name;
      },
    });
    this.element = element(
      'div',
      { class: 'row' },
      this.#name,
      button(text().open, () => this.#showSketches()),
      element('a', { class: 'button', href: address('playground', 'new') }, text().create),
      this.#delete,
      button(text().share, () => this.#share()),
      button(text().download, () => downloadSketch(sketch.name, 'ts', sketch.code, 'application/octet-stream')),
    );
    if (sketch.id === undefined) this.#showStatus('draft');
    else this.#showStatus(sketch.isStored ? 'saved' : 'notSaved');
  }

  save(): void {
    const sketch = this.#sketch;
    const before = sketch.id;
    this.#showStatus(sketch.save() ? 'saved' : 'notSaved');
    if (sketch.id === before) return;
    // So that a reload finds the edited copy, and not the example or the link.
    history.replaceState(null, '', address('playground', 'sketch', sketch.id as string));
    if (document.activeElement !== this.#name) this.#name.value = sketch.name;
  }

  #showStatus(status: 'draft' | 'saved' | 'notSaved'): void {
    if (this.status.dataset.status === status) return;
    this.status.dataset.status = status;
    this.status.textContent = text()[status];
    this.#delete.disabled = status === 'draft';
  }

  #showSketches(): void {
    showDialog(
      this.element,
      text().open.replace('…', ''),
      ...links(
        text().mine,
        Sketch.all().map(({ name, id }) => [name, address('playground', 'sketch', id as string)]),
      ),
      ...links(
        text().examples,
        examples.map(({ name, caption }) => [caption[language()][0], address('playground', 'example', name)]),
      ),
    );
  }

  #confirmDelete(): void {
    if (!confirm(text().confirmDelete(this.#sketch.name))) return;
    this.#sketch.delete();
    reopen(address('playground'));
  }

  #share(): void {
    const packed = pack(this.#sketch);
    const note = element('p', { role: 'status' }, packed ? text().copyIt : text().tooLongToShare);
    if (!packed) {
      showDialog(this.element, text().share, note);
      return;
    }
    const link = new URL(address('playground', 'link', packed), location.href).href;
    const field = element('input', {
      class: 'field',
      readonly: true,
      autofocus: true,
      value: link,
      'aria-label': text().link,
    });
    showDialog(this.element, text().share, field, note);
    field.select();
    // A school's own server may be plain HTTP, which has no clipboard. The field is there for that.
    navigator.clipboard?.writeText(link).then(
      () => note.replaceChildren(text().copied),
      () => {},
    );
  }
}
