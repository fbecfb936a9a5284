// This copy of the site's share of `localStorage`, which all the copies on one host have in common.
// Each function throws where storage is blocked, as it often is in schools, or full.
//
// A copy puts its folder before each key. Version 0.1 did not, and nothing tells which copy wrote its keys. So every
// copy reads them as its own until it replaces or removes them, and leaves them in place for the others.

export const siteFolder = globalThis.location?.pathname.replace(/[^/]*$/, '').replace(/%7e/gi, '~') ?? '/';
const OWN = `calque@${siteFolder} `;
const REMOVED = `calque-removed@${siteFolder} `;

export function getItem(key: string): string | undefined {
  const own = localStorage.getItem(OWN + key);
  if (own !== null) return own;
  return localStorage.getItem(REMOVED + key) === null ? (localStorage.getItem(key) ?? undefined) : undefined;
}

export function setItem(key: string, value: string): void {
  localStorage.setItem(OWN + key, value);
}

export function removeItem(key: string): void {
  localStorage.removeItem(OWN + key);
  if (localStorage.getItem(key) === null) return;
  try {
    localStorage.setItem(REMOVED + key, '');
  } catch {
    // Storage is full, and nothing else would keep it from coming back, or make room.
    localStorage.removeItem(key);
  }
}

/** The keys that begin with `start`. */
export function itemKeys(start: string): string[] {
  const keys = Object.keys(localStorage).map((key) => (key.startsWith(OWN) ? key.slice(OWN.length) : key));
  return [...new Set(keys)].filter((key) => key.startsWith(start) && getItem(key) !== undefined);
}
