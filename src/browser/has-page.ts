/** False in a worker, which has no document, no `localStorage` and no speakers. */
export const hasPage = (): boolean => typeof document !== 'undefined';
