import { routes } from './routes.ts';
import { separateGameSaves } from './shell/game-saves.ts';
import { watchForMissingFiles } from './shell/missing-files.ts';
import { keepOffline } from './shell/offline.ts';
import { startSite } from './shell/router.ts';
import { guardUnsavedWork } from './shell/storage.ts';

guardUnsavedWork();
separateGameSaves();
watchForMissingFiles();
startSite(routes);
if (import.meta.env.MODE === 'production') keepOffline();
