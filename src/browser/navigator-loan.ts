// Pixi reads `navigator` as it loads, and Node 20 has none. A server that renders a page must be able to import it.

const isLent = !('navigator' in globalThis);
if (isLent) Object.assign(globalThis, { navigator: { userAgent: '' } });

/** Call it once Pixi has loaded: other libraries would take `navigator` for the sign of a browser. */
export function takeNavigatorBack(): void {
  if (isLent) Reflect.deleteProperty(globalThis, 'navigator');
}
