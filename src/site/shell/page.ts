import type { Translated } from './language.ts';

/** Stops whatever a page started. Its elements are removed for it. */
export type CleanUp = () => void;

/** What a page is given when it opens. */
export interface PageContext {
  /** An empty element to fill. It is as tall as the window under the header, and scrolls. */
  root: HTMLElement;
  /** The decoded parts of the address after the page's name: `#exercise/line` gives `['line']`. */
  args: string[];
  /** Aborted when the page closes: pass it to `addEventListener` and `fetch`, and check it after an `await`. */
  signal: AbortSignal;
}

/**
 * The default export of a page's module. A page opens afresh when its address or the language changes, so it keeps
 * what must not be lost in its module or in storage.
 */
export type Page = (context: PageContext) => CleanUp | undefined | Promise<CleanUp | undefined>;

/** One line of the route table. */
export interface Route {
  /** The first part of the address: `exercise` in `#exercise/line`. */
  name: string;
  title: Translated<string>;
  load: () => Promise<{ default: Page }>;
  /** Leaves the page out of the navigation, and marks the entry of this name in its place. */
  under?: string;
  /** The page fills the window, and the header floats over it. */
  immersive?: boolean;
}
