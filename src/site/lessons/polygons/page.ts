import type { PageContext } from '../../shell/page.ts';
import type { Settings } from '../../stepper/scene.ts';
import { notched, polygonScene } from '../../stepper/scenes/polygons.ts';
import { stepper } from '../../stepper/stepper.ts';
import { paragraph, section } from '../prose.ts';
import { text } from './text.ts';

const usual = (): Settings => ({ points: notched(), algorithm: 'evenodd', position: 0, speed: 3 });

export default function page(context: PageContext): undefined {
  context.root.append(
    paragraph(text().introduction),
    stepper(polygonScene(), usual(), context),
    section(text().edgesTitle, text().edges),
    section(text().casesTitle, text().cases),
  );
}
