import type { PageContext } from '../../shell/page.ts';
import { type Settings, toPoints } from '../../stepper/scene.ts';
import { lineScene } from '../../stepper/scenes/lines.ts';
import { stepper } from '../../stepper/stepper.ts';
import { derivation, paragraph, section } from '../prose.ts';
import { proof } from './proof.ts';
import { text } from './text.ts';

const usual = (): Settings => ({ points: toPoints([0, 0], [8, 5]), algorithm: 'bresenham', position: 0, speed: 3 });

function presets() {
  const to =
    (x: number, y: number, algorithm: string, other = '') =>
    () => ({ points: toPoints([0, 0], [x, y]), algorithm, other, tie: undefined });
  return [
    { name: text().worked, settings: to(8, 5, 'bresenham') },
    { name: text().gaps, settings: to(3, 8, 'naive', 'bresenham') },
    { name: text().tie, settings: to(8, 3, 'bresenham', 'midpoint') },
    { name: text().drift, settings: to(14, 1, 'incremental', 'multiplicative') },
    {
      name: text().backwards,
      settings: () => ({ points: toPoints([9, 7], [5, 0]), algorithm: 'bresenham', other: '' }),
    },
  ];
}

export default function page(context: PageContext): undefined {
  context.root.append(
    paragraph(text().introduction),
    stepper(lineScene(presets()), usual(), context),
    section(text().octantsTitle, text().octants),
    section(text().integersTitle, text().integers, derivation(proof())),
  );
}
