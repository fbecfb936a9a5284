/** When a game gets the keys: while it has the `'focus'`, anywhere on the `'page'`, or that if it is alone there. */
export type KeyScope = 'auto' | 'page' | 'focus';

/** Where a runner shows its game. */
export interface View {
  readonly frame: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly keys: KeyScope;
}
