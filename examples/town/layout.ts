import type { Box, Point } from 'calque';
import { TOOLS } from './catalog.ts';

export const WIDTH = 400;
export const HEIGHT = 225;

// On a phone held sideways, each of these is at least 44 CSS pixels each way.
export const TOOL_BUTTONS: Box[] = TOOLS.map((_, index) => ({
  x: 20 + 40 * index,
  y: HEIGHT - 34,
  width: 40,
  height: 34,
}));
export const SPEED_BUTTON: Box = { x: WIDTH - 60, y: 0, width: 30, height: 28 };
export const PAUSE_BUTTON: Box = { x: WIDTH - 30, y: 0, width: 30, height: 28 };

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;

/** Whether a pixel of the screen shows the map, rather than a button. */
export const isOnMap = (point: Point): boolean =>
  contains({ x: 0, y: 0, width: WIDTH, height: HEIGHT }, point) &&
  ![...TOOL_BUTTONS, SPEED_BUTTON, PAUSE_BUTTON].some((button) => contains(button, point));
