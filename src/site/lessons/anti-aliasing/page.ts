import { Surface } from 'calque';
import { show } from '../../shell/canvas.ts';
import type { PageContext } from '../../shell/page.ts';
import { type Settings, toPoints } from '../../stepper/scene.ts';
import { lineScene } from '../../stepper/scenes/lines.ts';
import { stepper } from '../../stepper/stepper.ts';
import { paragraph, section } from '../prose.ts';
import { view } from '../view.ts';
import { text } from './text.ts';

const usual = (): Settings => ({
  points: toPoints([0, 0], [13, 5]),
  algorithm: 'anti-aliased',
  position: Infinity,
  speed: 3,
});

function presets() {
  const to =
    (x: number, y: number, algorithm: string, other = '') =>
    () => ({ points: toPoints([0, 0], [x, y]), algorithm, other, tie: undefined });
  return [
    { name: text().worked, settings: to(8, 3, 'anti-aliased') },
    { name: text().gentle, settings: to(14, 1, 'anti-aliased') },
    { name: text().diagonal, settings: to(7, 7, 'anti-aliased') },
    { name: text().supercover, settings: to(9, 3, 'supercover', 'bresenham') },
  ];
}

function fans(): HTMLElement {
  const picture = new Surface(360, 90);
  picture.clear('white');
  for (let y = 8; y <= 82; y += 12) {
    picture.line(8, 82, 170, y, '#1d2333');
    picture.smoothLine(188, 82, 350, y, '#1d2333');
  }
  const canvas = view(text().fans);
  canvas.style.maxWidth = `${2 * picture.width}px`;
  show(canvas, picture);
  return canvas;
}

export default function page(context: PageContext): undefined {
  context.root.append(
    paragraph(text().introduction),
    stepper(lineScene(presets()), usual(), context),
    section(text().stairsTitle, text().stairs, fans()),
    section(text().coverageTitle, text().coverage),
  );
}
