import { aspectRatio, clamp, eyeResolution, pixelsPerInch, SCREEN_SIZES, Surface, toRgba } from 'calque';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { figure } from '../../shell/typography.ts';
import { checkbox } from '../../shell/widgets.ts';
import { INK, postcard } from '../art.ts';
import { section } from '../prose.ts';
import { view } from '../view.ts';
import { captioned, dials, facts, steer, workbench } from '../workbench.ts';
import { magnified, type ScreenName, screenSizes } from './pictures.ts';
import { text } from './text.ts';

const ENLARGED = 4;
const MAGNIFIER = { width: 400, height: 300 };
/** The sides of a magnified pixel, at each notch of the slider. */
const SIDES = [7, 10, 16, 25, 50, 100];

function magnifier(): HTMLElement {
  const picture = postcard();
  const marked = new Surface(picture.width * ENLARGED, picture.height * ENLARGED);
  const state = { x: 38, y: 15, zoom: 3, subpixels: false };
  const [whole, detail] = [view(text().picture), view(text().magnifier)];
  const [list, tell] = facts();

  function draw(): void {
    const { x, y } = state;
    const side = SIDES[state.zoom];
    const [width, height] = [Math.floor(MAGNIFIER.width / side), Math.floor(MAGNIFIER.height / side)];
    const left = clamp(x - (width >> 1), 0, picture.width - width);
    const top = clamp(y - (height >> 1), 0, picture.height - height);
    const closeUp = magnified(picture, { x: left, y: top, width, height }, side, state.subpixels);
    closeUp.rect((x - left) * side - 1, (y - top) * side - 1, side + 1, side + 1, 'white', { width: 2 });
    show(detail, closeUp);
    marked.blit(picture, 0, 0, { scale: ENLARGED });
    marked.rect(left * ENLARGED, top * ENLARGED, width * ENLARGED, height * ENLARGED, INK, { width: 2 });
    marked.rect(x * ENLARGED - 1, y * ENLARGED - 1, ENLARGED + 2, ENLARGED + 2, INK);
    show(whole, marked);
    const { r, g, b } = toRgba(picture.getPixel(x, y));
    tell(
      [text().pixel, `(${x}, ${y})`],
      [text().channels, `${r}, ${g}, ${b}`],
      [text().index, `${y} × ${picture.width} + ${x} = ${figure(y * picture.width + x)}`],
    );
  }

  function change(changes: Partial<typeof state>): void {
    Object.assign(state, changes);
    draw();
  }

  steer(whole, {
    hover: true,
    onPoint: (x, y) => change({ x: Math.floor(x / ENLARGED), y: Math.floor(y / ENLARGED) }),
    onArrow: (dx, dy) =>
      change({ x: clamp(state.x + dx, 0, picture.width - 1), y: clamp(state.y + dy, 0, picture.height - 1) }),
  });
  detail.style.aspectRatio = '4 / 3';
  draw();
  return workbench(
    [captioned(whole, text().picture), captioned(detail, text().magnifier)],
    dials(state, draw)('zoom', text().zoom, [0, SIDES.length - 1, 1], (zoom) => `× ${SIDES[zoom]}`).element,
    checkbox(text().subpixels, state.subpixels, (subpixels) => change({ subpixels })),
    list,
  );
}

function screens(): HTMLElement {
  const state = { diagonal: 24, distance: 60 };
  const canvas = view(text().sizes);
  const [list, tell] = facts();
  const options = Object.entries(SCREEN_SIZES).map(([name, { width, height }]) =>
    element('option', { value: name, selected: name === 'Full HD' }, `${name} (${width} × ${height})`),
  );
  const menu = element('select', { class: 'field', onchange: draw }, ...options);

  function measure(): void {
    const { width, height } = SCREEN_SIZES[menu.value as ScreenName];
    const density = pixelsPerInch(width, height, state.diagonal);
    const limit = eyeResolution(state.distance).pixelsPerInch;
    tell(
      [text().count, figure(width * height)],
      [text().ratio, aspectRatio(width, height).join(':')],
      [text().memory, `${figure((4 * width * height) / 1e6, 1)} ${text().megabytes}`],
      [text().density, `${figure(density)} ${text().ppi}`],
      [text().eye, `${figure(limit)} ${text().ppi}`],
      [text().verdict, density < limit ? text().visible : text().invisible],
    );
  }

  function draw(): void {
    show(canvas, screenSizes(menu.value as ScreenName, postcard()));
    measure();
  }

  const dial = dials(state, measure);
  draw();
  return workbench(
    [captioned(canvas, text().sizes)],
    element('label', { class: 'workbench-field' }, text().screen, menu),
    dial('diagonal', text().diagonal, [4, 80, 1], (inches) => `${inches} ${text().inches}`).element,
    dial('distance', text().distance, [10, 300, 5], (centimeters) => `${centimeters} cm`).element,
    list,
  );
}

export default function pixelsLesson({ root }: PageContext): undefined {
  root.append(
    section(text().grid, text().gridText, magnifier()),
    section(text().screens, text().screensText, screens()),
  );
}
