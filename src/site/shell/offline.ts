import { wouldLoseWork } from './storage.ts';

/** Has the browser keep the whole site. A newer version takes over at the next change of page with no unsaved work. */
export function keepOffline(): void {
  addEventListener('load', async () => {
    try {
      const workers = navigator.serviceWorker;
      let isKept = workers.controller !== null;
      workers.addEventListener('controllerchange', () => {
        if (isKept) addEventListener('hashchange', () => wouldLoseWork() || location.reload());
        isKept = true;
      });
      await workers.register('./service-worker.js');
    } catch {
      // Plain HTTP and blocked storage allow no service worker. The site then needs the network, and that is all.
    }
  });
}
