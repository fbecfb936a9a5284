/**
 * When a game receives the keys. With `'focus'`, it does only while it has the focus. With `'page'`, it receives them
 * from anywhere on the page. `'auto'` means `'page'` if it is the only game on the page, and `'focus'` otherwise.
 */
export type KeyScope = 'auto' | 'page' | 'focus';

/** Where a runner shows its game. */
export interface InputTarget {
  readonly frame: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly keys: KeyScope;
}
