export const WIDTH = 384;
export const HEIGHT = 216;
export const TURN = 2 * Math.PI;

// Whatever can hurt is warm, whatever helps is cool, and the sky stays darker than both.
export const INK = 0x0a0820;
export const SLATE = 0x4a5088;
export const MIST = 0xa3b1dc;
export const WHITE = 0xf6f8ff;
export const CYAN = 0x5ff0ff;
export const MINT = 0x7dffb5;
export const GOLD = 0xffd45e;
export const ORANGE = 0xff8a3a;
export const PINK = 0xff4d8f;
export const VIOLET = 0xd07bff;

/** The `blit` options that put a picture's middle on a point. */
export const CENTERED = { anchor: { x: 0.5, y: 0.5 } };
