import { clamp, type Point, pow } from 'calque';
import { show } from '../../shell/canvas.ts';
import type { PageContext } from '../../shell/page.ts';
import { sourceView } from '../../shell/source-view.ts';
import { figure } from '../../shell/typography.ts';
import { section } from '../prose.ts';
import { view } from '../view.ts';
import { captioned, dials, facts, steer, workbench } from '../workbench.ts';
import { BOAT, bitmapOf, closeUps } from './pictures.ts';
import { text } from './text.ts';

const SIZE = 400;
const SIDES = [25, 50, 100, 200, 400, 800];
const RECIPE = BOAT.shapes
  .map((shape) =>
    JSON.stringify(shape)
      .replace(/"(\w+)":/g, '$1: ')
      .replaceAll(',', ', '),
  )
  .join('\n');

function comparison(): HTMLElement {
  // The view is centred on (x, y), as far as the picture's edges allow.
  const state = { doublings: 0, side: 1, x: 50, y: 75 };
  const canvases = [view(text().bitmap), view(text().vector)];
  const [list, tell] = facts();
  const zoom = (): number => pow(2, state.doublings);
  const span = (): number => BOAT.width / zoom();
  const inside = (center: number): number => clamp(center, span() / 2, BOAT.width - span() / 2);
  let bitmap = bitmapOf(SIDES[state.side]);

  function draw(): void {
    const side = SIDES[state.side];
    if (bitmap.width !== side) bitmap = bitmapOf(side);
    const corner = { x: inside(state.x) - span() / 2, y: inside(state.y) - span() / 2 };
    for (const [index, picture] of closeUps(bitmap, SIZE, zoom(), corner).entries()) show(canvases[index], picture);
    tell(
      [text().bitmapSize, `${figure(3 * side * side)} ${text().bytes}`],
      [text().vectorSize, `${figure(RECIPE.length)} ${text().bytes}`],
    );
  }

  function pan(dx: number, dy: number): void {
    if (state.doublings === 0) return;
    state.x = inside(state.x) + (dx * span()) / SIZE;
    state.y = inside(state.y) + (dy * span()) / SIZE;
    draw();
  }

  let held: Point = { x: 0, y: 0 };
  for (const canvas of canvases) {
    steer(canvas, {
      onPoint(x, y, isFirst) {
        if (!isFirst) pan(held.x - x, held.y - y);
        held = { x, y };
      },
      onArrow: (dx, dy) => pan(20 * dx, 20 * dy),
    });
  }
  const dial = dials(state, draw);
  draw();
  return workbench(
    [captioned(canvases[0], text().bitmap), captioned(canvases[1], text().vector)],
    dial('doublings', text().zoom, [0, 4, 0.125], (doublings) => `× ${figure(pow(2, doublings), 1)}`).element,
    dial('side', text().side, [0, SIDES.length - 1, 1], (index) => `${SIDES[index]} × ${SIDES[index]}`).element,
    list,
  );
}

export default function vectorLesson({ root }: PageContext): undefined {
  root.append(
    section(text().zooming, text().zoomingText, comparison()),
    section(text().recipe, text().recipeText, sourceView(RECIPE, text().recipe)),
  );
}
