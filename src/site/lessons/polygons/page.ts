import type { PageContext } from '../../shell/page.ts';
import type { Settings } from '../../stepper/scene.ts';
import { notched, polygonScene } from '../../stepper/scenes/polygons.ts';
import { stepper } from '../../stepper/stepper.ts';
import { paragraph, section } from '../prose.ts';
import { text } from './text.ts';

const settings: Settings = { points: notched(), algorithm: 'evenodd', position: 0, speed: 3 };

export default function page({ root, signal }: PageContext): undefined {
  root.append(
    paragraph(text().introduction),
    stepper(polygonScene(), settings, signal),
    section(text().edgesTitle, text().edges),
    section(text().casesTitle, text().cases),
  );
}
