import type { PageContext } from '../../shell/page.ts';
import type { Settings } from '../../stepper/scene.ts';
import { fillScene, rooms } from '../../stepper/scenes/fills.ts';
import { stepper } from '../../stepper/stepper.ts';
import { paragraph, section } from '../prose.ts';
import { text } from './text.ts';

const usual = (): Settings => ({ ...rooms(), algorithm: 'queue', position: 0, speed: 30 });

export default function page(context: PageContext): undefined {
  context.root.append(
    paragraph(text().introduction),
    stepper(fillScene(), usual(), context),
    section(text().queueTitle, text().queue),
    section(text().runsTitle, text().runs),
  );
}
