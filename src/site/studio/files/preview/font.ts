import { type Font, loadFont, measureText } from 'calque';
import { MAX_FONT_SIZE } from '../../../../formats/fonts/limits.ts';
import { readBitmapFont } from '../../../../formats/fonts/load-bitmap-font.ts';
import { element } from '../../../shell/dom.ts';
import { openFile } from '../../project/open-file.ts';
import type { Bytes } from '../../project/project.ts';
import { FIRST_FONT_SIZE, urlOf, variableOf } from '../loading-line.ts';
import { type Display, fill, section } from './display.ts';
import { Projector } from './projector.ts';
import { text } from './text.ts';

const ALPHABET = 'ABCDEFGHIJKLM\nNOPQRSTUVWXYZ\nabcdefghijklm\nnopqrstuvwxyz\n0123456789\nàéêëçñß .,!?';
const MARGIN = 4;

function useOf(path: string): string {
  const variable = variableOf(path, 'font');
  return `screen.text('Hello', 10, 10, 'white', { ${variable === 'font' ? '' : 'font: '}${variable} });`;
}

/** Sets up the field for a text to try, beside other `settings`. Gives the function that shows a font. */
function specimen(display: Display, ...settings: HTMLElement[]): (font: Font) => void {
  const projector = new Projector(display);
  const sample = element('input', { type: 'text', value: text().pangram, maxlength: 200 });
  const label = element('label', {}, text().fontSample, sample);
  fill(display.settings, section(text().font, element('div', { class: 'preview-font' }, label, ...settings)));
  return function show(font) {
    const lines = `${sample.value}\n\n${ALPHABET}`;
    const options = { font, width: measureText(ALPHABET, { font }).width };
    const { width, height } = measureText(lines, options);
    sample.oninput = () => show(font);
    fill(display.facts, text().lineHeight(font.height));
    projector.show({
      width: width + 2 * MARGIN,
      height: height + 2 * MARGIN,
      draw: (screen, { x, y, zoom }) =>
        screen.withTransform({ x, y, scale: zoom }, () => screen.text(lines, MARGIN, MARGIN, 'white', options)),
    });
  };
}

export async function showBitmapFont(display: Display): Promise<void> {
  const font = await readBitmapFont(await openFile(display.workspace.project, display.path));
  specimen(display)(font);
  display.code([], useOf(display.path));
}

export async function showFont(display: Display): Promise<void> {
  const { path, workspace } = display;
  const file = new File([workspace.project.read(path) as Bytes], path);
  const first = await loadFont(file, { size: FIRST_FONT_SIZE });
  const size = element('input', { type: 'number', min: 1, max: MAX_FONT_SIZE, value: FIRST_FONT_SIZE, required: true });
  const smooth = element('input', { type: 'checkbox', checked: true });
  const show = specimen(
    display,
    element('label', {}, text().fontSize, size),
    element('label', {}, smooth, text().smooth),
  );
  let changes = 0;
  async function change(): Promise<void> {
    if (!size.checkValidity()) return;
    const mine = ++changes;
    const font = await loadFont(file, { size: size.valueAsNumber, smooth: smooth.checked });
    if (mine !== changes) return;
    show(font);
    const options = `{ size: ${size.valueAsNumber}${smooth.checked ? '' : ', smooth: false'} }`;
    display.code(
      ['loadFont'],
      `const ${variableOf(path, 'font')} = await loadFont(${urlOf(path)}, ${options});\n${useOf(path)}`,
    );
  }
  for (const input of [size, smooth])
    input.addEventListener('input', () => change().catch((error) => display.fail(error)));
  show(first);
  display.code([], useOf(path));
}
