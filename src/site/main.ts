import { routes } from './routes.ts';
import { keepOffline } from './shell/offline.ts';
import { startSite } from './shell/router.ts';

startSite(routes);
if (import.meta.env.MODE === 'production') keepOffline();
