// What the worker keeps to, and the page insists on.

/** The pixels of a game's screen. */
export const MAX_SCREEN_PIXELS = 2048 * 2048;
/** The characters of one line of the console. */
export const MAX_LINE_LENGTH = 2000;
/** The lines that the console holds, and that a game may print at one go. */
export const MAX_LINES = 500;
/** Sound requests for one frame. */
export const MAX_SOUNDS = 64;
/** How many names a game's saves may have. */
export const MAX_SAVES = 100;
/** The characters of all a game's saves, with their names. */
export const MAX_SAVES_LENGTH = 2_000_000;

export const lengthOfSaves = (saves: [string, string][]): number =>
  saves.reduce((sum, [name, text]) => sum + name.length + text.length, 0);
/** The paths that a run says it has sought. A loader tries a few for each file. */
export const MAX_SOUGHT = 5000;
