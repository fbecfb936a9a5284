import type { PageContext } from '../../shell/page.ts';
import { type Settings, toPoints } from '../../stepper/scene.ts';
import { circleScene } from '../../stepper/scenes/circles.ts';
import { stepper } from '../../stepper/stepper.ts';
import { derivation, paragraph, section } from '../prose.ts';
import { proof } from './proof.ts';
import { text } from './text.ts';

const usual = (): Settings => ({ points: toPoints([0, 0], [7, 0]), algorithm: 'bresenham', position: 0, speed: 3 });

export default function page(context: PageContext): undefined {
  context.root.append(
    paragraph(text().introduction),
    stepper(circleScene(), usual(), context),
    section(text().choiceTitle, text().choice, derivation(proof())),
    section(text().mirrorsTitle, text().mirrors),
  );
}
