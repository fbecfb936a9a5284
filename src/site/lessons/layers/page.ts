import { round, Surface } from 'calque';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { figure } from '../../shell/typography.ts';
import { checkbox } from '../../shell/widgets.ts';
import { pixelLink } from '../pixel-link.ts';
import { section } from '../prose.ts';
import { view } from '../view.ts';
import { captioned, dials, percent, player, steer, workbench } from '../workbench.ts';
import { HEIGHT, paintSheets, type Sheet, shiftOf, stack, throughHaze, WIDTH } from './sheets.ts';
import { text } from './text.ts';

const PIXELS_PER_SECOND = 60;

export default function layersLesson({ root, signal }: PageContext): undefined {
  const state = { camera: 0, spread: 0, haze: 0.85, parallax: true };
  const painted = paintSheets();
  let sheets = throughHaze(painted, state.haze);
  const hidden = new Set<Sheet['name']>();
  const screen = new Surface(WIDTH, HEIGHT);
  const canvas = view(text().picture);
  const camera = element('span', { class: 'readout' });
  const slides = painted.map(() => element('td'));
  const shift = (sheet: Sheet): number => shiftOf(sheet, round(state.camera), state.parallax);

  function draw(): void {
    const shown = sheets.filter(({ name }) => !hidden.has(name));
    stack(screen, shown, shift, state.spread);
    show(canvas, screen);
    camera.textContent = `${text().camera} = ${round(state.camera)}`;
    for (const [index, cell] of slides.entries()) cell.textContent = String(shift(painted[index]));
  }

  function move(pixels: number): void {
    state.camera += pixels;
    draw();
  }

  function changeHaze(): void {
    sheets = throughHaze(painted, state.haze);
    draw();
  }

  function tableRow({ name, depth }: Sheet, index: number): HTMLElement {
    const toggle = checkbox(text().sheets[name], true, (isShown) => {
      if (isShown) hidden.delete(name);
      else hidden.add(name);
      draw();
    });
    return element('tr', {}, element('td', {}, toggle), element('td', {}, figure(depth, 1)), slides[index]);
  }

  const playback = player(canvas, signal, (seconds) => move(PIXELS_PER_SECOND * seconds));
  let heldX = 0;
  steer(canvas, {
    onPoint(x, _, isFirst) {
      playback.pause();
      if (!isFirst) move(heldX - x);
      heldX = x;
    },
    onArrow(dx) {
      playback.pause();
      move(10 * dx);
    },
  });
  const headings = element('tr', {}, ...text().columns.map((name) => element('th', { scope: 'col' }, name)));
  const bench = workbench(
    [captioned(canvas, text().picture)],
    element('div', { class: 'workbench-field' }, playback.button, camera),
    dials(state, draw)('spread', text().spread, [0, 1, 0.02], percent).element,
    dials(state, changeHaze)('haze', text().haze, [0, 1, 0.05], percent).element,
    checkbox(text().parallax, state.parallax, (parallax) => {
      state.parallax = parallax;
      draw();
    }),
    element('table', { class: 'workbench-table' }, headings, ...painted.map(tableRow)),
  );
  root.append(section(text().heading, text().introduction, bench, pixelLink(text().trace, 'parallax')));
  draw();
}
