import type { Page } from '../../shell/page.ts';
import studioPage from '../page.ts';

/** `#viewer`: a new project, which opens on an invitation to drop files. */
const viewerPage: Page = (context) => studioPage({ ...context, args: ['new'] });
export default viewerPage;
