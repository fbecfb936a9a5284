import { routes } from './routes.ts';
import { startSite } from './shell/router.ts';

startSite(routes);
