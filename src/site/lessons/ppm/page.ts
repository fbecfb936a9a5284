import { decodePpm, encodePng, Surface } from 'calque';
import { createEditor, type Editor } from '../../editor/editor.ts';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import { download } from '../../shell/download.ts';
import { language } from '../../shell/language.ts';
import type { CleanUp, PageContext } from '../../shell/page.ts';
import { canUndoReset, noteReset, undoReset, undoResetButton } from '../../shell/resets.ts';
import { typeset } from '../../shell/typography.ts';
import { button } from '../../shell/widgets.ts';
import { section } from '../prose.ts';
import { text as common } from '../text.ts';
import { view } from '../view.ts';
import { workbench } from '../workbench.ts';
import { draftOf, hasUnsavedDraft, resetsOf, saveDraft, watchDrafts } from './drafts.ts';
import { explain, placeOfPixel } from './reading.ts';
import { SAMPLES, type SampleName } from './samples.ts';
import { text } from './text.ts';
import './ppm.css';

const BOX = { width: 360, height: 240 };

/** The picture at the largest whole scale that fits the box, with a grid where there is room for one. */
function enlarged(picture: Surface): Surface {
  const scale = Math.max(1, Math.floor(Math.min(BOX.width / picture.width, BOX.height / picture.height)));
  const result = new Surface(picture.width * scale, picture.height * scale);
  result.blit(picture, 0, 0, { scale });
  if (scale < 8) return result;
  for (let x = scale; x < result.width; x += scale) result.verticalLine(x, 0, result.height, '#80808060');
  for (let y = scale; y < result.height; y += scale) result.horizontalLine(0, result.width, y, '#80808060');
  return result;
}

let sample: SampleName = 'six';

export default function ppmLesson({ root, signal }: PageContext): CleanUp {
  let picture = decodePpm(SAMPLES[sample]);
  const newEditor = (): Editor =>
    createEditor({ value: draftOf(sample), label: text().editor, language: 'text', onChange: save });
  let editor = newEditor();
  const canvas = view(text().picture);
  const status = element('p', { role: 'status' });
  const png = button(text().downloadPng, () => download('image.png', encodePng(picture)));
  const warning = element('p', { class: 'warning', role: 'alert' }, text().notSaved);
  const edits = (): string | undefined => (draftOf(sample) === SAMPLES[sample] ? undefined : draftOf(sample));
  const undoButton = undoResetButton(() => replace(undoReset(resetsOf(sample), edits())));

  function read(source: string): void {
    warning.hidden = !hasUnsavedDraft(sample);
    undoButton.hidden = !canUndoReset(resetsOf(sample));
    try {
      picture = decodePpm(source);
      status.textContent = text().valid(picture.width, picture.height);
      png.disabled = false;
    } catch (error) {
      const { line, cause } = explain(error as Error);
      // The editor takes no change while it is reporting one.
      queueMicrotask(() => editor.markError(line, typeset(cause[language()])));
      status.textContent = typeset(text().invalid(line, cause[language()]));
      png.disabled = true;
    }
    canvas.classList.toggle('outdated', png.disabled);
    show(canvas, enlarged(picture));
  }

  function save(source: string): void {
    saveDraft(sample, source);
    read(source);
  }

  function replace(source: string = SAMPLES[sample]): void {
    editor.setValue(source);
    save(source);
  }

  function restart(): void {
    if (edits() !== undefined) noteReset(resetsOf(sample), draftOf(sample));
    replace();
  }

  /** A new editor has no history, so Ctrl+Z cannot put one sample's text in another's draft. */
  function openDraft(): void {
    const previous = editor;
    editor = newEditor();
    previous.element.replaceWith(editor.element);
    previous.destroy();
    read(draftOf(sample));
  }

  canvas.addEventListener('click', ({ offsetX, offsetY }) => {
    const x = Math.floor((offsetX / canvas.clientWidth) * picture.width);
    const y = Math.floor((offsetY / canvas.clientHeight) * picture.height);
    const place = png.disabled ? undefined : placeOfPixel(editor.getValue(), y * picture.width + x);
    if (!place) return;
    editor.view.dispatch({ selection: { anchor: place.from, head: place.to }, scrollIntoView: true });
    editor.focus();
  });

  const options = Object.entries(text().samples).map(([value, label]) =>
    element('option', { value, selected: value === sample }, label),
  );
  const menu = element('select', { class: 'field', 'aria-label': text().sample }, ...options);
  menu.addEventListener('change', () => {
    sample = menu.value as SampleName;
    openDraft();
  });
  const bench = workbench(
    [editor.element],
    element('div', { class: 'row' }, menu, button(common().restart, restart), undoButton),
    canvas,
    status,
    warning,
    element(
      'div',
      { class: 'row' },
      button(text().downloadPpm, () => download('image.ppm', editor.getValue())),
      png,
    ),
  );
  bench.classList.add('ppm-bench');
  root.append(section(text().heading, text().introduction, bench));
  read(draftOf(sample));
  watchDrafts(() => draftOf(sample) === editor.getValue() || openDraft(), signal);
  return () => editor.destroy();
}
