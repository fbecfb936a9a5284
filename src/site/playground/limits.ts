// What the worker keeps to, and the page insists on.

/** The pixels of a game's screen. */
export const MAX_SCREEN_PIXELS = 2048 * 2048;
/** The characters of one line of the console. */
export const MAX_LINE_LENGTH = 2000;
/** The lines that the console holds, and that a sketch may print at one go. */
export const MAX_LINES = 500;
/** Sound requests for one frame. */
export const MAX_SOUNDS = 64;
/** The characters of code in a link. */
export const MAX_SHARED_LENGTH = 200_000;
/** The characters of a sketch's name. */
export const MAX_NAME_LENGTH = 60;
