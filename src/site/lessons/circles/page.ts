import type { PageContext } from '../../shell/page.ts';
import { type Settings, toPoints } from '../../stepper/scene.ts';
import { circleScene } from '../../stepper/scenes/circles.ts';
import { stepper } from '../../stepper/stepper.ts';
import { paragraph, section } from '../prose.ts';
import { text } from './text.ts';

const settings: Settings = { points: toPoints([0, 0], [7, 0]), algorithm: 'bresenham', position: 0, speed: 3 };

export default function page({ root, signal }: PageContext): undefined {
  root.append(
    paragraph(text().introduction),
    stepper(circleScene(), settings, signal),
    section(text().choiceTitle, text().choice),
    section(text().mirrorsTitle, text().mirrors),
  );
}
