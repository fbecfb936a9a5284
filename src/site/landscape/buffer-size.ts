/** What a laptop with no GPU can redraw 60 times a second. */
const MOST_PIXELS = 1366 * 768;
const SHORTEST_SIDE = 120;

export interface Size {
  width: number;
  height: number;
}

/** The largest buffer that covers `view` when each of its pixels is a whole number of the display's. */
export function bufferSize(view: HTMLElement): Size {
  const width = view.clientWidth * devicePixelRatio;
  const height = view.clientHeight * devicePixelRatio;
  const scale = Math.max(1, Math.ceil(Math.sqrt((width * height) / MOST_PIXELS)));
  return {
    width: Math.max(SHORTEST_SIDE, Math.ceil(width / scale)),
    height: Math.max(SHORTEST_SIDE, Math.ceil(height / scale)),
  };
}
