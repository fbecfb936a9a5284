import { DATABASE_NAME } from './database.ts';

/** Tells other tabs, and the other listeners of this one, the id of a project that was saved. */
export function announce(id: string): void {
  const channel = new BroadcastChannel(DATABASE_NAME);
  channel.postMessage(id);
  channel.close();
}

export function onAnnouncement(listener: (id?: string) => void, signal: AbortSignal): void {
  const channel = new BroadcastChannel(DATABASE_NAME);
  channel.onmessage = ({ data }) => listener(data);
  signal.addEventListener('abort', () => channel.close());
  // A sleeping tab misses messages.
  document.addEventListener('visibilitychange', () => document.hidden || listener(), { signal });
}

/** Calls `listener` at each moment that may be the tab's last. A phone gives no other sign than hiding it. */
export function onLastMoment(listener: (event: Event) => void, signal?: AbortSignal): void {
  addEventListener('beforeunload', listener, { signal });
  addEventListener('pagehide', listener, { signal });
  document.addEventListener('visibilitychange', (event) => document.hidden && listener(event), { signal });
}
